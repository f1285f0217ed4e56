package org.gaitbook.data.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.regex.Pattern;
import org.gaitbook.faults.Location;
import org.gaitbook.faults.Refusal;

/**
 * Unsupported file formats, recognised by their content so that the error can name the format and how to convert it.
 */
public enum ForeignFormat {
    ENCRYPTED(
            Sign.OFFICE,
            "EncryptedPackage",
            "an Office file with a password",
            "Open it, remove the password, and save it as xlsx or CSV"),
    XLS(Sign.OFFICE, "Workbook|Book\0", "an Excel 97-2003 workbook (.xls)", Advice.SPREADSHEET),
    OFFICE(
            Sign.BYTES,
            "\\xD0\\xCF\\x11\\xE0",
            "an older Office file, such as .xls or .doc",
            "Open it in the program that made it, and save the table as xlsx or CSV"),
    XLSB(Sign.ENTRY, "xl/workbook\\.bin", "a binary Excel workbook (.xlsb)", Advice.SPREADSHEET),
    ODS(Sign.ENTRY, "content\\.xml", "an OpenDocument file (.ods)", Advice.SPREADSHEET),
    DOCX(Sign.ENTRY, "word/document\\.xml", "a Word document", Advice.COPY),
    NUMBERS(Sign.ENTRY, "Index/Document\\.iwa", "an Apple Numbers file", "In Numbers, choose File > Export To > CSV"),
    GT3X(
            Sign.ENTRY,
            "(?:log|activity)\\.bin",
            "an ActiGraph .gt3x file",
            "Export its raw data as CSV from ActiLife, or read it in R with read.gt3x and save it with write.csv"),
    ZIP(Sign.ENTRY, ".*", "a zip archive", Advice.UNPACK),
    ARCHIVE(
            Sign.BYTES,
            "7z\\xBC\\xAF|Rar!\\x1A|BZh[1-9]1AY|\\xFD7zXZ|\\x28\\xB5\\x2F\\xFD|PK\\x05\\x06|.{257}ustar[\\x00 ]",
            "an archive (7z, rar, bzip2, xz, zstd or tar)",
            Advice.UNPACK),
    MATLAB_73(Sign.BYTES, "MATLAB 7\\.3 MAT", "a MATLAB file of version 7.3 (HDF5)", Advice.MATLAB),
    /** Type, rows, columns, whether complex, and the length of the name that follows, in either byte order. */
    MATLAB_4(
            Sign.BYTES,
            "(?:[\\x00-\\x34]\\x00{3}.{8}[\\x00\\x01]\\x00{3}[\\x02-\\x40]\\x00{3}"
                    + "|\\x00{2}[\\x03\\x04].{9}\\x00{3}[\\x00\\x01]\\x00{3}[\\x02-\\x40])[A-Za-z]\\w*\\x00",
            "a MATLAB file of version 4 (-v4)",
            Advice.MATLAB),
    HDF5(
            Sign.BYTES,
            "(?:.{512})?\\x89HDF\\r\\n",
            "an HDF5 file",
            "Export it as CSV from the program that made it, or read it in MATLAB with h5read and save the columns with writematrix"),
    SPSS(
            Sign.BYTES,
            "\\$FL[23]",
            "an SPSS file (.sav)",
            "In SPSS, choose File > Save As and the type CSV, or use haven::read_sav and write.csv in R"),
    STATA(
            Sign.BYTES,
            "<stata_dta>|[\\x66-\\x73][\\x01\\x02]\\x01\\x00",
            "a Stata file (.dta)",
            "In Stata, save it as CSV with 'export delimited'"),
    SAS(
            Sign.BYTES,
            "\\x00{12}\\xC2\\xEA\\x81\\x60|HEADER RECORD\\*{7}LIB",
            "a SAS file",
            "In SAS, save it as CSV with PROC EXPORT"),
    R(
            Sign.BYTES,
            "RD[XA][23]\\n|X\\n\\x00\\x00\\x00[\\x02\\x03]",
            "an R data file (.rds or .RData)",
            "Read it in R, and save the table with write.csv(x, 'x.csv', row.names = FALSE)"),
    PARQUET(
            Sign.BYTES,
            "PAR1[\\x00-\\x08\\x15\\x19]",
            "a Parquet file",
            "In Python, use pandas.read_parquet(name).to_csv('x.csv', index=False)"),
    FEATHER(
            Sign.BYTES,
            "ARROW1\\x00|FEA1\\x00",
            "an Arrow or Feather file",
            "In Python, use pandas.read_feather(name).to_csv('x.csv', index=False)"),
    NUMPY(
            Sign.BYTES,
            "\\x93NUMPY",
            "a NumPy file (.npy)",
            "In Python, use numpy.savetxt('x.csv', numpy.load(name), delimiter=',')"),
    PICKLE(
            Sign.BYTES,
            "\\x80[\\x04\\x05]\\x95",
            "a Python pickle",
            "Save the table as CSV from the program that made it"),
    SQLITE(
            Sign.BYTES,
            "SQLite format 3\\x00",
            "an SQLite database, such as ActiGraph's .agd",
            "Export the table as CSV. From ActiLife, export the raw data"),
    TDMS(
            Sign.BYTES,
            "TDSm.\\x00",
            "a LabVIEW TDMS file",
            "Open it in Excel with NI's TDM add-in, and save the sheet of samples as CSV"),
    CWA(Sign.BYTES, "MD\\xFC[\\x03\\xFF]", "an Axivity .cwa file", "In OmGui, choose Export > Export Raw CSV"),
    GENEACTIV(
            Sign.TEXT,
            "Device Identity\\s+Device Unique Serial Code",
            "a GENEActiv .bin file",
            "Convert it to CSV with the Data Converter of the GENEActiv software"),
    EDF(
            Sign.BYTES,
            "(?:0 {7}|\\xFFBIOSEMI)[^\\r\\n]{160}(?:\\d\\d\\D\\d\\d\\D\\d\\d){2}",
            "an EDF or BDF file",
            "In EDFbrowser, export it to ASCII (CSV), or use edfread and writematrix in MATLAB"),
    PDF(Sign.BYTES, "%PDF-\\d", "a PDF document", "Export the table as CSV from the program that made it"),
    IMAGE(
            Sign.BYTES,
            "\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a",
            "a picture",
            "Export the table as CSV from the program that made it"),
    RTF(Sign.TEXT, "\\{\\\\rtf", "a Rich Text (RTF) document", "Open it, and save it as plain text"),
    LFS(
            Sign.TEXT,
            "version https://git-lfs",
            "a Git LFS pointer in place of the data",
            "Fetch the data with 'git lfs pull'"),
    SPREADSHEET_ML(
            Sign.MARKUP,
            "urn:schemas-microsoft-com:office:spreadsheet|opendocument\\.spreadsheet",
            "an XML spreadsheet (SpreadsheetML or .fods)",
            Advice.SPREADSHEET),
    HTML(
            Sign.MARKUP,
            "(?i)<(?:!doctype html|html|table)\\b",
            "an HTML page",
            "If it holds the table, open it in Excel or LibreOffice and save it as CSV. If not, download the file again"),
    MVNX(Sign.MARKUP, "<mvnx\\b", "an Xsens MVNX file (XML)", "Export the recording from MVN Analyze as C3D"),
    XML(
            Sign.MARKUP,
            "<",
            "an XML file",
            "Export it as CSV from the program that made it, or import it in Excel with Data > From XML and save it as CSV"),
    JSON(
            Sign.BRACKETED,
            "\\{\\s*[\"}]|\\[\\s*[\\[{\"\\]]|\\[\\s*-?[\\d.]+\\s*[,\\]]",
            "a JSON file",
            "Export it as CSV from the program that made it, or import it in Excel with Data > From JSON and save it as CSV");

    private static final int BYTES_EXAMINED = 2048;

    /** Where a format's pattern is looked for. */
    private enum Sign {
        /** At the first byte. */
        BYTES,
        /** At the first letter. */
        TEXT,
        /** At the first letter of a text that ends in a bracket, which a table below a line of JSON does not. */
        BRACKETED,
        /** Near the beginning of a text that begins and ends with a tag. */
        MARKUP,
        /** Among the names of the streams in an OLE compound file. */
        OFFICE,
        /** Among the names in a zip archive. */
        ENTRY
    }

    private static final class Advice {
        static final String SPREADSHEET = "Open it in Excel or LibreOffice, and save it as xlsx or CSV";
        static final String COPY = "Copy the table into a spreadsheet, and save that as xlsx or CSV";
        static final String UNPACK = "Unpack it, and name the files that it holds";
        static final String MATLAB =
                "Load it in MATLAB. Save a recording or strides with save(name, '-v7'), and any other table as CSV with writetable";
    }

    private final Sign sign;
    private final Pattern pattern;
    private final String title;
    private final String advice;

    ForeignFormat(Sign sign, String pattern, String title, String advice) {
        this.sign = sign;
        this.pattern = Pattern.compile(pattern, Pattern.DOTALL);
        this.title = title;
        this.advice = advice;
    }

    /** Refuses a file of any of these formats, but for zip archives, which may be workbooks. */
    public static void refuse(DataFolder.Content content) {
        byte[] bytes = content.bytes();
        int examined = Math.min(bytes.length, BYTES_EXAMINED);
        String start = new String(bytes, 0, examined, StandardCharsets.ISO_8859_1);
        String text = TextDecoder.beginning(bytes, BYTES_EXAMINED).stripLeading();
        String end = new String(bytes, bytes.length - examined, examined, StandardCharsets.ISO_8859_1)
                .replace("\0", "")
                .stripTrailing();
        boolean markup = text.startsWith("<") && end.endsWith(">") && (end.contains("</") || end.endsWith("/>"));
        String streams = FileBytes.startsWith(bytes, "d0cf11e0") ? new String(bytes, StandardCharsets.UTF_16LE) : "";
        for (ForeignFormat format : values()) {
            boolean found = switch (format.sign) {
                case BYTES -> format.pattern.matcher(start).lookingAt();
                case TEXT -> format.pattern.matcher(text).lookingAt();
                case BRACKETED ->
                    (end.endsWith("}") || end.endsWith("]"))
                            && format.pattern.matcher(text).lookingAt();
                case MARKUP -> markup && format.pattern.matcher(text).find();
                case OFFICE -> format.pattern.matcher(streams).find();
                case ENTRY -> false;
            };
            if (found) {
                throw format.refusal(Location.of(content.file()));
            }
        }
    }

    /** What a zip archive with these entries is, given that it is no xlsx workbook. */
    static ForeignFormat ofArchive(Collection<String> entries) {
        return Arrays.stream(values())
                .filter(format ->
                        format.sign == Sign.ENTRY && entries.stream().anyMatch(format.pattern.asMatchPredicate()))
                .findFirst()
                .orElse(ZIP);
    }

    Refusal refusal(Location file) {
        return Refusal.data(file, "this is " + title + ", which gaitbook does not read. " + advice);
    }
}
