package org.gaitbook.data.formats;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.gaitbook.data.text.DataFolder;
import org.gaitbook.document.Words;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Spelling;

/** Converts a MATLAB file so that it can be read as a text table. */
public final class MatlabTable {

    private MatlabTable() {}

    /** The named series of a MATLAB file as text under a line of their names, to the last digit; any other file as it is. */
    public static DataFolder.Content orSame(DataFolder.Content content, List<String> names) {
        Matlab format = new Matlab();
        if (!format.recognises(content)) {
            return content;
        }
        Location file = Location.of(content.file());
        List<StoredChannel> all = format.read(content).channels();
        List<String> header = names.stream().distinct().toList();
        List<double[]> columns =
                header.stream().map(name -> series(name, all, file)).toList();
        if (columns.stream().map(column -> column.length).distinct().count() > 1) {
            throw Refusal.data(file, Words.and(header) + " differ in length. Name series with a value for each row");
        }
        StringBuilder text = new StringBuilder(String.join("\t", header)).append('\n');
        for (int row = 0; row < columns.get(0).length; row++) {
            for (int column = 0; column < columns.size(); column++) {
                text.append(columns.get(column)[row]).append(column + 1 < columns.size() ? '\t' : '\n');
            }
        }
        return new DataFolder.Content(
                content.file(), text.toString().getBytes(StandardCharsets.UTF_8), content.input());
    }

    private static double[] series(String name, List<StoredChannel> all, Location file) {
        return all.stream()
                .filter(channel -> channel.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Refusal.data(
                        file,
                        "there is no column '" + name + "'. "
                                + Spelling.remedy(
                                        name,
                                        all.stream().map(StoredChannel::name).toList())))
                .values();
    }
}
