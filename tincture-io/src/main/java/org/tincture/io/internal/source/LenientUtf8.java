package org.tincture.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.tincture.io.internal.platform.Platform;
import org.tincture.io.internal.scan.BlockStream;
import org.tincture.io.internal.scan.Bytes;
import org.tincture.io.internal.scan.Text;

/** Passes UTF-8 through, and takes each byte that is no part of a UTF-8 sequence for Windows-1252. */
final class LenientUtf8 extends BlockStream {
    private static final int LONGEST_SEQUENCE = 4;
    private static final int RUN = 8;

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int validEnd;
    private int limit;
    private long bufferOffset;
    private long firstRepair = -1;

    LenientUtf8(InputStream in) {
        this.in = in;
    }

    /** The offset of the first byte that was not UTF-8, or -1. */
    long firstRepair() {
        return firstRepair;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (position == validEnd && !advance()) {
            return -1;
        }
        int count = Math.min(length, validEnd - position);
        System.arraycopy(buffer, position, target, offset, count);
        position += count;
        return count;
    }

    private boolean advance() throws IOException {
        if (position < LONGEST_SEQUENCE || limit - position < LONGEST_SEQUENCE) {
            refill();
        }
        validEnd = endOfValid(position);
        if (validEnd == position && position < limit) {
            repair();
        }
        return position < validEnd;
    }

    /** Leaves room at the front, where a repaired byte may grow backward. */
    private void refill() throws IOException {
        int rest = limit - position;
        System.arraycopy(buffer, position, buffer, LONGEST_SEQUENCE, rest);
        bufferOffset += position - LONGEST_SEQUENCE;
        position = LONGEST_SEQUENCE;
        limit = position + rest;
        limit += Bytes.fill(in, buffer, limit);
    }

    private int endOfValid(int start) {
        int at = start;
        while (true) {
            while (at + RUN <= limit && isAscii(at)) {
                at += RUN;
            }
            while (at < limit && buffer[at] >= 0) {
                at++;
            }
            int length = at < limit ? sequenceLength(at) : 0;
            if (length == 0) {
                return at;
            }
            at += length;
        }
    }

    private boolean isAscii(int at) {
        byte[] b = buffer;
        return (b[at] | b[at + 1] | b[at + 2] | b[at + 3] | b[at + 4] | b[at + 5] | b[at + 6] | b[at + 7]) >= 0;
    }

    /** 0 unless a whole, shortest sequence for a Unicode scalar value starts here. */
    private int sequenceLength(int at) {
        int lead = buffer[at] & 0xff;
        int length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
        if (lead < 0xc2 || lead > 0xf4 || at + length > limit) {
            return 0;
        }
        int value = lead & (0x7f >> length);
        for (int i = 1; i < length; i++) {
            if ((buffer[at + i] & 0xc0) != 0x80) {
                return 0;
            }
            value = value << 6 | (buffer[at + i] & 0x3f);
        }
        boolean shortest = length == 2 || value >= (length == 3 ? 0x800 : 0x10000);
        boolean surrogate = value >= Character.MIN_SURROGATE && value <= Character.MAX_SURROGATE;
        return shortest && !surrogate && value <= Character.MAX_CODE_POINT ? length : 0;
    }

    private void repair() {
        if (firstRepair < 0) {
            firstRepair = bufferOffset + position;
        }
        byte[] letter = Windows1252.UTF8[buffer[position] & 0x7f];
        validEnd = position + 1;
        position = validEnd - letter.length;
        System.arraycopy(letter, 0, buffer, position, letter.length);
    }

    private static final class Windows1252 {
        static final byte[][] UTF8 = new byte[128][];

        static {
            Charset charset = Platform.unicode().charset("windows-1252");
            for (int i = 0; i < UTF8.length; i++) {
                String letter = new String(new byte[] {(byte) (128 + i)}, charset);
                // The five unassigned bytes keep their values, so that distinct names stay distinct.
                UTF8[i] = (letter.charAt(0) == 0xfffd ? Text.of(128 + i) : letter).getBytes(StandardCharsets.UTF_8);
            }
        }
    }
}
