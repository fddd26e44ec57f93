package org.tincture.web.portable;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.platform.Archives;

/** Writes a zip archive of less than 2 GB, with all files dated 1 January 2000. */
final class ZipPacker implements Archives.Packer {
    private static final int VERSION = 20;
    private static final int DATE = (2000 - 1980) << 9 | 1 << 5 | 1;

    private final OutputStream out;
    private final ByteArrayOutputStream content = new ByteArrayOutputStream();
    private final ByteArrayOutputStream directory = new ByteArrayOutputStream();
    private byte @Nullable [] name;
    private int files;
    private int written;

    ZipPacker(OutputStream out) {
        this.out = out;
    }

    @Override
    public OutputStream start(String next) throws IOException {
        endFile();
        name = next.getBytes(UTF_8);
        return content;
    }

    private void endFile() throws IOException {
        if (name == null) {
            return;
        }
        byte[] bytes = content.toByteArray();
        byte[] packed = Deflate.pack(bytes, true);
        ByteArrayOutputStream facts = new ByteArrayOutputStream();
        put(facts, Short.BYTES, VERSION, ZipDirectory.NAME_IS_UTF8, ZipDirectory.DEFLATED, 0, DATE);
        put(facts, Integer.BYTES, Deflate.crc(bytes), packed.length, bytes.length);
        put(facts, Short.BYTES, name.length, 0);

        put(directory, Integer.BYTES, ZipDirectory.CENTRAL_HEADER);
        put(directory, Short.BYTES, VERSION);
        facts.writeTo(directory);
        put(directory, Short.BYTES, 0, 0, 0);
        put(directory, Integer.BYTES, 0, written);
        directory.write(name);

        put(out, Integer.BYTES, ZipDirectory.LOCAL_HEADER);
        facts.writeTo(out);
        out.write(name);
        out.write(packed);
        written += Integer.BYTES + facts.size() + name.length + packed.length;
        files++;
        content.reset();
        name = null;
    }

    @Override
    public void close() throws IOException {
        endFile();
        directory.writeTo(out);
        put(out, Integer.BYTES, ZipDirectory.END);
        put(out, Short.BYTES, 0, 0, files, files);
        put(out, Integer.BYTES, directory.size(), written);
        put(out, Short.BYTES, 0);
        out.close();
    }

    private static void put(OutputStream target, int bytesEach, int... numbers) throws IOException {
        for (int number : numbers) {
            for (int i = 0; i < bytesEach; i++) {
                target.write(number >> (8 * i));
            }
        }
    }
}
