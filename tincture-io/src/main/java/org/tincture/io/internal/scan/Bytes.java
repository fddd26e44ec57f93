package org.tincture.io.internal.scan;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Reads a number of bytes. The methods of {@link InputStream} that do so hang in a browser. */
public final class Bytes {
    private Bytes() {}

    /** Fills an array from a place to its end, or as far as the stream lasts, and returns how many bytes came. */
    public static int fill(InputStream in, byte[] target, int from) throws IOException {
        int at = from;
        for (int got; at < target.length && (got = in.read(target, at, target.length - at)) >= 0; ) {
            at += got;
        }
        return at - from;
    }

    /** The next so many bytes, or all that are left. */
    public static byte[] take(InputStream in, int count) throws IOException {
        byte[] bytes = new byte[count];
        return Arrays.copyOf(bytes, fill(in, bytes, 0));
    }
}
