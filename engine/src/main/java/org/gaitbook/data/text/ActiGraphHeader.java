package org.gaitbook.data.text;

import java.util.List;
import java.util.regex.Pattern;

/** The lines with which ActiLife begins a CSV file. Raw data below them are a plain table, in g. */
public final class ActiGraphHeader {

    private static final String TITLE = "(?is)^.{0,60}Created By ActiGraph";
    private static final Pattern ANY = Pattern.compile(TITLE);
    private static final Pattern EPOCHS =
            Pattern.compile(TITLE + ".{0,1000}Epoch Period \\(hh:mm:ss\\)[ ,;\t\"]+[0:.]*[1-9]");
    private static final int MOST_LINES = 30;
    private static final List<String> COLUMNS =
            List.of("Timestamp", "Accelerometer X", "Accelerometer Y", "Accelerometer Z");

    private ActiGraphHeader() {}

    static boolean begins(String text) {
        return ANY.matcher(text).lookingAt();
    }

    public static boolean tellsOfEpochs(String text) {
        return EPOCHS.matcher(text).lookingAt();
    }

    /** How many lines it has, down to the closing dashes; 0 if the text has no such header. */
    static int lines(String text) {
        return begins(text)
                ? 1
                        + text.lines()
                                .limit(MOST_LINES)
                                .map(line -> line.matches("\"?-{10,}[\",;\\s]*"))
                                .toList()
                                .indexOf(true)
                : 0;
    }

    /** The names that ActiLife leaves out on request; none for a table of another width. */
    static List<String> columns(int width) {
        return width == 3 || width == 4 ? COLUMNS.subList(COLUMNS.size() - width, COLUMNS.size()) : List.of();
    }

    public static boolean isAcceleration(String column) {
        return COLUMNS.indexOf(column) > 0;
    }
}
