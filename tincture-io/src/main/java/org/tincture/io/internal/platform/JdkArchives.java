package org.tincture.io.internal.platform;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Unpacks with Commons Compress, which reads an archive in memory by its directory, and packs with the JDK. */
final class JdkArchives implements Archives {
    /** Higher levels take twice as long for a few percent. */
    private static final int LEVEL = 4;

    @Override
    public List<Entry> unzip(byte[] archive) throws IOException {
        ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(archive))
                .get();
        List<Entry> entries = new ArrayList<>();
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            entries.add(new Packed(zip, entry));
        }
        return entries;
    }

    @Override
    public InputStream gunzipMember(InputStream packed) throws IOException {
        return new GzipCompressorInputStream(packed);
    }

    @Override
    public Packer zip(OutputStream out) {
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.setLevel(LEVEL);
        return new Packer() {
            @Override
            public OutputStream start(String name) throws IOException {
                ZipEntry entry = new ZipEntry(name);
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                return zip;
            }

            @Override
            public void close() throws IOException {
                zip.close();
            }
        };
    }

    private record Packed(ZipFile zip, ZipArchiveEntry entry) implements Entry {
        @Override
        public byte[] name() {
            return entry.getNameSource() == ZipArchiveEntry.NameSource.NAME
                    ? entry.getRawName()
                    : entry.getName().getBytes(StandardCharsets.UTF_8);
        }

        @Override
        public boolean isReadable() {
            // The library would look for other libraries to unpack the methods past this one.
            return entry.getMethod() <= ZipMethod.BZIP2.getCode() && zip.canReadEntryData(entry);
        }

        @Override
        public long crc() {
            return entry.getCrc();
        }

        @Override
        public InputStream open() throws IOException {
            return zip.getInputStream(entry);
        }
    }
}
