package org.tincture.web.portable;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Decodes UTF-8, UTF-16 and UTF-32. TeaVM's decoders accept some bad sequences, and lose a pair of surrogates at the end. */
public final class UnicodeDecoder extends CharsetDecoder {
    private static final int BYTE_ORDER_MARK = 0xfeff;
    private static final int INCOMPLETE = -1;
    private static final int MALFORMED = -2;

    private final int unit;
    private final boolean hasFixedOrder;
    private boolean isLittleEndian;
    private boolean hasBegun;

    /** The bytes of the sequence that was read last. */
    private int length;

    /** The encoding's name must begin with UTF-. */
    public UnicodeDecoder(Charset charset) {
        // TeaVM drops a replacement at the end unless there is room to spare.
        super(charset, 1.25f, 2);
        String name = charset.name();
        unit = name.equals("UTF-8") ? 1 : name.startsWith("UTF-16") ? 2 : 4;
        hasFixedOrder = unit == 1 || name.endsWith("E");
        isLittleEndian = name.endsWith("LE");
    }

    @Override
    protected void implReset() {
        hasBegun = false;
        isLittleEndian &= hasFixedOrder;
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        if (!hasFixedOrder && !hasBegun && in.remaining() >= unit) {
            hasBegun = true;
            isLittleEndian = in.get(in.position()) == (byte) 0xff && in.get(in.position() + 1) == (byte) 0xfe;
            in.position(in.position() + (unitAt(in, 0) == BYTE_ORDER_MARK ? unit : 0));
        }
        while (in.remaining() >= unit) {
            length = unit;
            int code = unit == 1 ? utf8(in) : wide(in);
            if (code < 0) {
                return code == INCOMPLETE ? CoderResult.UNDERFLOW : CoderResult.malformedForLength(length);
            } else if (out.remaining() < Character.charCount(code)) {
                return CoderResult.OVERFLOW;
            } else if (code <= Character.MAX_VALUE) {
                out.put((char) code);
            } else {
                out.put(Character.highSurrogate(code)).put(Character.lowSurrogate(code));
            }
            in.position(in.position() + length);
        }
        return CoderResult.UNDERFLOW;
    }

    private int utf8(ByteBuffer in) {
        int first = in.get(in.position()) & 0xff;
        if (first < 0xc2 || first > 0xf4) {
            return first < 0x80 ? first : MALFORMED;
        }
        int bytes = first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
        int code = first & (0x7f >> bytes);
        for (; length < bytes; length++) {
            if (length == in.remaining()) {
                return INCOMPLETE;
            }
            int next = in.get(in.position() + length) & 0xff;
            // The second byte tells whether the sequence is longer than it need be, or past the last character.
            int least = length > 1 ? 0x80 : first == 0xe0 ? 0xa0 : first == 0xf0 ? 0x90 : 0x80;
            if (next < least || next > (length == 1 && first == 0xf4 ? 0x8f : 0xbf)) {
                return MALFORMED;
            }
            code = code << 6 | (next & 0x3f);
        }
        return isSurrogate(code) ? MALFORMED : code;
    }

    private int wide(ByteBuffer in) {
        int code = unitAt(in, 0);
        if (unit == 2 && Character.isHighSurrogate((char) code)) {
            if (in.remaining() < 4) {
                return INCOMPLETE;
            }
            length = 4;
            char low = (char) unitAt(in, 2);
            return Character.isLowSurrogate(low) ? Character.toCodePoint((char) code, low) : MALFORMED;
        }
        return Character.isValidCodePoint(code) && !isSurrogate(code) ? code : MALFORMED;
    }

    private int unitAt(ByteBuffer in, int offset) {
        int value = 0;
        for (int i = 0; i < unit; i++) {
            value = value << 8 | (in.get(in.position() + offset + (isLittleEndian ? unit - 1 - i : i)) & 0xff);
        }
        return value;
    }

    private static boolean isSurrogate(int code) {
        return code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE;
    }
}
