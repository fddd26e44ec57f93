package org.tincture.web.portable;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;

/** Encodes UTF-8. TeaVM's encoder loses a pair of surrogates that lies across the end of its buffer. */
public final class Utf8Encoder extends CharsetEncoder {
    public Utf8Encoder() {
        super(UTF_8, 1.25f, 4);
    }

    @Override
    protected CoderResult encodeLoop(CharBuffer in, ByteBuffer out) {
        while (in.hasRemaining()) {
            char first = in.get(in.position());
            int code = first;
            if (Character.isSurrogate(first)) {
                if (Character.isHighSurrogate(first) && in.remaining() == 1) {
                    return CoderResult.UNDERFLOW;
                } else if (Character.isLowSurrogate(first) || !Character.isLowSurrogate(in.get(in.position() + 1))) {
                    return CoderResult.malformedForLength(1);
                }
                code = Character.toCodePoint(first, in.get(in.position() + 1));
            }
            int following = code < 0x80 ? 0 : code < 0x800 ? 1 : code <= Character.MAX_VALUE ? 2 : 3;
            if (out.remaining() <= following) {
                return CoderResult.OVERFLOW;
            }
            out.put((byte) (following == 0 ? code : 0xff80 >> following | code >> (6 * following)));
            while (--following >= 0) {
                out.put((byte) (0x80 | (code >> (6 * following) & 0x3f)));
            }
            in.position(in.position() + Character.charCount(code));
        }
        return CoderResult.UNDERFLOW;
    }
}
