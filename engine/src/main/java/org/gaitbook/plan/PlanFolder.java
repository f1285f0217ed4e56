package org.gaitbook.plan;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.gaitbook.document.Document;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.output.ScratchFolder;
import org.gaitbook.protocol.Sha256;
import org.gaitbook.report.render.Renderer;

/**
 * Writes a plan to a folder. A hidden list of hashes distinguishes gaitbook's own files from all others, including
 * plans that the user has edited.
 */
public record PlanFolder(Path folder) {
    private static final List<String> FILES = List.of("plan.html", "plan.pdf");
    private static final String HASHES = ".gaitbook-plan";

    /** Returns warnings about what the PDF cannot show. */
    public List<String> write(Document plan, Renderer renderer) throws IOException {
        refuseOthersFiles();

        List<String> names = Stream.concat(FILES.stream(), Stream.of(HASHES)).toList();
        try (ScratchFolder scratch = ScratchFolder.beside(folder.resolve("plan"))) {
            Path staging = scratch.path();
            List<String> warnings = renderer.write(plan, staging, "plan");
            StringBuilder hashes = new StringBuilder();
            for (String name : FILES) {
                hashes.append(line(staging, name));
            }
            Files.writeString(staging.resolve(HASHES), hashes);
            for (String name : names) {
                Files.move(staging.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            }
            return warnings;
        }
    }

    private void refuseOthersFiles() throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw Refusal.protocol(Location.of(folder), "this is a file. Give a folder with --out");
        }
        Path list = folder.resolve(HASHES);
        String known = Files.isRegularFile(list) ? new String(Files.readAllBytes(list), StandardCharsets.UTF_8) : "";
        for (String name : FILES) {
            Path file = folder.resolve(name);
            boolean own = Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && known.contains(line(folder, name));
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !own) {
                throw Refusal.protocol(
                        Location.of(file),
                        "gaitbook did not write this file, or it was edited since. Move it, or give another folder with --out");
            }
        }
    }

    private static String line(Path folder, String name) throws IOException {
        return Sha256.of(Files.readAllBytes(folder.resolve(name))) + "  " + name + "\n";
    }
}
