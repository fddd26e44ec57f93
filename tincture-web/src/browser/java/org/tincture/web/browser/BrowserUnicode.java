package org.tincture.web.browser;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;
import org.tincture.io.internal.platform.Unicode;
import org.tincture.web.portable.Encodings;

/** The browser's tables, and those of the encodings that it lacks. */
public final class BrowserUnicode implements Unicode {
    @Override
    public String normalize(String text, Form form) {
        return normalized(text, form.name());
    }

    @Override
    public Charset charset(String name) {
        return Encodings.named(name, TextDecoding::new);
    }

    @JSBody(
            params = {"text", "form"},
            script = "return text.normalize(form);")
    private static native String normalized(String text, String form);

    /** It takes all the bytes that it is given, and keeps the characters for which there is no room yet. */
    private static final class TextDecoding extends CharsetDecoder {
        private static final char UNKNOWN = '\ufffd';

        private final JSObject decoder;
        private final boolean hasControls;
        private String pending = "";
        private int position;

        TextDecoding(Charset charset, String label) {
            super(charset, 1, 2);
            decoder = create(label);
            hasControls = charset.name().startsWith("ISO-8859");
        }

        @Override
        protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
            CoderResult result = handOver(out);
            if (!result.isUnderflow() || !in.hasRemaining()) {
                return result;
            }
            byte[] bytes = new byte[in.remaining()];
            in.get(bytes);
            hold(decode(decoder, Int8Array.copyFromJavaArray(bytes), true));
            return handOver(out);
        }

        @Override
        protected CoderResult implFlush(CharBuffer out) {
            hold(decode(decoder, new Int8Array(0), false));
            return handOver(out);
        }

        private void hold(String more) {
            pending = pending.substring(position) + more;
            position = 0;
        }

        private CoderResult handOver(CharBuffer out) {
            for (; position < pending.length(); position++) {
                char next = pending.charAt(position);
                // A browser gives a control character for a byte that a code page of Windows leaves unassigned.
                boolean isUnknown = next == UNKNOWN || (next >= 0x80 && next < 0xa0 && !hasControls);
                if (isUnknown && malformedInputAction() == CodingErrorAction.REPORT) {
                    return CoderResult.malformedForLength(1);
                } else if (!out.hasRemaining()) {
                    return CoderResult.OVERFLOW;
                }
                out.put(isUnknown ? UNKNOWN : next);
            }
            return CoderResult.UNDERFLOW;
        }

        @JSBody(params = "label", script = "return new TextDecoder(label);")
        private static native JSObject create(String label);

        @JSBody(
                params = {"decoder", "bytes", "more"},
                script = "return decoder.decode(bytes, {stream: more});")
        private static native String decode(JSObject decoder, Int8Array bytes, boolean more);
    }
}
