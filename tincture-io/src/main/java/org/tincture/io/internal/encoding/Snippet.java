package org.tincture.io.internal.encoding;

import java.nio.charset.StandardCharsets;

/** Text that is encoded once and written often. If it is short, writing it is one store, and not a copy. */
public final class Snippet {
    final byte[] bytes;
    final int length;

    /** The first eight bytes, the first in the lowest place. */
    final long head;

    public Snippet(String text) {
        bytes = text.getBytes(StandardCharsets.UTF_8);
        length = bytes.length;
        long packed = 0;
        for (int i = Math.min(length, Long.BYTES) - 1; i >= 0; i--) {
            packed = packed << Byte.SIZE | (bytes[i] & 0xff);
        }
        head = packed;
    }
}
