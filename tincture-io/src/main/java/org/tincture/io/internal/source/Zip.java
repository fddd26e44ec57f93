package org.tincture.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.platform.Archives;
import org.tincture.io.internal.platform.Platform;
import org.tincture.io.internal.scan.BadInput;

/** A zip archive in memory, whose entries are sound and within the limit. A name that no entry has exactly matches in any letter case. */
final class Zip {
    private final Map<String, Archives.Entry> entries = new LinkedHashMap<>();
    private final Map<String, Archives.Entry> inAnyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, String> shapefiles = new LinkedHashMap<>();

    private final int size;
    private long unpacked;

    /** The encoding is the one that the user named, if any. */
    Zip(byte[] bytes, @Nullable Charset encoding) throws BadInput {
        size = bytes.length;
        try {
            for (Archives.Entry entry : Platform.archives().unzip(bytes)) {
                verify(entry);
                String name = decoded(entry.name(), encoding).replace('\\', '/').replaceFirst("^/", "");
                entries.put(name, entry);
                inAnyCase.put(name, entry);
                // A Mac adds a file ._NAME for each of the others.
                String file = name.substring(name.lastIndexOf('/') + 1);
                if (file.matches("(?i)(?!\\._).+\\.shp")) {
                    String layer = file.substring(0, file.length() - 4);
                    String path = name.substring(0, name.length() - 4);
                    shapefiles.put(shapefiles.containsKey(layer) ? path : layer, path);
                }
            }
        } catch (BadInput fault) {
            throw fault;

        } catch (IOException | RuntimeException e) {
            throw damaged();
        }
    }

    /** Names that differ must stay different, whatever their encoding was. */
    private static String decoded(byte[] name, @Nullable Charset encoding) {
        String text = new String(name, StandardCharsets.UTF_8);
        text = text.indexOf('\ufffd') < 0 || encoding == null ? text : new String(name, encoding);
        return text.indexOf('\ufffd') < 0 ? text : new String(name, StandardCharsets.ISO_8859_1);
    }

    /** The size that an archive states may lie, so each entry is unpacked to be measured. */
    private void verify(Archives.Entry entry) throws IOException {
        if (!entry.isReadable()) {
            throw new BadInput(
                    0,
                    "unsupported-archive",
                    "this zip archive is encrypted, or packed by an unusual method",
                    "unpack it first");
        }
        CRC32 checksum = new CRC32();
        byte[] buffer = new byte[1 << 13];
        try (InputStream in = entry.open()) {
            for (int got = 0; got >= 0; got = in.read(buffer)) {
                checksum.update(buffer, 0, got);
                unpacked += got;
                checkExpansion(unpacked);
            }
        }
        if (checksum.getValue() != entry.crc()) {
            throw damaged();
        }
    }

    private static BadInput damaged() {
        return new BadInput(
                0, "damaged", "this zip archive or workbook is truncated or damaged", "get a complete copy");
    }

    void checkExpansion(long bytes) throws BadInput {
        Origin.checkExpansion(
                "the zip archive or workbook", bytes, size, "if it really is so large, unpack it or save it as CSV");
    }

    /** The path of each shapefile by its name, both without the extension. */
    Map<String, String> shapefiles() {
        return shapefiles;
    }

    boolean has(String name) {
        return inAnyCase.containsKey(name);
    }

    InputStream open(String name) throws IOException {
        Archives.Entry entry = entries.getOrDefault(name, inAnyCase.get(name));
        if (entry == null) {
            throw new BadInput(0, "damaged", "it is missing", "get a complete copy");
        }
        return entry.open();
    }
}
