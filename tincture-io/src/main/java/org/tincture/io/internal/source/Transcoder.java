package org.tincture.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.BlockStream;

/** Turns text in a known encoding into UTF-8, and refuses bytes that the encoding does not have. */
final class Transcoder extends BlockStream {
    private final Reader in;
    private final Charset charset;
    private final char[] chars = new char[1 << 13];
    private byte[] bytes = {};
    private int position;

    Transcoder(InputStream in, Charset charset) {
        this.in = new InputStreamReader(in, charset.newDecoder());
        this.charset = charset;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (position == bytes.length) {
            int count = decode();
            if (count < 0) {
                return -1;
            }
            bytes = new String(chars, 0, count).getBytes(StandardCharsets.UTF_8);
            position = 0;
        }
        int count = Math.min(length, bytes.length - position);
        System.arraycopy(bytes, position, target, offset, count);
        position += count;
        return count;
    }

    private int decode() throws IOException {
        try {
            return in.read(chars);
        } catch (CharacterCodingException e) {
            throw new BadInput(0, "the text is not valid " + charset.name(), "name its encoding with --encoding");
        }
    }
}
