package org.tincture.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tincture.io.internal.collect.ReadOptions;
import org.tincture.io.internal.scan.InputKind;
import org.tincture.io.internal.source.TypedRow;

/** The typed cells of a workbook, before they are read as a table. */
class WorkbookCellsTest {
    /** Its parts have unusual names and prefixes. Style 1 has the format with this id, or else with this code. */
    private static Map<String, String> parts(String settings, String format, String sheet) {
        boolean builtIn = format.matches("[1-9]\\d");
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put("_rels/.rels", "<Relationships>" + link("officeDocument", "/book/main.xml") + "</Relationships>");
        parts.put(
                "book/_rels/main.xml.rels",
                "<Relationships>" + link("chartsheet", "chart.xml") + link("worksheet", "../my%20sheet.xml")
                        + link("sharedStrings", "Words.xml") + link("styles", "./looks.xml") + "</Relationships>");
        parts.put(
                "book/main.xml",
                "<x:workbook><x:sheets><x:sheet name='Chart' rel:id='chartsheet'/>"
                        + "<x:sheet name='Old' state='hidden' rel:id='none'/><x:sheet name='S' rel:id='worksheet'/>"
                        + "</x:sheets>" + settings + "</x:workbook>");
        parts.put(
                "book/words.xml",
                "<sst><si><r><rPr><b/></rPr><t>Ann </t></r><r><t>Lee</t></r><rPh><t>an</t></rPh></si><si><t/></si></sst>");
        parts.put(
                "book/looks.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + format + "'/></numFmts>"
                        + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf/><xf numFmtId='"
                        + (builtIn ? format : "164") + "'/></cellXfs></styleSheet>");
        parts.put("my sheet.xml", "<worksheet>" + sheet + "</worksheet>");
        return parts;
    }

    private static String link(String type, String target) {
        return "<Relationship Id='" + type + "' Type='http://purl.oclc.org/ooxml/officeDocument/relationships/" + type
                + "' Target='" + target + "'/>";
    }

    private static List<TypedRow> rows(byte[] book) throws IOException {
        return Input.read(
                ByteSource.of("book", book),
                ReadOptions.of(InputKind.GRAPH),
                (source, options, notes) -> source.sheetRows());
    }

    private static String cell(String settings, String format, String xml) throws IOException {
        String sheet = "<sheetData><row><c " + xml + "</c><c><v>1</v></c></row></sheetData>";
        TypedRow.Cell cell = rows(Workbooks.zip(parts(settings, format, sheet)))
                .get(0)
                .cells()
                .get(0);
        return (cell.type() + " " + cell.text()).strip();
    }

    /** Rows are separated by slashes, and cells by commas. */
    private static String merged(String table, String... ranges) throws IOException {
        StringBuilder sheet = new StringBuilder("<sheetData>");
        sheet.append(Workbooks.rows(List.of(table.split("/", -1)).stream()
                .map(row -> List.of(row.split(",", -1)))
                .toList()));
        sheet.append("</sheetData><mergeCells>");
        List.of(ranges).forEach(range -> sheet.append("<mergeCell ref='" + range + "'/>"));
        return rows(Workbooks.zip(parts("", "0", sheet + "</mergeCells>"))).stream()
                .map(row -> row.cells().stream().map(TypedRow.Cell::text).collect(Collectors.joining(",")))
                .collect(Collectors.joining("/"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            General                      | 1003        | NUMBER 1003
            00000                        | 1003        | NUMBER 01003
            00000                        | 1234567     | NUMBER 1234567
            000\\-00\\-0000              | 1234567     | NUMBER 001-23-4567
            "R"000;;                     | 7           | NUMBER R007
            '#,##0.00 "days"'            | 1003.5      | NUMBER 1003.5
            0.00E+00                     | 1003        | NUMBER 1003
            [Red]General                 | 7           | NUMBER 7
            0\\ \\h                      | 7           | NUMBER 7
            @                            | 7           | NUMBER 7
            14                           | 45322       | DATE 2024-01-31
            14                           | 59          | DATE 1900-02-28
            14                           | 60          | DATE 1900-02-29
            14                           | 61          | DATE 1900-03-01
            14                           | -1          | NUMBER -1
            31                           | 45322       | DATE 2024-01-31
            mmm                          | 45322       | DATE 2024-01-31
            [$-F800]dddd\\,\\ mmmm\\ dd  | 45322       | DATE 2024-01-31
            YYYY\\-MM\\-DD\\ HH:MM       | 45322.99999999 | DATE 2024-02-01
            22                           | 45322.375   | DATE 2024-01-31T09:00
            h:mm AM/PM                   | 0.395833333 | DATE 09:30
            mm:ss.0                      | 0.001041667 | DATE 00:01:30
            [h]:mm                       | 1.0625      | DATE 25:30
            46                           | 1.0625      | DATE 25:30
            """)
    void aFormatTellsDatesAndCodesFromNumbers(String format, String value, String expected) throws IOException {
        assertThat(cell("", format, "s='1'><v>" + value + "</v>")).isEqualTo(expected);
        assertThat(cell("", format, "s='1'><f t='shared' si='0'/><v>" + value + "</v>"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            t='s'><v>0</v>                                   | TEXT Ann Lee
            t='s'><v>1</v>                                   | EMPTY
            t='s'><v>2</v>                                   | ERROR the cell A1 holds the invalid value '2'
            t='inlineStr'><is><t>a_x0009_b_x000D_</t></is>   | `TEXT a\tb`
            t='str'><f>B1</f><v>_x005F_x0041_</v>            | TEXT _x0041_
            t='str'><f>""</f><v/>                            | EMPTY
            t='e'><f>1/0</f><v>#DIV/0!</v>                   | ERROR the cell A1 holds the error '#DIV/0!'
            t='b'><v>0</v>                                   | TEXT FALSE
            t='d'><v>2024-01-31</v>                          | DATE 2024-01-31
            t='d'><v>2024-01-31T00:00:00Z</v>                | DATE 2024-01-31
            t='d'><v>2024-01-31T09:29:59.999</v>             | DATE 2024-01-31T09:30
            t='d'><v>09:30:00</v>                            | DATE 09:30
            t='d'><v>PT25H30M</v>                            | DATE 25:30
            s='7'><f>0</f><v>0</v>                           | NUMBER 0
            s='1'>                                           | EMPTY
            """)
    void everyTypeOfCellIsRead(String xml, String expected) throws IOException {
        assertThat(cell("", "14", xml)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"1, 2028-02-01", "true, 2028-02-01", "0, 2024-01-31", "false, 2024-01-31"})
    void daysMayCountFrom1904(String setting, String date) throws IOException {
        assertThat(cell("<x:workbookPr date1904='" + setting + "'/>", "14", "s='1'><v>45322</v>"))
                .isEqualTo("DATE " + date);
    }

    @Test
    void aZeroIsNoValueIfTheWriterLeftTheFormulasToBeCalculated() throws IOException {
        String settings = "<x:calcPr fullCalcOnLoad='1'/>";
        assertThat(cell(settings, "0", "><f>B1</f><v>0</v>")).startsWith("ERROR the formula in A1 has no saved value");
        assertThat(cell("", "0", "t='str'><f>B1</f>")).startsWith("ERROR the formula in A1");
        assertThat(cell(settings, "0", "><v>0</v>")).isEqualTo("NUMBER 0");
        assertThat(cell(settings, "0", "><f>0</f><v>0</v></c></row><row><c><f>5</f><v>5</v>"))
                .isEqualTo("NUMBER 0");
    }

    @Test
    void aMergedCellFillsWhatItCoversUnlessItOnlyMakesRoom() throws IOException {
        assertThat(merged("A,x/,y/B,y/,z", "A1:A2", "A3:A4")).isEqualTo("A,x/A,y/B,y/B,z");
        assertThat(merged("who,exams/x,A,B", "B1:C1")).isEqualTo("who,exams,exams/x,A,B");
        assertThat(merged("Title//a,b", "A1:B2")).isEqualTo("Title/a,b");
        assertThat(merged("a,,b//c,,d", "A1:B2", "C1:D2", "A3:B3")).isEqualTo("a,,b/c,,d");
        assertThat(merged("a,b/,c", "A1:A1048576", "D9:E9", "B1")).isEqualTo("a,b/a,c");
    }

    @Test
    void partsMayBeInUtf16AndStylesAndStringsMayBeMissing() throws IOException {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        parts("", "14", "<sheetData><row r='3'><c r='B3' s='1'><v>5</v></c></row></sheetData>")
                .forEach((name, xml) -> parts.put(name, xml.getBytes(UTF_16)));
        parts.keySet().removeAll(List.of("book/words.xml", "book/looks.xml"));
        assertThat(rows(Workbooks.zipOfBytes(parts)))
                .containsExactly(
                        new TypedRow(3, List.of(TypedRow.Cell.EMPTY, new TypedRow.Cell(TypedRow.Type.NUMBER, "5"))));
    }

    @Test
    void aRefusalNamesWhatTheArchiveIs() {
        Reading.of("in", Workbooks.zip(Map.of("content.xml", ""))).isRefused(0, "OpenDocument");
        String binary = "<Relationships>" + link("officeDocument", "xl/workbook.bin") + "</Relationships>";
        Reading.of("in", Workbooks.zip(Map.of("_rels/.rels", binary))).isRefused(0, ".xlsb");
        Map<String, String> parts = parts("", "0", "<sheetData>");
        Reading.of("in", Workbooks.zip(parts)).isRefused(0, "'my sheet.xml'", "malformed");
    }

    @Test
    void aSmallFileCannotMakeAHugeSheet() {
        String sheet = "<sheetData>" + "<row><c t='s'><v>0</v></c></row>".repeat(2000) + "</sheetData>";
        Map<String, String> parts = parts("", "0", sheet);
        parts.put("book/words.xml", "<sst><si><t>" + "x".repeat(30_000) + "</t></si></sst>");
        assertThatThrownBy(() -> rows(Workbooks.zip(parts))).hasMessageContaining("expands past the limit");
    }

    @Test
    @Tag("slow")
    void damagedPartsGiveRowsOrARefusal() throws IOException {
        String sheet =
                "<sheetData><row r='1'><c r='A1' t='s'><v>0</v></c><c s='1'><f>1</f><v>45322.5</v></c></row><row>"
                        + "<c t='d' r='B2'><v>2024-01-31</v></c></row></sheetData><mergeCells><mergeCell ref='A1:A2'/></mergeCells>";
        List<String> damage = List.of("", "<", "'", "-1", "9999999999", "e999999999", "ZZZ", "%", "é", "[", "_xD800_");
        Random random = new Random(1);
        int refused = 0;
        int rounds = Integer.getInteger("tincture.rounds", 500);
        for (int round = 0; round < rounds; round++) {
            Map<String, String> parts = parts("", round % 2 == 0 ? "[h]:mm" : "\"R\"00-0", sheet);
            parts.compute(List.copyOf(parts.keySet()).get(Math.min(random.nextInt(9), 5)), (name, xml) -> {
                int at = random.nextInt(xml.length());
                return new StringBuilder(xml)
                        .replace(at, at + random.nextInt(3), damage.get(random.nextInt(damage.size())))
                        .toString();
            });
            byte[] book = Workbooks.zip(parts);
            book[4 + random.nextInt(book.length - 4)] ^= (byte) (round % 4 == 0 ? random.nextInt() : 0);
            try {
                assertThat(rows(book)).hasSizeBetween(1, 4);
            } catch (InputException refusal) {
                refused++;
            }
        }
        assertThat(refused).isBetween(rounds / 20, rounds - rounds / 20);
    }
}
