package org.tincture.web.portable;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.tincture.io.internal.scan.BlockStream;
import org.tincture.io.internal.scan.Bytes;

/** The compression that zip, gzip and PNG share. */
final class Deflate {
    /** As on the JDK. */
    private static final int LEVEL = 4;

    private Deflate() {}

    /** Bare, or with the header and checksum of zlib. */
    static byte[] pack(byte[] bytes, boolean isBare) {
        Deflater deflater = new Deflater(LEVEL, isBare);
        deflater.setInput(bytes);
        deflater.finish();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 14];
        while (!deflater.finished()) {
            packed.write(buffer, 0, deflater.deflate(buffer));
        }
        deflater.end();
        return packed.toByteArray();
    }

    static int crc(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, bytes.length);
        return (int) crc.getValue();
    }

    /** Unpacks bare data from a stream that supports marks, and leaves that just behind them. Something must follow them. */
    static final class Unpacking extends BlockStream {
        private final InputStream packed;
        private final Inflater inflater = new Inflater(true);
        private final byte[] chunk = new byte[1 << 13];
        private int chunkLength;

        Unpacking(InputStream packed) {
            this.packed = packed;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            while (length > 0 && !inflater.finished()) {
                if (inflater.needsInput()) {
                    fill();
                }
                int count = inflate(target, offset, length);
                if (inflater.finished()) {
                    packed.reset();
                    Bytes.take(packed, chunkLength - inflater.getRemaining());
                }
                if (count > 0) {
                    return count;
                }
            }
            return length == 0 ? 0 : -1;
        }

        private void fill() throws IOException {
            packed.mark(chunk.length + 1);
            chunkLength = packed.read(chunk, 0, chunk.length);
            if (chunkLength < 0) {
                throw new EOFException();
            }
            inflater.setInput(chunk, 0, chunkLength);
        }

        private int inflate(byte[] target, int offset, int length) throws IOException {
            try {
                return inflater.inflate(target, offset, length);
            } catch (DataFormatException damaged) {
                throw new IOException(damaged);
            }
        }
    }
}
