package org.tincture.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes .xlsx files from the format's description. */
final class Workbooks {
    private static final String MAIN = " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private Workbooks() {}

    /** The XML of rows. A cell that starts with a tag or an attribute is taken as XML, and an empty one is left out. */
    static String rows(List<List<String>> rows) {
        StringBuilder xml = new StringBuilder();
        for (int r = 1; r <= rows.size(); r++) {
            xml.append("<row r='" + r + "'>");
            char column = 'A';
            for (String cell : rows.get(r - 1)) {
                String start = "<c r='" + column++ + r + "'";
                if (cell.matches(" [st]=.*|><.*")) {
                    xml.append(start + cell + "</c>");
                } else if (!cell.isEmpty()) {
                    xml.append(start + " t='inlineStr'><is><t>"
                            + cell.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;") + "</t></is></c>");
                }
            }
            xml.append("</row>");
        }
        return xml.toString();
    }

    /** A workbook whose sheets S1, S2 and so on have these rows. Its one shared string is "a", and style 1 is a date. */
    static byte[] of(String... sheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder listed = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 1; i <= sheets.length; i++) {
            listed.append("<sheet name='S" + i + "' sheetId='" + i + "' r:id='r" + i + "'/>");
            links.append(
                    "<Relationship Id='r" + i + "' Type='" + LINKS + "/worksheet' Target='worksheets/" + i + ".xml'/>");
            parts.put(
                    "xl/worksheets/" + i + ".xml",
                    "<worksheet" + MAIN + "><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
        }
        parts.put(
                "[Content_Types].xml",
                "<Types>" + type("workbook", "sheet.main") + type("sharedStrings", "sharedStrings")
                        + type("styles", "styles") + "</Types>");
        parts.put(
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r='" + LINKS + "'><sheets>" + listed + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put("xl/sharedStrings.xml", "<sst" + MAIN + "><si><t>a</t></si></sst>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet" + MAIN + "><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>");
        return zip(parts);
    }

    private static String type(String part, String type) {
        return "<Override PartName='/xl/" + part + ".xml' ContentType='" + TYPES + type + "+xml'/>";
    }

    static byte[] zip(Map<String, String> parts) {
        Map<String, byte[]> encoded = new LinkedHashMap<>();
        parts.forEach((name, text) -> encoded.put(name, text.getBytes(StandardCharsets.UTF_8)));
        return zipOfBytes(encoded);
    }

    static byte[] zipOfBytes(Map<String, byte[]> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
