package org.tincture.io.internal.source;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tincture.Remedy;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Bytes;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.InputKind;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Settings;

/** One pass over an input: unpacked, decoded to UTF-8, and with its head on show for detection. */
public final class Source implements Closeable {
    private static final int HEAD_BYTES = 1 << 16;
    private static final String ZIP = "PK\3\4";

    private final @Nullable Worksheet worksheet;
    private final Unpacked unpacked;
    private final @Nullable Charset requested;
    private final InputKind kind;
    private final InputStream bytes;
    private final InputStream text;
    private final Head head;
    private final boolean marked;

    /** What is left of an input once its gzip or zip is undone. */
    private record Unpacked(
            InputStream bytes,
            @Nullable Worksheet worksheet,
            @Nullable Zip zip,
            Origin.@Nullable Opener input) {
        static Unpacked of(Origin origin, SourceOptions options) throws IOException {
            PushbackInputStream raw = new PushbackInputStream(origin.bytes(), 4);
            String mark = magicOf(raw);
            if (mark.equals(ZIP)) {
                Zip zip = new Zip(raw.readAllBytes(), options.encoding());
                if (!zip.shapefiles().isEmpty()) {
                    return new Unpacked(
                            zip.open(zip.shapefiles().values().iterator().next() + ".shp"), null, zip, null);
                }
                Worksheet worksheet = new Workbook(zip).read(options.sheet(), options.kind());
                return new Unpacked(InputStream.nullInputStream(), worksheet, null, null);
            }
            return new Unpacked(
                    mark.startsWith("\37\213") ? new Gunzip(raw, origin.meter()) : raw, null, null, origin.input());
        }
    }

    public Source(Origin origin, SourceOptions options) throws IOException {
        this(Unpacked.of(origin, options), options.encoding(), options.kind());
    }

    /** A part of an archive, which is not unpacked any further. */
    Source(InputStream part) throws IOException {
        this(new Unpacked(part, null, null, null), null, InputKind.GRAPH);
    }

    private Source(Unpacked unpacked, @Nullable Charset requested, InputKind kind) throws IOException {
        this.kind = kind;
        this.unpacked = unpacked;
        this.requested = requested;
        worksheet = unpacked.worksheet();
        PushbackInputStream plain = new PushbackInputStream(unpacked.bytes(), HEAD_BYTES);
        byte[] start = Bytes.take(plain, HEAD_BYTES);
        String signature = new String(start, 0, Math.min(start.length, 300), StandardCharsets.ISO_8859_1);
        refuseArchive(signature);
        // The encoding that is named for a shapefile is that of its table.
        Encoding encoding = worksheet == null && !signature.startsWith("\0\0'\n")
                ? Encoding.of(signature, requested)
                : new Encoding(null, 0);
        int skipped = encoding.markLength();
        marked = skipped > 0;
        plain.unread(start, skipped, start.length - skipped);

        Charset charset = encoding.charset();
        bytes = plain;
        text = encoding.toUtf8(plain, kind);
        String decoded =
                new String(start, skipped, start.length - skipped, charset == null ? StandardCharsets.UTF_8 : charset);
        if (charset == null && decoded.indexOf('\ufffd') >= 0) {
            // Headings are taken from the head, so it must be repaired as the rest is.
            InputStream repaired =
                    encoding.toUtf8(new ByteArrayInputStream(start, skipped, start.length - skipped), kind);
            decoded = new String(repaired.readAllBytes(), StandardCharsets.UTF_8);
        }
        head = new Head(decoded, start.length < HEAD_BYTES, worksheet != null);
        if (head.text().startsWith("```")) {
            throw new BadInput(
                    1, "code-fence", "the file starts with a Markdown code fence", "delete the lines of backticks");
        }
    }

    public Head head() {
        return head;
    }

    /** The rows of a workbook's sheet that are not empty. Text has none. */
    public List<TypedRow> sheetRows() {
        return worksheet == null ? List.of() : worksheet.rows();
    }

    /** Whether the first of several sheets was taken, for want of a name. */
    public boolean guessedSheet() {
        return worksheet != null && worksheet.wasGuessed();
    }

    public boolean hasByteOrderMark() {
        return marked;
    }

    /** The content as UTF-8. */
    public InputStream text() {
        return text;
    }

    /** The content undecoded, for a binary format. */
    public InputStream bytes() {
        return bytes;
    }

    public @Nullable Charset requestedEncoding() {
        return requested;
    }

    /** The names of the shapefiles in a zip archive, or else this file's own, without extensions. */
    public Set<String> layers() {
        String own = unpacked.input() == null ? "" : unpacked.input().name().replaceFirst("(?s).*[/\\\\]", "");
        return unpacked.zip() != null
                ? unpacked.zip().shapefiles().keySet()
                : Set.of(own.replaceFirst("(?i)\\.\\w+(\\.gz)?$", ""));
    }

    /** The file of a layer that has this extension, or null if there is none. A stream has nothing beside it. */
    public byte @Nullable [] part(String layer, String extension) throws IOException {
        Zip zip = unpacked.zip();
        if (zip != null) {
            String name = zip.shapefiles().get(layer) + "." + extension;
            try (InputStream in = zip.has(name) ? zip.open(name) : null) {
                return in == null ? null : in.readAllBytes();
            }
        } else if (extension.equals("shp")) {
            return bytes.readAllBytes();
        }
        try (InputStream in = unpacked.input() == null ? null : unpacked.input().openCompanion(extension)) {
            return in == null ? null : in.readAllBytes();
        }
    }

    /** Adds to a fault that a wrong guess at the encoding may be its cause. */
    public BadInput explain(BadInput fault) {
        return text instanceof LenientUtf8 lenient && lenient.firstRepair() >= 0
                ? fault.and("or ", kind.onEncoding("name the ", Remedy.give(Settings.ENCODING), ", as it is not UTF-8"))
                : fault;
    }

    /** Says which sheet was guessed, or that the text read so far was not all UTF-8, and returns whether it was not. */
    public boolean noteEncodingGuess(Notes notes) {
        if (worksheet != null) {
            worksheet.notes().forEach(notes::add);
        }
        if (text instanceof LenientUtf8 lenient && lenient.firstRepair() >= 0) {
            notes.add(
                    0,
                    "encoding-guessed",
                    "byte " + (lenient.firstRepair() + 1) + " is not UTF-8, so such bytes were read as Windows-1252; ",
                    kind.onEncoding(Remedy.give(Settings.ENCODING), " names another encoding"));
            return true;
        }
        return false;
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    /** The sheets of a workbook that are not hidden; none for any other input. */
    public static List<String> sheetsOf(InputStream in) throws IOException {
        PushbackInputStream raw = new PushbackInputStream(in, 4);
        return magicOf(raw).equals(ZIP) ? new Workbook(new Zip(raw.readAllBytes(), null)).sheetsInView() : List.of();
    }

    private static String magicOf(PushbackInputStream raw) throws IOException {
        byte[] magic = Bytes.take(raw, 4);
        raw.unread(magic);
        return new String(magic, StandardCharsets.ISO_8859_1);
    }

    private static void refuseArchive(String start) throws BadInput {
        if (start.startsWith(ZIP) || start.startsWith("\320\317\21\340")) {
            throw new BadInput(
                    0,
                    "unsupported-archive",
                    "this is a packed zip archive, or an old or encrypted spreadsheet",
                    "unpack it, or save the sheet as .xlsx or CSV");
        }
        boolean bzip2 = start.startsWith("BZh") && start.startsWith("1AY&SY", 4);
        boolean tar = start.startsWith("ustar", 257) && start.indexOf(0) >= 0;
        if (bzip2
                || tar
                || start.startsWith("\3757zXZ")
                || start.startsWith("(\265/\375")
                || start.startsWith("\37\213")) {
            throw new BadInput(
                    0,
                    "unsupported-archive",
                    "this is an archive, or packed with more than a single gzip",
                    "unpack it first");
        }
    }
}
