package org.tincture.io.internal.scan;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One pass over an input: unpacked, decoded to UTF-8, and with its head on show for detection. */
public final class Source implements Closeable {
    private static final int HEAD_BYTES = 1 << 16;

    private final @Nullable Gunzip gunzip;
    private final InputStream bytes;
    private final InputStream text;
    private final Head head;

    /** The encoding is null unless the user named one. */
    public Source(Origin origin, @Nullable Charset requested) throws IOException {
        PushbackInputStream raw = new PushbackInputStream(origin.bytes(), 2);
        byte[] magic = raw.readNBytes(2);
        raw.unread(magic);
        gunzip = Arrays.equals(magic, new byte[] {0x1f, (byte) 0x8b}) ? new Gunzip(raw, origin.meter()) : null;

        PushbackInputStream plain = new PushbackInputStream(gunzip == null ? raw : gunzip, HEAD_BYTES);
        byte[] start = plain.readNBytes(HEAD_BYTES);
        String signature = new String(start, 0, Math.min(start.length, 300), StandardCharsets.ISO_8859_1);
        refuseArchive(signature);
        Encoding encoding = Encoding.of(signature, requested);
        int skipped = encoding.markLength();
        plain.unread(start, skipped, start.length - skipped);

        Charset charset = encoding.charset();
        bytes = plain;
        text = charset == null ? new LenientUtf8(plain) : new Transcoder(plain, charset);
        head = new Head(
                new String(start, skipped, start.length - skipped, charset == null ? StandardCharsets.UTF_8 : charset),
                start.length < HEAD_BYTES);
        if (head.text().startsWith("```")) {
            throw new BadInput(1, "the file starts with a Markdown code fence", "delete the lines of backticks");
        }
    }

    public Head head() {
        return head;
    }

    /** The content as UTF-8. */
    public InputStream text() {
        return text;
    }

    /** The content undecoded, for a binary format. */
    public InputStream bytes() {
        return bytes;
    }

    /** Adds to a fault that a wrong guess at the encoding may be its cause. */
    public BadInput explain(BadInput fault) {
        return text instanceof LenientUtf8 lenient && lenient.firstRepair() >= 0
                ? new BadInput(
                        fault.line(), String.valueOf(fault.getMessage()), "or name the --encoding, as it is not UTF-8")
                : fault;
    }

    /** Says so if the text read so far was not all UTF-8, and returns whether that was the case. */
    public boolean noteEncodingGuess(Notes notes) {
        if (text instanceof LenientUtf8 lenient && lenient.firstRepair() >= 0) {
            notes.add(
                    0,
                    "byte " + (lenient.firstRepair() + 1)
                            + " is not UTF-8, so such bytes were read as Windows-1252; --encoding names another encoding");
            return true;
        }
        return false;
    }

    @Override
    public void close() throws IOException {
        if (gunzip != null) {
            gunzip.close();
        }
    }

    private static void refuseArchive(String start) throws BadInput {
        if (start.startsWith("PK\3\4") || start.startsWith("\320\317\21\340")) {
            throw new BadInput(0, "this is a zip archive or a spreadsheet", "unpack it, or save the sheet as CSV");
        }
        boolean bzip2 = start.startsWith("BZh") && start.startsWith("1AY&SY", 4);
        boolean tar = start.startsWith("ustar", 257) && start.indexOf(0) >= 0;
        if (bzip2
                || tar
                || start.startsWith("\3757zXZ")
                || start.startsWith("(\265/\375")
                || start.startsWith("\37\213")) {
            throw new BadInput(0, "this is an archive, or packed with more than a single gzip", "unpack it first");
        }
    }
}
