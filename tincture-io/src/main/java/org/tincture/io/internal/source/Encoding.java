package org.tincture.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tincture.Remedy;
import org.tincture.io.internal.platform.Platform;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.BlockStream;
import org.tincture.io.internal.scan.InputKind;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Settings;

/**
 * How a file's text is encoded.
 *
 * @param charset null for UTF-8 that may turn out to be Windows-1252
 * @param markLength the bytes of the byte-order mark
 */
record Encoding(@Nullable Charset charset, int markLength) {

    /** A byte-order mark decides, then the user, then what the content shows. The start has a char for each byte. */
    static Encoding of(String start, @Nullable Charset requested) throws BadInput {
        if (start.startsWith("\357\273\277")) {
            return new Encoding(null, 3);
        } else if (start.startsWith("\377\376\0\0")) {
            return new Encoding(Platform.unicode().charset("UTF-32LE"), 4);
        } else if (start.startsWith("\0\0\376\377")) {
            return new Encoding(Platform.unicode().charset("UTF-32BE"), 4);
        } else if (start.startsWith("\377\376")) {
            return new Encoding(StandardCharsets.UTF_16LE, 2);
        } else if (start.startsWith("\376\377")) {
            return new Encoding(StandardCharsets.UTF_16BE, 2);
        } else if (requested != null) {
            return new Encoding(requested, 0);
        } else if (hasHighBytesAt(1, start)) {
            return new Encoding(StandardCharsets.UTF_16LE, 0);
        } else if (hasHighBytesAt(0, start)) {
            return new Encoding(StandardCharsets.UTF_16BE, 0);
        }
        return new Encoding(start.startsWith("<?xml") ? declared(start) : null, 0);
    }

    /** Unmarked UTF-16 shows as zeros in every other byte. */
    private static boolean hasHighBytesAt(int parity, String start) {
        int pairs = Math.min(start.length() / 2, 32);
        int matches = 0;
        for (int i = 0; i < pairs; i++) {
            if (start.charAt(2 * i + parity) == 0 && start.charAt(2 * i + 1 - parity) != 0) {
                matches++;
            }
        }
        return pairs > 1 && 4 * matches > 3 * pairs;
    }

    private static @Nullable Charset declared(String start) throws BadInput {
        Matcher declaration =
                Pattern.compile("<\\?xml[^>]*?encoding\\s*=\\s*[\"']([^\"'>]+)").matcher(start);
        if (!declaration.lookingAt()) {
            return null;
        }
        String name = declaration.group(1);
        // A declaration that reads as ASCII is not in UTF-16, whatever it says.
        if (name.regionMatches(true, 0, "UTF", 0, 3)) {
            return null;
        }
        try {
            return Platform.unicode().charset(name);
        } catch (IllegalArgumentException e) {
            throw new BadInput(
                    1,
                    "unknown-encoding",
                    "unknown encoding " + Notes.quote(name),
                    "name a known one with ",
                    Remedy.give(Settings.ENCODING));
        }
    }

    /** The content as UTF-8. */
    InputStream toUtf8(InputStream in, InputKind kind) {
        return charset == null ? new LenientUtf8(in) : new Transcoder(in, charset, kind);
    }

    /** Turns text in a known encoding into UTF-8, and refuses bytes that the encoding does not have. */
    private static final class Transcoder extends BlockStream {
        private final InputStream in;
        private final CharsetDecoder decoder;
        private final ByteBuffer raw = ByteBuffer.wrap(new byte[1 << 13], 0, 0);
        private boolean hasEnded;
        private final Charset charset;
        private final InputKind kind;
        private final char[] chars = new char[1 << 15];
        private byte[] bytes = {};
        private int position;

        Transcoder(InputStream in, Charset charset, InputKind kind) {
            this.kind = kind;
            this.in = in;
            decoder = charset.newDecoder();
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

        /** It drives the decoder itself, since a browser's reader never returns from a bad byte. */
        private int decode() throws IOException {
            // There is room for all that the bytes can give.
            CharBuffer text = CharBuffer.wrap(chars);
            while (text.position() == 0 && !hasEnded) {
                raw.compact();
                int got = in.read(raw.array(), raw.position(), raw.remaining());
                hasEnded = got < 0;
                raw.position(raw.position() + Math.max(got, 0)).flip();
                if (decoder.decode(raw, text, hasEnded).isError()
                        || (hasEnded && decoder.flush(text).isError())) {
                    throw new BadInput(
                            0,
                            "wrong-encoding",
                            "the text is not valid " + charset.name(),
                            kind.onEncoding("name its encoding with ", Remedy.give(Settings.ENCODING)));
                }
            }
            return text.position() == 0 ? -1 : text.position();
        }
    }
}
