package org.tincture.io.internal.format.metis;

import java.io.IOException;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.format.EdgeCount;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Token;
import org.tincture.io.internal.source.Source;

/** METIS and Chaco graphs: a header, then one line of neighbors for each vertex, which is blank if it has none. */
final class MetisParser {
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

    static void parse(Source source, GraphSink sink) throws IOException {
        MetisParser parser = new MetisParser(sink.open(source.text()), sink);
        sink.listsBothEnds();
        parser.readHeader();
        parser.checkTotals(parser.readVertices());
    }

    /** How many numbers precede the neighbors, given the digits of fmt (size, vertex weights, edge weights) and ncon. */
    static long leadingValues(long format, long constraints) {
        return format / 100 + (format / 10 % 10 == 1 ? Math.max(constraints, 1) : 0);
    }

    static boolean isFormat(long format) {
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
                    format + " is no METIS format code, which has up to three digits 0 or 1",
                    "correct it, or name the format with --input-format");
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
                    "there are more lines than the header's " + vertices + " vertices (a blank line is a vertex)",
                    "correct the file, or name the format with --input-format");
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
                    "some edges are listed at one end only, so the file is truncated, has a stray blank line or is not METIS",
                    "correct it, or name the format with --input-format");
        } else if (!symmetric) {
            sink.notes().add(headerLine, "some edges are listed at one end only; all were read");
        } else if (entries != edges) {
            EdgeCount.check(sink, headerLine, edges, (entries + sink.selfLoops()) / 2);
        }
    }

    private static long hash(int low, int high) {
        long mixed = (((long) low << 32) | high) * 0x9e3779b97f4a7c15L;
        mixed = (mixed ^ (mixed >>> 32)) * 0xd6e8feb86659fd93L;
        return mixed ^ (mixed >>> 32);
    }
}
