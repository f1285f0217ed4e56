package org.gaitbook.document;

import java.util.Arrays;
import java.util.List;

/**
 * A table as a journal prints it. Tables are numbered in the order in which a document holds them.
 *
 * @param id a name for its own file and for links, unique in a document
 * @param caption without "Table 1."
 * @param rows each with one entry per column
 * @param notes printed beneath, one paragraph each
 */
public record Table(String id, String caption, List<Column> columns, List<List<Entry>> rows, List<String> notes)
        implements Block {

    public enum Kind {
        /** Names the row. Stub columns come first; a text that repeats the row above is printed once. */
        STUB,
        TEXT,
        /** Numbers such as "1.07 (0.08)", aligned on the first decimal point. */
        NUMBER
    }

    /** A column. Its headings run from the top down, and neighbours that begin alike share a spanning heading. */
    public record Column(Kind kind, List<String> headings) {

        public static Column stub(String heading) {
            return new Column(Kind.STUB, List.of(heading));
        }

        public static Column text(String heading) {
            return new Column(Kind.TEXT, List.of(heading));
        }

        public static Column number(String... headings) {
            return new Column(Kind.NUMBER, List.of(headings));
        }
    }

    /** What one cell shows, with the marks (such as * or a footnote's letter) raised after it. */
    public record Entry(String text, String marks) {

        public static Entry of(String text) {
            return new Entry(text, "");
        }

        public static List<Entry> row(String... texts) {
            return Arrays.stream(texts).map(Entry::of).toList();
        }
    }
}
