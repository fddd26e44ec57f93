package org.tincture.internal.parts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.graph.Lists;
import org.tincture.internal.graph.Palette;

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
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            writeTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest), content);
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException everyJdkHasIt) {
            throw new IllegalStateException(everyJdkHasIt);
        }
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

    public static void writeInstance(DataOutput out, Instance instance) throws IOException {
        Adjacency graph = instance.graph();
        out.writeInt(instance.colors());
        out.writeInt(instance.size());
        out.writeInt(graph.edgeCount());
        for (int v = 0; v < instance.size(); v++) {
            for (int p = graph.start[v]; p < graph.start[v + 1] && graph.target[p] < v; p++) {
                out.writeInt(graph.target[p]);
                out.writeInt(v);
            }
        }
        out.writeBoolean(instance.lists().isFree());
        for (int v = 0; v < instance.size() && !instance.lists().isFree(); v++) {
            Palette palette = instance.lists().of(v);
            out.writeBoolean(palette.listsAllowed());
            out.writeInt(palette.listedCount());
            for (int i = 0; i < palette.listedCount(); i++) {
                out.writeInt(palette.listed(i));
            }
        }
    }

    public static Instance readInstance(ByteBuffer in) {
        int k = in.getInt();
        int size = in.getInt();
        Adjacency graph = Adjacency.ofPairs(size, readInts(in, 2 * in.getInt()));
        if (in.get() != 0) {
            return Instance.free(graph, k);
        }
        Palette[] palettes = new Palette[size];
        for (int v = 0; v < size; v++) {
            boolean listsAllowed = in.get() != 0;
            int[] listed = readInts(in, in.getInt());
            palettes[v] = listsAllowed ? Palette.of(k, listed) : Palette.full(k).without(listed);
        }
        return new Instance(graph, Lists.of(k, size, v -> palettes[v]));
    }

    private static int[] readInts(ByteBuffer in, int count) {
        int[] values = new int[count];
        Arrays.setAll(values, i -> in.getInt());
        return values;
    }

    private static void writeTo(OutputStream inMemory, Content content) {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(inMemory))) {
            content.writeTo(out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
