package org.tincture.web.portable;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;

/** Saves pixels as PNG. A canvas can do that too, but only later, through a promise. */
public final class Png {
    private static final byte TRUE_COLOR = 2;
    private static final byte MINUS_ROW_ABOVE = 2;

    private Png() {}

    /** Each pixel has a byte for red, green and blue, and one more that is ignored. */
    public static byte[] of(int width, int height, byte[] pixels) {
        byte[] rows = new byte[height * (1 + 3 * width)];
        for (int y = 0, to = 0; y < height; y++) {
            rows[to++] = MINUS_ROW_ABOVE;
            for (int from = 4 * width * y; from < 4 * width * (y + 1); from++) {
                if (from % 4 < 3) {
                    rows[to++] = (byte) (pixels[from] - (y == 0 ? 0 : pixels[from - 4 * width]));
                }
            }
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        add(png, "\211PNG\r\n\32\n".getBytes(ISO_8859_1));
        addChunk(png, "IHDR", bytesOf(width), bytesOf(height), new byte[] {Byte.SIZE, TRUE_COLOR, 0, 0, 0});
        addChunk(png, "IDAT", Deflate.pack(rows, false));
        addChunk(png, "IEND");
        return png.toByteArray();
    }

    private static void addChunk(ByteArrayOutputStream png, String type, byte[]... data) {
        ByteArrayOutputStream chunk = new ByteArrayOutputStream();
        add(chunk, type.getBytes(ISO_8859_1));
        add(chunk, data);
        byte[] bytes = chunk.toByteArray();
        add(png, bytesOf(bytes.length - type.length()), bytes, bytesOf(Deflate.crc(bytes)));
    }

    private static void add(ByteArrayOutputStream out, byte[]... parts) {
        for (byte[] part : parts) {
            out.write(part, 0, part.length);
        }
    }

    private static byte[] bytesOf(int number) {
        return ByteBuffer.wrap(new byte[Integer.BYTES]).putInt(number).array();
    }
}
