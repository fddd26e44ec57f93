package org.tincture.io.internal.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.tincture.Remedy;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.scan.Token;

/** METIS and Chaco graphs: a header, then one line of neighbors for each vertex, which is blank if it has none. */
public final class MetisParser {
    public static final Format FORMAT = new Format() {
        @Override
        public boolean hasShape(Head head, boolean named) throws IOException {
            return Symmetry.fits(head, named);
        }

        @Override
        public boolean resemblesATable() {
            return true;
        }

        @Override
        public void read(Intake intake) throws IOException {
            GraphSink sink = intake.sink();
            MetisParser parser = new MetisParser(sink.open(intake.source().text()), sink);
            sink.listsBothEnds();
            parser.readHeader();
            parser.checkTotals(parser.readVertices());
        }
    };

    private static final String COMMENTS = "%#";

    private final GraphSink sink;
    private final Cursor in;
    private long headerLine;
    private long vertices;
    private long edges;
    private long valuesPerVertex;
    private boolean edgeWeights;
    private long entries;

    /** Sums a hash of each entry, with its sign for a direction, and so is 0 if every edge is listed at both ends. */
    private long imbalance;

    private MetisParser(Cursor in, GraphSink sink) {
        this.sink = sink;
        this.in = in;
    }

    /** How many numbers precede the neighbors, given the digits of fmt (size, vertex weights, edge weights) and ncon. */
    private static long leadingValues(long format, long constraints) {
        return format / 100 + (format / 10 % 10 == 1 ? Math.max(constraints, 1) : 0);
    }

    private static boolean isFormat(long format) {
        return format >= 0 && format <= 111 && format % 10 <= 1 && format / 10 % 10 <= 1;
    }

    private void readHeader() throws IOException {
        in.skipToContent(COMMENTS);
        headerLine = in.line();
        vertices = in.natural("the number of vertices");
        edges = in.natural("the number of edges");
        long format = in.hasWord() ? in.natural("a format code") : 0;
        if (!isFormat(format)) {
            throw new BadInput(
                    headerLine,
                    "bad-header",
                    format + " is no METIS format code, which has up to three digits 0 or 1",
                    "correct it, or name the format with ",
                    Remedy.give(Settings.INPUT_FORMAT));
        }
        valuesPerVertex = leadingValues(format, in.hasWord() ? in.natural("the number of vertex weights") : 1);
        edgeWeights = format % 10 == 1;
        sink.addNumbered(1, vertices, edges);
        in.skipLine();
    }

    private int readVertices() throws IOException {
        int vertex = 0;
        for (; vertex < vertices && in.peek() != Cursor.END; in.skipLine()) {
            if (!in.hasWord() || COMMENTS.indexOf(in.peek()) < 0) {
                readNeighbors(vertex++);
            }
        }
        if (in.skipToContent(COMMENTS)) {
            throw new BadInput(
                    in.line(),
                    "more-than-declared",
                    "there are more lines than the header's " + vertices + " vertices (a blank line is a vertex)",
                    "correct the file, or name the format with ",
                    Remedy.give(Settings.INPUT_FORMAT));
        }
        return vertex;
    }

    private void readNeighbors(int vertex) throws IOException {
        for (long i = 0; i < valuesPerVertex; i++) {
            skipWeight();
        }
        while (in.hasWord()) {
            int neighbor = sink.inRange(in.natural("a vertex number"), vertices);
            sink.edge(vertex, neighbor);
            entries++;
            imbalance +=
                    Integer.signum(neighbor - vertex) * hash(Math.min(vertex, neighbor), Math.max(vertex, neighbor));
            if (edgeWeights) {
                skipWeight();
            }
        }
    }

    private void skipWeight() throws IOException {
        Token weight = in.word();
        if (Double.isNaN(weight.decimal())) {
            throw in.expected("a weight", weight);
        }
    }

    private void checkTotals(int lines) throws BadInput {
        boolean symmetric = imbalance == 0;
        // Editors drop blank lines at the end, so missing lines are fine if no edge is missing with them.
        if (lines < vertices && !(symmetric && entries >= 2 * edges)) {
            throw BadInput.truncated(in.line(), "the file ends after " + lines + " of " + vertices + " vertices");
        } else if (!symmetric && entries != edges) {
            throw new BadInput(
                    headerLine,
                    "one-sided-edges",
                    "some edges are listed at one end only, so the file is truncated, has a stray blank line or is not METIS",
                    "correct it, or name the format with ",
                    Remedy.give(Settings.INPUT_FORMAT));
        } else if (!symmetric) {
            sink.notes()
                    .add(headerLine, "one-sided-edges-read", "some edges are listed at one end only; all were read");
        } else if (entries != edges) {
            DimacsParser.checkEdgeCount(sink, headerLine, edges, (entries + sink.selfLoops()) / 2);
        }
    }

    private static long hash(int low, int high) {
        long mixed = (((long) low << 32) | high) * 0x9e3779b97f4a7c15L;
        mixed = (mixed ^ (mixed >>> 32)) * 0xd6e8feb86659fd93L;
        return mixed ^ (mixed >>> 32);
    }

    /** METIS has no signature. What gives it away is that line i names j exactly when line j names i. */
    private static final class Symmetry {
        /** So many edges listed at both ends are no accident of an edge list. */
        private static final int CONVINCING_PAIRS = 6;

        private final Set<Long> awaited = new LinkedHashSet<>();
        private final Set<Integer> widths = new LinkedHashSet<>();
        private long vertices;
        private long edges;
        private int lines;
        private long entries;
        private int pairs;

        /** If the file is named as METIS files are, only a plain edge list counts against it. */
        static boolean fits(Head head, boolean named) throws IOException {
            Symmetry evidence = new Symmetry();
            Cursor in = head.cursor();
            long[] header = in.skipToContent("%#") ? numbers(in) : new long[0];
            if (header.length < 2
                    || header.length > 4
                    || Arrays.stream(header).min().orElse(0) < 0) {
                return false;
            }
            long format = header.length > 2 ? header[2] : 0;
            if (!isFormat(format)) {
                return false;
            }
            evidence.vertices = header[0];
            evidence.edges = header[1];
            long leading = leadingValues(format, header.length > 3 ? header[3] : 1);
            if (!evidence.isSymmetric(in, leading, format % 10 == 1 ? 2 : 1)) {
                return named && !isRectangular(head);
            }
            return named || evidence.convinces(head.whole());
        }

        private boolean isSymmetric(Cursor in, long leading, int stride) throws IOException {
            Map<Long, Integer> owed = new LinkedHashMap<>();
            while (in.peek() != Cursor.END) {
                if (in.hasWord() && in.peek() == '%') {
                    in.skipLine();
                    continue;
                }
                long[] row = numbers(in);
                if (lines >= vertices && row.length == 0) {
                    continue;
                }
                long vertex = ++lines;
                widths.add(row.length);
                int pairsBefore = pairs;
                for (long i = leading; i < row.length; i += stride) {
                    long neighbor = row[(int) i];
                    entries++;
                    boolean answers = neighbor < vertex && awaited.remove((neighbor << 32) + vertex);
                    if (answers) {
                        pairs++;
                    } else if (neighbor <= vertex || neighbor > vertices) {
                        return false;
                    } else if (awaited.add((vertex << 32) + neighbor)) {
                        owed.merge(neighbor, 1, Integer::sum);
                    }
                }
                if (vertex > vertices || leading > row.length || pairs - pairsBefore != owed.getOrDefault(vertex, 0)) {
                    return false;
                }
            }
            return true;
        }

        private boolean convinces(boolean whole) {
            if (!whole) {
                return pairs > 0 || widths.size() > 2;
            }
            boolean complete = awaited.isEmpty() && lines > 0 && (entries == 2 * edges || entries == edges);
            return complete || pairs >= CONVINCING_PAIRS;
        }

        /** Whether the rows below the header all have two fields, or all three. */
        private static boolean isRectangular(Head head) throws IOException {
            Cursor in = head.cursor();
            in.skipToContent("%#");
            in.skipLine();
            Set<Integer> widths = new LinkedHashSet<>();
            while (in.skipToContent("%#")) {
                widths.add(numbers(in).length);
            }
            return widths.equals(Set.of(2)) || widths.equals(Set.of(3));
        }

        /** The numbers of a line, with -1 for any other word. */
        private static long[] numbers(Cursor in) throws IOException {
            LongStream.Builder numbers = LongStream.builder();
            while (in.hasWord()) {
                numbers.add(in.word().natural());
            }
            in.skipLine();
            return numbers.build().toArray();
        }
    }
}
