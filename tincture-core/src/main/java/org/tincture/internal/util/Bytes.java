package org.tincture.internal.util;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.tincture.internal.run.JdkPlatform;

/** Values as bytes, most significant first. Reading trusts them, so it comes after a checksum. */
public final class Bytes {
    private Bytes() {}

    /** Something that can write itself. */
    @FunctionalInterface
    public interface Content {
        void writeTo(DataOutput out) throws IOException;
    }

    public static byte[] of(Content content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        writeTo(bytes, content);
        return bytes.toByteArray();
    }

    /** A hash that tells contents apart, in hexadecimal. */
    public static String fingerprint(Content content) {
        return JdkPlatform.sha256(out -> writeTo(out, content));
    }

    public static void writeBlock(DataOutput out, byte[] block) throws IOException {
        out.writeInt(block.length);
        out.write(block);
    }

    public static byte[] readBlock(ByteBuffer in) {
        byte[] block = new byte[in.getInt()];
        in.get(block);
        return block;
    }

    public static void writeText(DataOutput out, String text) throws IOException {
        writeBlock(out, text.getBytes(UTF_8));
    }

    public static String readText(ByteBuffer in) {
        return new String(readBlock(in), UTF_8);
    }

    private static void writeTo(OutputStream inMemory, Content content) {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(inMemory))) {
            content.writeTo(out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
