package org.gaitbook.data.text;

import static org.gaitbook.data.text.WorkbookParts.attribute;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;
import org.gaitbook.protocol.Spelling;
import org.jspecify.annotations.Nullable;

/** Writes out one sheet of an xlsx workbook as tab-separated text, in which each row keeps its number as its line. */
public final class Workbook {

    public static final String SHEET = "The sheet, if the table is in an xlsx workbook that has several.";
    /** The sheets of a run's outcomes.xlsx: its values, and the description of their columns. */
    public static final String OWN_VALUES = "Outcomes";

    public static final String OWN_COLUMNS = "Columns";

    static final int LARGEST_EXPANDED = 200 * FileBytes.MEGABYTE;

    private static final String USUAL_PART = "xl/workbook.xml";

    /** One part's reference to another. */
    private record Link(String id, String type, String part) {}

    private record Sheet(String name, String part, boolean shown) {}

    private final WorkbookParts parts;
    private final Location file;
    private final List<Sheet> sheets = new ArrayList<>();
    private final Worksheet.Shared shared;

    private Workbook(WorkbookParts parts, String main, Location file) throws IOException, XMLStreamException {
        this.parts = parts;
        this.file = file;
        List<Link> links = links(parts, main);
        boolean[] from1904 = {false};
        parts.read(main, element -> {
            if (element.getLocalName().equals("workbookPr")) {
                from1904[0] |= attribute(element, "date1904").matches("1|true");
            } else if (element.getLocalName().equals("sheet")) {
                String id = attribute(element, "id");
                Link link = links.stream()
                        .filter(one -> one.id().equals(id))
                        .findFirst()
                        .orElseThrow();
                sheets.add(new Sheet(
                        attribute(element, "name"),
                        link.part(),
                        !attribute(element, "state").matches("hidden|veryHidden")));
            }
        });
        List<String> strings = new ArrayList<>();
        parts.read(linked(links, "sharedStrings").orElse("xl/sharedStrings.xml"), element -> {
            if (element.getLocalName().equals("si")) {
                strings.add(WorkbookParts.string(element));
            }
        });
        shared = new Worksheet.Shared(
                strings, formats(parts, linked(links, "styles").orElse("xl/styles.xml")), from1904[0]);
    }

    /** Whether the bytes are a zip archive, as every workbook is. */
    static boolean is(byte[] bytes) {
        return FileBytes.startsWith(bytes, "504b0304");
    }

    /** Whether the file has the sheets of a run's outcomes.xlsx. */
    public static boolean isOwn(DataFolder.Content content) {
        return is(content.bytes()) && read(content, book -> book.isOwn());
    }

    private boolean isOwn() {
        return sheets.stream().map(Sheet::name).toList().equals(List.of(OWN_VALUES, OWN_COLUMNS))
                && shared.strings().containsAll(List.of("column", "outcome", "conditions"));
    }

    static String text(DataFolder.Content content, @Nullable String sheet) {
        return read(
                content,
                book -> book.chosen(sheet == null && book.isOwn() ? OWN_VALUES : sheet)
                        .text());
    }

    private interface Reading<T> {
        T from(Workbook book) throws IOException, XMLStreamException;
    }

    private static <T> T read(DataFolder.Content content, Reading<T> reading) {
        Location file = Location.of(content.file());
        try (ZipFile zip = ZipFile.builder().setByteArray(content.bytes()).get()) {
            WorkbookParts parts = new WorkbookParts(zip);
            if (parts.names().stream().noneMatch(name -> name.matches("(?i)xl/.*\\.xml|.*workbook\\d*\\.xml"))
                    || parts.has("xl/workbook.bin")) {
                throw ForeignFormat.ofArchive(parts.names()).refusal(file);
            }
            if (parts.expandsBeyond(LARGEST_EXPANDED)) {
                throw Refusal.data(file, "the workbook expands to more than " + FileBytes.pastLimit(LARGEST_EXPANDED));
            }
            String main = linked(links(parts, ""), "officeDocument").orElse(USUAL_PART);
            return reading.from(new Workbook(parts, main, file));
        } catch (Refusal e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // A damaged part may hold any text in place of a number or an index.
            throw Refusal.data(
                    file,
                    "this xlsx workbook or zip archive is damaged or cut short. Copy it again, or open it and save it as xlsx or CSV");
        }
    }

    /** @param source a part, or the empty name for the whole archive */
    private static List<Link> links(WorkbookParts parts, String source) throws IOException, XMLStreamException {
        String folder = source.substring(0, source.lastIndexOf('/') + 1);
        List<Link> links = new ArrayList<>();
        parts.read(folder + "_rels/" + source.substring(folder.length()) + ".rels", element -> {
            String target = attribute(element, "Target");
            String part = target.startsWith("/") ? target.substring(1) : folder + target;
            links.add(new Link(
                    attribute(element, "Id"),
                    attribute(element, "Type"),
                    part.replaceAll("[^/]+/\\.\\./|(?<!\\.)\\./", "")));
        });
        return links;
    }

    private static Optional<String> linked(List<Link> links, String kind) {
        return links.stream()
                .filter(link -> link.type().endsWith("/" + kind))
                .map(Link::part)
                .findFirst();
    }

    /** The format of each cell style. */
    private static List<CellFormat> formats(WorkbookParts parts, String part) throws IOException, XMLStreamException {
        Map<String, String> codes = new HashMap<>();
        List<String> ids = new ArrayList<>();
        parts.read(part, element -> {
            if (element.getLocalName().equals("numFmts")) {
                WorkbookParts.within(
                        element, format -> codes.put(attribute(format, "numFmtId"), attribute(format, "formatCode")));
            } else if (element.getLocalName().equals("cellXfs")) {
                WorkbookParts.within(element, style -> {
                    if (style.getLocalName().equals("xf")) {
                        ids.add(attribute(style, "numFmtId"));
                    }
                });
            }
        });
        return ids.stream()
                .map(id -> codes.containsKey(id)
                        ? CellFormat.of(Objects.requireNonNull(codes.get(id)))
                        : CellFormat.builtIn(Integer.parseInt("0" + id)))
                .toList();
    }

    private Worksheet chosen(@Nullable String name) throws IOException, XMLStreamException {
        List<Worksheet> found = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (found.size() < 2
                    && (name == null ? sheet.shown() : sheet.name().strip().equalsIgnoreCase(name))) {
                if (!parts.has(sheet.part())) {
                    throw new IOException("a sheet is missing");
                }
                Worksheet cells = new Worksheet(shared, file);
                parts.read(sheet.part(), cells);
                if (name != null || !cells.isEmpty()) {
                    found.add(cells);
                }
            }
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        List<String> names = sheets.stream().map(Sheet::name).toList();
        throw Refusal.data(
                file,
                name != null
                        ? "there is no sheet '" + name + "'. " + Spelling.remedy(name, names)
                        : found.isEmpty()
                                ? "the workbook is empty. Save it again with the table in it"
                                : "the workbook has the sheets " + String.join(", ", names)
                                        + ". Save one as a file of its own, or, for participants, strides or outcomes,"
                                        + " name it with 'sheet' in the protocol, or with 'init FILE --sheet NAME'");
    }
}
