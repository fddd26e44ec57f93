package org.tincture.io.internal.encoding;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/**
 * A buffer in front of a stream, which prints numbers without making text. A failure of the stream comes out as an
 * {@link UncheckedIOException}, so that it can pass through callbacks; {@link #write} unwraps it.
 */
public final class Utf8Output {
    private static final int CAPACITY = 1 << 16;
    private static final int EIGHT_DIGITS = 100_000_000;
    private static final long ZERO_IN_EACH_BYTE = 0x3030_3030_3030_3030L;
    private static final long ONE_IN_LAST_BYTE = 1L << 56;

    private final OutputStream stream;
    private final byte[] buffer = new byte[CAPACITY];
    private final ByteBuffer words = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
    private int size;

    public Utf8Output(OutputStream stream) {
        this.stream = stream;
    }

    /** Writes to a stream through a buffer, and flushes both. */
    public static void writeTo(OutputStream stream, Consumer<Utf8Output> writing) throws IOException {
        Utf8Output out = new Utf8Output(stream);
        out.write(writing);
        out.flush();
    }

    /** Runs some writing, and throws a failure of the stream as what it is. */
    public void write(Consumer<Utf8Output> writing) throws IOException {
        try {
            writing.accept(this);
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    /** Hands the buffer to the stream, and flushes that. */
    public void flush() throws IOException {
        write(Utf8Output::drain);
        stream.flush();
    }

    public Utf8Output ascii(char character) {
        int at = roomFor(1);
        buffer[at] = (byte) character;
        size = at + 1;
        return this;
    }

    public Utf8Output text(String text) {
        return bytes(text.getBytes(StandardCharsets.UTF_8));
    }

    public Utf8Output put(Snippet snippet) {
        return snippet.length <= Long.BYTES ? word(snippet.head, snippet.length) : bytes(snippet.bytes);
    }

    public Utf8Output bytes(byte[] bytes) {
        if (bytes.length > CAPACITY) {
            drain();
            send(bytes, bytes.length);
        } else {
            int at = roomFor(bytes.length);
            System.arraycopy(bytes, 0, buffer, at, bytes.length);
            size = at + bytes.length;
        }
        return this;
    }

    /** Prints a number that is not negative. */
    public Utf8Output number(long number) {
        return number < EIGHT_DIGITS ? shortNumber(number) : longNumber(number);
    }

    /** Hands the buffer to the stream. */
    public void drain() {
        int length = size;
        size = 0;
        send(buffer, length);
    }

    private Utf8Output shortNumber(long number) {
        long digits = spread(number);
        int leadingZeros = Long.numberOfTrailingZeros(digits | ONE_IN_LAST_BYTE) / Byte.SIZE;
        return word((digits | ZERO_IN_EACH_BYTE) >>> (leadingZeros * Byte.SIZE), Long.BYTES - leadingZeros);
    }

    private Utf8Output longNumber(long number) {
        return number(number / EIGHT_DIGITS).word(spread(number % EIGHT_DIGITS) | ZERO_IN_EACH_BYTE, Long.BYTES);
    }

    /** Stores eight bytes at once, and keeps the first few. */
    private Utf8Output word(long bytes, int length) {
        int at = roomFor(Long.BYTES);
        words.putLong(at, bytes);
        size = at + length;
        return this;
    }

    /**
     * The eight decimal digits of a number, one in each byte, the first in the lowest. Each step splits all parts
     * at once, dividing by a multiplication and a shift that is exact for parts of that size.
     */
    private static long spread(long number) {
        long firstFour = number / 10_000;
        long fours = firstFour | (number - firstFour * 10_000) << 32;
        long firstTwos = ((fours * 5243) >>> 19) & 0x7f_0000_007fL;
        long twos = firstTwos | (fours - firstTwos * 100) << 16;
        long firstOnes = ((twos * 103) >>> 10) & 0x000f_000f_000f_000fL;
        return firstOnes | (twos - firstOnes * 10) << 8;
    }

    private int roomFor(int length) {
        if (size > CAPACITY - length) {
            drain();
        }
        return size;
    }

    private void send(byte[] bytes, int length) {
        try {
            stream.write(bytes, 0, length);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Text that is encoded once and written often. If it is short, writing it is one store, and not a copy. */
    public static final class Snippet {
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
}
