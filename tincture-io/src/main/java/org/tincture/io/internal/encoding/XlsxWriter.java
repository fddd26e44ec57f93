package org.tincture.io.internal.encoding;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.tincture.Diagnostic;
import org.tincture.LimitException;
import org.tincture.io.internal.platform.Archives;
import org.tincture.io.internal.platform.Platform;
import org.tincture.io.internal.scan.Text;

/** Writes tables as the sheets of a workbook (ECMA-376, part 1, section 18). Text goes into text cells, which no spreadsheet runs or converts. */
public final class XlsxWriter {
    public static final int LONGEST_CELL = 32_767;
    static final int MOST_COLUMNS = 16_384;
    private static final int MOST_ROWS = 1_048_576;
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String MAIN = " xmlns=\"" + SCHEMAS + "spreadsheetml/2006/main\"";
    private static final String LINKS = SCHEMAS + "officeDocument/2006/relationships";

    /** Style 0 is the default, and style 1 is bold. Spreadsheets expect the two fills, and the style Normal. */
    private static final String STYLES = """
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>\
<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>\
<fills count="2"><fill><patternFill patternType="none"/></fill>\
<fill><patternFill patternType="gray125"/></fill></fills>\
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>\
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>\
<cellXfs count="2"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>\
<xf numFmtId="0" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1"/></cellXfs>\
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>\
""";

    /** What XML cannot hold, and an underscore that would start the format's own escape for that. */
    private static final Pattern ESCAPED =
            Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff\\p{Cs}]|_(?=x\\p{XDigit}{4}_)");

    private final Archives.Packer zip;

    /** Each text with its number in the workbook's table of them. */
    private final Map<String, Integer> strings = new LinkedHashMap<>();

    private XlsxWriter(Archives.Packer zip) {
        this.zip = zip;
    }

    /** Refuses a table with more rows, not counting its headings, or more columns than a sheet has. */
    public static void requireRoom(String sheet, double rows, double columns) {
        requireAtMost(sheet, rows + 1, MOST_ROWS, "rows");
        requireAtMost(sheet, columns, MOST_COLUMNS, "columns");
    }

    static void requireAtMost(String sheet, double count, int limit, String things) {
        if (count > limit) {
            throw new LimitException(Diagnostic.error(
                    "sheet-too-large",
                    String.format(
                            Locale.ROOT,
                            "the sheet %s needs %,d %s, and xlsx holds %,d; use csv",
                            sheet,
                            (long) count,
                            things,
                            limit)));
        }
    }

    /** The sheet Record, with these entries and one more, which the data bear out, unless its key is among them. */
    public static Table record(Map<String, String> record, Map.Entry<String, String> last) {
        List<Map.Entry<String, String>> entries = new ArrayList<>(record.entrySet());
        if (!record.containsKey(last.getKey())) {
            entries.add(last);
        }
        return new Table("Record", List.of("key", "value"), entries.size(), row -> cellsOf(entries.get(row)));
    }

    public static void write(List<Table> sheets, Utf8Output out) {
        ByteArrayOutputStream book = new ByteArrayOutputStream();
        try (Archives.Packer zip = Platform.archives().zip(book)) {
            new XlsxWriter(zip).writeParts(sheets);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        out.bytes(book.toByteArray());
    }

    /** A value that is too long for a cell goes on in the next. */
    private static List<Object> cellsOf(Map.Entry<String, String> entry) {
        List<Object> cells = new ArrayList<>(List.of(entry.getKey()));
        String value = entry.getValue();
        for (int start = 0, end; start < value.length(); start = end) {
            end = Math.min(value.length(), start + LONGEST_CELL);
            end -= end < value.length() && Character.isLowSurrogate(value.charAt(end)) ? 1 : 0;
            cells.add(value.substring(start, end));
        }
        return cells;
    }

    private void writeParts(List<Table> sheets) throws IOException {
        StringBuilder types = new StringBuilder(
                "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                        + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>"
                        + type("workbook", "sheet.main") + type("styles", "styles")
                        + type("sharedStrings", "sharedStrings"));
        StringBuilder links = new StringBuilder(link(sheets.size() + 1, "styles", "styles")
                + link(sheets.size() + 2, "sharedStrings", "sharedStrings"));
        StringBuilder listed = new StringBuilder();
        for (int i = 1; i <= sheets.size(); i++) {
            types.append(type("worksheets/sheet" + i, "worksheet"));
            links.append(link(i, "worksheet", "worksheets/sheet" + i));
            listed.append(
                    "<sheet name=\"" + sheets.get(i - 1).title() + "\" sheetId=\"" + i + "\" r:id=\"rId" + i + "\"/>");
        }
        String ofLinks = " xmlns=\"" + SCHEMAS + "package/2006/relationships\"";
        part(
                "[Content_Types].xml",
                "Types",
                " xmlns=\"" + SCHEMAS + "package/2006/content-types\"",
                out -> out.text(types.toString()));
        part("_rels/.rels", "Relationships", ofLinks, out -> out.text(link(1, "officeDocument", "xl/workbook")));
        part("xl/_rels/workbook.xml.rels", "Relationships", ofLinks, out -> out.text(links.toString()));
        part(
                "xl/workbook.xml",
                "workbook",
                MAIN + " xmlns:r=\"" + LINKS + '"',
                out -> out.text("<bookViews><workbookView/></bookViews><sheets>" + listed + "</sheets>"));
        part("xl/styles.xml", "styleSheet", MAIN, out -> out.text(STYLES));
        for (int i = 1; i <= sheets.size(); i++) {
            part(
                    "xl/worksheets/sheet" + i + ".xml",
                    "worksheet",
                    MAIN,
                    new SheetWriter(sheets.get(i - 1), strings)::write);
        }
        part("xl/sharedStrings.xml", "sst", MAIN, this::writeStrings);
    }

    private static String type(String part, String type) {
        return "<Override PartName=\"/xl/" + part
                + ".xml\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml." + type
                + "+xml\"/>";
    }

    private static String link(int id, String type, String part) {
        return "<Relationship Id=\"rId" + id + "\" Type=\"" + LINKS + "/" + type + "\" Target=\"" + part + ".xml\"/>";
    }

    private void part(String name, String root, String attributes, Consumer<Utf8Output> content) throws IOException {
        Utf8Output.writeTo(zip.start(name), out -> {
            content.accept(out.text(DECLARATION + "<" + root + attributes + ">"));
            out.text("</" + root + ">");
        });
    }

    private void writeStrings(Utf8Output out) {
        for (String text : strings.keySet()) {
            String escaped = Text.replace(
                    text,
                    ESCAPED,
                    found -> "_x" + Text.hex(found.group().charAt(0), 4).toUpperCase(Locale.ROOT) + "_");
            out.text("<si><t xml:space=\"preserve\">")
                    .text(Escapes.xml(escaped))
                    .text("</t></si>");
        }
    }
}
