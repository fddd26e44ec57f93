package org.tincture.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.UnsupportedZipFeatureException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.tincture.io.internal.scan.BadInput;

/** A zip archive in memory, whose entries are sound and within the limit. Their names match in any letter case. */
final class Zip {
    private final Map<String, ZipArchiveEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, String> shapefiles = new LinkedHashMap<>();
    private final ZipFile archive;
    private final int size;
    private long unpacked;

    Zip(byte[] bytes) throws BadInput {
        size = bytes.length;
        try {
            archive = ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                    .get();
            for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
                verify(entry);
                String name = entry.getName().replace('\\', '/').replaceFirst("^/", "");
                entries.put(name, entry);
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
        } catch (UnsupportedZipFeatureException e) {
            throw new BadInput(
                    0,
                    "unsupported-archive",
                    "this zip archive is encrypted, or packed by an unusual method",
                    "unpack it first");
        } catch (IOException | RuntimeException e) {
            throw damaged();
        }
    }

    /** The size that an archive states may lie, so each entry is unpacked to be measured. */
    private void verify(ZipArchiveEntry entry) throws IOException {
        // The library would look for other libraries to unpack the methods from here on.
        if (entry.getMethod() > ZipMethod.BZIP2.getCode()) {
            throw new UnsupportedZipFeatureException(UnsupportedZipFeatureException.Feature.METHOD);
        }
        CRC32 checksum = new CRC32();
        byte[] buffer = new byte[1 << 13];
        try (InputStream in = archive.getInputStream(entry)) {
            for (int got = 0; got >= 0; got = in.read(buffer)) {
                checksum.update(buffer, 0, got);
                unpacked += got;
                checkExpansion(unpacked);
            }
        }
        if (checksum.getValue() != entry.getCrc()) {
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
        return entries.containsKey(name);
    }

    InputStream open(String name) throws IOException {
        ZipArchiveEntry entry = entries.get(name);
        if (entry == null) {
            throw new BadInput(0, "damaged", "it is missing", "get a complete copy");
        }
        return archive.getInputStream(entry);
    }
}
