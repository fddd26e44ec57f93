package org.tincture.io.internal.map;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tincture.Remedy;
import org.tincture.io.internal.geo.JsonTree;
import org.tincture.io.internal.platform.Platform;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Settings;

/** The attributes of a shapefile, in a table of dBASE: a header, a descriptor for each field, and rows of one width. */
final class DbfTable {
    private static final int BLOCK = 32;
    private static final int END_OF_FIELDS = 0x0d;

    /** Code pages, each with the language drivers, in hexadecimal, that stand for it in the header. */
    private static final String DRIVERS = """
            437: 01 09 0b 0d 0f 11 15 18 19 1b; 850: 02 0a 0e 10 12 14 16 1a 1d 25 37; 852: 1f 22 23 40 64 87;
            865: 08 17 66; 863: 1c 6c; 860: 24; 861: 67; 866: 26 65; 737: 6a 86; 857: 6b 88; 874: 50 7c;
            932: 13 7b; 936: 4d 7a; 949: 4e 79; 950: 4f 78; 1250: c8; 1251: c9; 1254: ca; 1253: cb; 1257: cc;
            1255: 7d; 1256: 7e;""";

    private final byte[] bytes;
    private final Charset charset;
    private final boolean certain;
    private boolean undecodable;

    private record Field(char type, int start, int length) {}

    private DbfTable(byte[] bytes, @Nullable Charset stated) {
        this.bytes = bytes;
        charset = stated == null ? StandardCharsets.UTF_8 : stated;
        certain = stated != null;
    }

    /** The properties in each row, or null for one that is marked as deleted. */
    static List<@Nullable Map<String, Object>> read(
            byte[] bytes, @Nullable Charset requested, byte @Nullable [] cpg, Notes notes) throws BadInput {
        if (bytes.length < BLOCK) {
            throw BadInput.truncated(0, "the .dbf file ends within its header");
        }
        Charset stated = requested != null ? requested : stated(cpg, bytes[29] & 0xff);
        DbfTable table = new DbfTable(bytes, stated);
        List<@Nullable Map<String, Object>> rows = table.rows();
        if (table.undecodable) {
            notes.add(
                    0,
                    "encoding-guessed",
                    "the .dbf file is not all " + table.charset.name() + ", so "
                            + (stated == null ? "it was read as Windows-1252" : "some letters were replaced")
                            + "; ",
                    Remedy.give(Settings.ENCODING),
                    " names another encoding");
        }
        return table.undecodable && stated == null
                ? new DbfTable(bytes, Platform.unicode().charset("windows-1252")).rows()
                : rows;
    }

    /** The drivers for Windows-1252 are what programs write whatever the text is, so they say nothing. */
    private static @Nullable Charset stated(byte @Nullable [] cpg, int driver) throws BadInput {
        String given = cpg == null
                ? ""
                : new String(cpg, StandardCharsets.UTF_8).replace("\ufeff", "").trim();
        Matcher page = Pattern.compile(
                        "(\\d+):[^;]* " + Integer.toHexString(0x100 + driver).substring(1))
                .matcher(DRIVERS);
        if (given.matches("(?i)|system|ansi|oem|ldid.*")) {
            given = page.find() ? page.group(1) : "";
        }
        String name = given.toUpperCase(Locale.ROOT)
                .replaceFirst("^(ANSI|OEM|CP|WINDOWS)[ _-]?(?=\\d+$)", "")
                .replaceFirst("^(65001|UTF[ _]8)$", "UTF-8")
                .replaceFirst("^((ISO[ _-]?)?8859[_-]?|2859)(?=\\d+$)", "ISO-8859-")
                .replaceFirst("^(874|9\\d\\d)$", "MS$1")
                .replaceFirst("^\\d+$", "CP$0");
        try {
            return name.isEmpty() ? null : Platform.unicode().charset(name);
        } catch (IllegalArgumentException e) {
            throw new BadInput(
                    0,
                    "unknown-encoding",
                    "the .cpg file names the unknown encoding " + Notes.quote(given),
                    "name one with ",
                    Remedy.give(Settings.ENCODING));
        }
    }

    private List<@Nullable Map<String, Object>> rows() throws BadInput {
        ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        long count = Integer.toUnsignedLong(header.getInt(4));
        int start = header.getChar(8);
        int width = header.getChar(10);
        if (start + count * width > bytes.length) {
            throw BadInput.truncated(0, "the .dbf file ends before its " + count + " rows do");
        }
        Map<String, Field> fields = new LinkedHashMap<>();
        int used = 1;
        for (int at = BLOCK; at + BLOCK <= start && bytes[at] != END_OF_FIELDS; at += BLOCK) {
            // Names are cut to ten letters, and so may repeat.
            String name = text(at, 11);
            name += fields.containsKey(name) ? "_" + at / BLOCK : "";
            int length = bytes[at + 16] & 0xff;
            fields.put(name, new Field((char) bytes[at + 11], used, length));
            used += length;
        }
        if (used > width || start < BLOCK || fields.size() > used) {
            throw new BadInput(0, "damaged", "the fields of the .dbf file do not fit its rows", "get a complete copy");
        }
        List<@Nullable Map<String, Object>> rows = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int at = start + i * width;
            Map<String, Object> row = new LinkedHashMap<>();
            fields.forEach((name, field) -> row.put(name, value(field, at + field.start())));
            rows.add(bytes[at] == '*' ? null : row);
        }
        return rows;
    }

    /** Memos and binary fields, which the format of shapefiles does not have, are null. */
    private Object value(Field field, int at) {
        String text = "CNFLD".indexOf(field.type()) < 0 ? "" : text(at, field.length());
        if (text.isEmpty() || field.type() == 'C') {
            return text.isEmpty() ? JsonTree.NULL : text;
        } else if (field.type() == 'L') {
            return text.matches("(?i)[tyfn]") ? new JsonTree.Verbatim("" + text.matches("(?i)[ty]")) : JsonTree.NULL;
        } else if (field.type() == 'D') {
            return text.matches("0+") ? JsonTree.NULL : text.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3");
        } else if (text.matches("[+-]?(\\d+[.,]?\\d*+|[.,]\\d+)([eE][+-]?\\d{1,3})?")) {
            return new JsonTree.Verbatim(
                    new BigDecimal(text.replace(',', '.')).stripTrailingZeros().toPlainString());
        }
        return text.startsWith("*") ? JsonTree.NULL : text;
    }

    /** A field's width may cut its last letter in two, and that half is dropped. */
    private String text(int at, int length) {
        int end = at;
        while (end < at + length && bytes[end] != 0) {
            end++;
        }
        ByteBuffer field = ByteBuffer.wrap(bytes, at, end - at);
        CharBuffer text = CharBuffer.allocate(2 * length);
        boolean faulty = charset.newDecoder().decode(field, text, false).isError();
        // The é that ends José in Windows-1252 looks like such a half of UTF-8.
        faulty |= field.hasRemaining() && text.position() == field.position() - at && !certain;
        undecodable |= faulty;
        return (faulty ? new String(bytes, at, end - at, charset) : text.flip().toString()).strip();
    }
}
