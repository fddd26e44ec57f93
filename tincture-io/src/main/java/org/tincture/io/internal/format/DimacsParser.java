package org.tincture.io.internal.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tincture.Limits;
import org.tincture.Remedy;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Json;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.scan.Token;

/** DIMACS graphs, as text or as a bitmap, and the PACE format, which leaves out the e before each edge. */
public final class DimacsParser {
    /** The formats that start with a problem line, such as {@code p edge 5 7}. */
    public enum Variant implements Format {
        TEXT,
        BITMAP,
        PACE;

        private static final Set<String> DIMACS_KINDS = Set.of("edge", "edges", "col", "clq", "sp", "cnf", "wcnf");
        private static final Set<String> PACE_KINDS = Set.of("tw", "td", "tdp", "ds", "cep", "ocr", "tww", "vc", "hs");

        @Override
        public boolean isSigned(Head head) {
            return announcedBy(head) == this;
        }

        @Override
        public boolean isBinary() {
            return this == BITMAP;
        }

        @Override
        public void read(Intake intake) throws IOException {
            Cursor bytes = this == BITMAP ? new Cursor(intake.source().bytes()) : null;
            DimacsParser parser =
                    new DimacsParser(bytes == null ? intake.source().text() : preamble(bytes), intake.sink());
            parser.readProblemLine();
            if (bytes == null) {
                parser.readEdges();
            } else {
                parser.readBitmap(bytes);
            }
            checkEdgeCount(intake.sink(), parser.headerLine, parser.claimedEdges, parser.listedEdges);
        }

        private static @Nullable Variant announcedBy(Head head) {
            List<String> lines = head.lines(COMMENTS, 3);
            if (lines.isEmpty()) {
                boolean longPreamble = !head.whole() && head.firstLine("").startsWith("c ");
                return longPreamble ? TEXT : null;
            } else if (lines.size() > 1 && Numbers.isDigits(lines.get(0)) && problemKind(lines.get(1)) != null) {
                return BITMAP;
            }
            String kind = problemKind(lines.get(0));
            if (kind == null) {
                // Without its problem line the file is refused, and not read as a star around "e".
                boolean edges = lines.size() > 2 && isEdgeLine(lines.get(1)) && isEdgeLine(lines.get(2));
                return edges ? TEXT : null;
            }
            boolean bare = lines.size() > 1 ? Character.isDigit(lines.get(1).charAt(0)) : PACE_KINDS.contains(kind);
            return bare ? PACE : TEXT;
        }

        private static boolean isEdgeLine(String line) {
            return line.startsWith("e ") && line.matches("e +\\d+ +\\d+.*");
        }

        /** The word after the p of a problem line, or null for any other line. */
        private static @Nullable String problemKind(String line) {
            if (line.length() < 3 || Character.toLowerCase(line.charAt(0)) != 'p' || line.charAt(1) > ' ') {
                return null;
            }
            String[] words = line.substring(2).trim().toLowerCase(Locale.ROOT).split("\\s+", 4);
            String kind = words[0];
            boolean sized = words.length > 2 && Numbers.isDigits(words[1]) && Numbers.isDigits(words[2]);
            return (sized && !Numbers.isDigits(kind)) || DIMACS_KINDS.contains(kind) || PACE_KINDS.contains(kind)
                    ? kind
                    : null;
        }
    }

    private static final String COMMENTS = "cC#%";
    private static final Set<String> NOT_GRAPHS = Set.of("cnf", "wcnf", "hs", "htd");

    private final GraphSink sink;
    private final Cursor in;
    private long headerLine;
    private long vertices;
    private long claimedEdges;
    private long listedEdges;

    private DimacsParser(InputStream content, GraphSink sink) {
        this.sink = sink;
        in = sink.open(content);
    }

    /** A binary file starts with the length of a text preamble, and the preamble. */
    private static InputStream preamble(Cursor bytes) throws IOException {
        long length = bytes.natural("the length of the preamble");
        if (length > Token.MAX_BYTES) {
            throw Token.tooLong(1);
        }
        // The length's line end stays, so that the preamble's lines keep their numbers.
        bytes.skipLine();
        byte[] preamble = new byte[(int) length + 1];
        preamble[0] = '\n';
        for (int i = 1; i < preamble.length; i++) {
            preamble[i] = (byte) nextByte(bytes);
        }
        return new ByteArrayInputStream(preamble);
    }

    private void readProblemLine() throws IOException {
        Map<Long, String> names = readPreamble();
        headerLine = in.line();
        Token first = in.word();
        if (!first.is("p")) {
            throw in.expected("the line 'p edge VERTICES EDGES'", first);
        }
        in.hasWord();
        String kind = Character.isDigit(in.peek()) ? "" : in.word().text().toLowerCase(Locale.ROOT);
        if (NOT_GRAPHS.contains(kind)) {
            throw new BadInput(
                    headerLine, "not-a-graph", "'p " + kind + "' is a formula or a hypergraph", "give a graph");
        } else if (kind.equals("band")) {
            throw new BadInput(
                    headerLine,
                    "bandwidth-coloring",
                    "'p band' is bandwidth coloring, where colors must lie a given distance apart",
                    "to ignore the distances, change it to 'p edge'");
        }
        vertices = in.natural("the number of vertices");
        if (kind.equals("ocr")) {
            Limits.requireRoom(vertices, 0);
            vertices += Math.min(in.natural("the size of the second side"), Long.MAX_VALUE - vertices);
        }
        claimedEdges = in.natural("the number of edges");
        sink.addNumbered(1, vertices, claimedEdges / 2);

        names.forEach((number, name) -> {
            if (number >= 1 && number <= vertices) {
                sink.nodes().rename((int) (number - 1), name);
            }
        });
        in.skipLine();
    }

    /** The comments above the problem line may name vertices, as export writes them: c name 3 "Ohio". */
    private Map<Long, String> readPreamble() throws IOException {
        Map<Long, String> names = new LinkedHashMap<>();
        for (; in.skipToContent("") && COMMENTS.indexOf(in.peek()) >= 0; in.skipLine()) {
            if (in.lookingAt("c name ")) {
                String[] words = in.restOfLine().split(" ", 4);
                String name = words.length == 4 && words[3].startsWith("\"") ? Json.unquote(words[3]) : null;
                if (name != null) {
                    names.put(Numbers.natural(words[2]), name);
                }
            }
        }
        return names;
    }

    private void readEdges() throws IOException {
        while (in.skipToContent(COMMENTS)) {
            if (Character.isDigit(in.peek())) {
                readEdge();
            } else {
                Token kind = in.word();
                if (kind.is("e") || kind.is("a")) {
                    readEdge();
                } else if (kind.is("f")) {
                    sink.notes()
                            .addOnce(
                                    in.line(),
                                    "fixed-colors-ignored",
                                    "the colors that 'f' lines allow were ignored; give them with ",
                                    Remedy.give(Settings.LISTS));
                } else if (!describesVertices(kind)) {
                    throw in.expected("an edge, as in 'e 1 2',", kind);
                }
            }
            in.skipLine();
        }
    }

    /** Weights, dimensions, coordinates and parameters do not change the graph. */
    private static boolean describesVertices(Token kind) {
        return kind.is("n") || kind.is("d") || kind.is("v") || kind.is("x");
    }

    private void readEdge() throws IOException {
        int first = sink.inRange(in.natural("a vertex number"), vertices);
        sink.edge(first, sink.inRange(in.natural("a vertex number"), vertices));
        listedEdges++;
    }

    /** The lower triangle, with each row padded to whole bytes. */
    private void readBitmap(Cursor bytes) throws IOException {
        sink.at(0);
        for (int row = 0; row < vertices; row++) {
            for (int start = 0; start <= row; start += 8) {
                int bits = nextByte(bytes);
                for (int column = start; bits != 0 && column <= Math.min(row, start + 7); column++) {
                    if ((bits & (0x80 >> (column - start))) != 0) {
                        sink.entry(row, column);
                        listedEdges++;
                    }
                }
            }
        }
        if (bytes.skipToContent("")) {
            throw new BadInput(
                    0, "data-after-end", "data follows the bitmap", "get a copy that was transferred as binary");
        }
    }

    private static int nextByte(Cursor bytes) throws IOException {
        int b = bytes.read();
        if (b == Cursor.END) {
            throw BadInput.truncated(0, "the file ends before its bitmap does");
        }
        return b;
    }

    /** Either the header or the body may count each edge twice. Call this once the graph is complete. */
    static void checkEdgeCount(GraphSink sink, long headerLine, long claimed, long listed) throws BadInput {
        if (listed == claimed) {
            return;
        }
        String mismatch = "the header promises " + claimed + " edges and the file lists " + listed;
        long distinct = sink.build().edgeCount() + (long) sink.selfLoops();
        if (listed < claimed && (2 * listed != claimed || distinct != listed)) {
            throw new BadInput(
                    headerLine,
                    "truncated",
                    mismatch + ", so it looks truncated",
                    "get a complete copy, or correct the header");
        } else if (listed > claimed && distinct != claimed && listed != 2 * claimed) {
            sink.notes().add(headerLine, "edge-count-differs", mismatch + "; all were read");
        }
    }
}
