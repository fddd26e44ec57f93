package org.tincture.web.portable;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import org.tincture.io.internal.scan.BlockStream;
import org.tincture.io.internal.scan.Bytes;

/** One member of a gzip file (RFC 1952), unpacked. */
final class GzipMember extends BlockStream {
    private static final int DEFLATED = 0x088b1f;
    private static final int HAS_HEADER_CRC = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;
    private static final int RESERVED = 0xe0;

    private final InputStream packed;
    private final InputStream content;
    private final CRC32 crc = new CRC32();
    private int size;
    private boolean hasEnded;

    GzipMember(InputStream packed) throws IOException {
        this.packed = packed;
        int start = number(3);
        int flags = number(1);
        if (start != DEFLATED || (flags & RESERVED) != 0) {
            throw new IOException("no gzip");
        }
        // The time, the level and the system.
        number(6);
        if ((flags & HAS_EXTRA) != 0) {
            Bytes.take(packed, number(2));
        }
        for (int text : new int[] {HAS_NAME, HAS_COMMENT}) {
            while ((flags & text) != 0 && number(1) != 0) {}
        }
        number((flags & HAS_HEADER_CRC) != 0 ? 2 : 0);
        content = new Deflate.Unpacking(packed);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        int count = content.read(target, offset, length);
        if (count >= 0) {
            crc.update(target, offset, count);
            size += count;
        } else if (!hasEnded) {
            hasEnded = true;
            if (number(4) != (int) crc.getValue() || number(4) != size) {
                throw new IOException("wrong checksum or size");
            }
        }
        return count;
    }

    private int number(int bytes) throws IOException {
        long number = 0;
        for (int i = 0; i < bytes; i++) {
            long next = packed.read();
            if (next < 0) {
                throw new EOFException();
            }
            number |= next << (8 * i);
        }
        return (int) number;
    }
}
