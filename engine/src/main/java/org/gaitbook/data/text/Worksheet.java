package org.gaitbook.data.text;

import static org.gaitbook.data.text.WorkbookParts.attribute;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;

/** Collects the cells of one sheet as text. A row or cell that does not state its place follows the one before. */
final class Worksheet implements WorkbookParts.Visitor {

    private static final int MOST_ROWS = 1 << 20;
    private static final int MOST_COLUMNS = 1 << 14;

    /** What the sheets of a workbook share. */
    record Shared(List<String> strings, List<CellFormat> formats, boolean from1904) {}

    private final Shared shared;
    private final Location file;

    /** The rows that hold anything, by their numbers from 1. */
    private final NavigableMap<Integer, List<String>> rows = new TreeMap<>();

    private int row;
    private int column;
    private int width;
    private long size;

    Worksheet(Shared shared, Location file) {
        this.shared = shared;
        this.file = file;
    }

    @Override
    public void visit(XMLStreamReader element) throws XMLStreamException {
        switch (element.getLocalName()) {
            case "row" -> {
                String stated = attribute(element, "r");
                row = stated.isEmpty() ? row + 1 : Integer.parseInt(stated);
                column = -1;
                if (row < 1 || row > MOST_ROWS || rows.containsKey(row)) {
                    throw new XMLStreamException("no such row");
                }
            }
            case "c" -> {
                String stated = attribute(element, "r");
                column = stated.isEmpty() ? column + 1 : column(stated);
                put(row, column, cell(element));
            }
            case "mergeCell" -> merge(attribute(element, "ref").replace("$", "").split(":", -1));
            case "extLst" -> WorkbookParts.within(element, extension -> {});
            default -> {}
        }
    }

    private String cell(XMLStreamReader element) throws XMLStreamException {
        String type = attribute(element, "t");
        int style = Integer.parseInt("0" + attribute(element, "s"));
        Map<String, String> parts = new TreeMap<>();
        WorkbookParts.within(element, inner -> {
            switch (inner.getLocalName()) {
                case "is" -> parts.put("is", WorkbookParts.string(inner));
                case "v", "f" -> parts.put(inner.getLocalName(), inner.getElementText());
                default -> {}
            }
        });
        String value = parts.getOrDefault("v", "");
        if (value.isBlank()) {
            boolean unsaved = parts.containsKey("f") && !(type.equals("str") && parts.containsKey("v"));
            return parts.getOrDefault("is", unsaved ? "=" + parts.get("f") : "");
        }
        return switch (type) {
            case "s" -> shared.strings().get(Integer.parseInt(value.strip()));
            case "b" -> String.valueOf(value.equals("1") || value.equals("true"));
            case "", "n" ->
                (style < shared.formats().size() ? shared.formats().get(style) : CellFormat.GENERAL)
                        .text(new BigDecimal(value.strip()), shared.from1904());
            default -> value;
        };
    }

    /**
     * A merged value holds for the empty cells of its range, in the rows that hold anything. Words that are merged along
     * one row are a title or a heading, and stay in their first cell.
     */
    private void merge(String[] corners) throws XMLStreamException {
        String last = corners[corners.length - 1];
        int top = row(corners[0]);
        int bottom = row(last);
        int left = column(corners[0]);
        String value = at(top, left);
        if (value.isBlank() || (top == bottom && !Numbers.isNumber(value))) {
            return;
        }
        int right = Math.min(column(last), width - 1);
        for (int number : rows.subMap(top, true, bottom, true).keySet()) {
            for (int i = left; i <= right; i++) {
                grow(1);
                if (at(number, i).isBlank()) {
                    put(number, i, value);
                }
            }
        }
    }

    private String at(int number, int index) {
        List<String> cells = rows.getOrDefault(number, List.of());
        return index < cells.size() ? cells.get(index) : "";
    }

    private void put(int number, int index, String text) {
        if (text.isBlank()) {
            return;
        }
        List<String> cells = rows.computeIfAbsent(number, key -> new ArrayList<>());
        grow(text.length() + Math.max(0, index + 1 - cells.size()));
        while (cells.size() <= index) {
            cells.add("");
        }
        cells.set(index, text);
        width = Math.max(width, index + 1);
    }

    private void grow(long characters) {
        size += characters;
        if (size > Workbook.LARGEST_EXPANDED) {
            throw Refusal.data(
                    file, "the sheet expands to more than " + FileBytes.pastLimit(Workbook.LARGEST_EXPANDED));
        }
    }

    private static int row(String reference) {
        return Integer.parseInt(reference.replaceFirst("^[A-Za-z]+", ""));
    }

    /** From 0, for a reference such as AB12. */
    private static int column(String reference) throws XMLStreamException {
        int number = 0;
        for (int i = 0; i < Math.min(4, reference.length()) && Character.isLetter(reference.charAt(i)); i++) {
            number = 26 * number + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        if (number < 1 || number > MOST_COLUMNS) {
            throw new XMLStreamException("no such column");
        }
        return number - 1;
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    /** Tab-separated, with each row's number as its line. */
    String text() {
        StringBuilder text = new StringBuilder();
        int line = 1;
        for (Map.Entry<Integer, List<String>> entry : rows.entrySet()) {
            text.append("\n".repeat(entry.getKey() - line));
            for (String cell : entry.getValue()) {
                String shown = cell.replaceAll("[\\r\\n]+", " ").replace("\"", "\"\"");
                text.append(shown.isEmpty() ? "\t" : '"' + shown + "\"\t");
            }
            text.append('\n');
            line = entry.getKey() + 1;
        }
        return text.toString();
    }
}
