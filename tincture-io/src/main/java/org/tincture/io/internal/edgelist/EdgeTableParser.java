package org.tincture.io.internal.edgelist;

import java.io.IOException;
import java.util.stream.IntStream;
import org.tincture.Limits;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.Hints;
import org.tincture.io.internal.collect.Sides;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Row;
import org.tincture.io.internal.scan.Rows;
import org.tincture.io.internal.scan.Sample;
import org.tincture.io.internal.scan.Source;
import org.tincture.io.internal.scan.Token;

/** Edge lists, CSV and TSV: a row is an edge, or a vertex if it has one name. */
public final class EdgeTableParser {
    private static final int BATCH = 1024;

    private final GraphSink sink;
    private final Sample sample;
    private final Layout layout;
    private final Comments comments;
    private final Cursor in;
    private final Rows rows;
    private final Spellings spellings;
    private final RowChecks checks;
    /** How often edges name each of the first two vertices, which may turn out to be a header. */
    private final long[] mentions = new long[2];

    private long edgeRows;
    private boolean anyRow;

    private EdgeTableParser(Source source, Sample sample, GraphSink sink) throws IOException {
        this.sink = sink;
        this.sample = sample;
        layout = Layout.of(sample, sink.hints(), sink.notes());
        comments = Comments.of(sample.comments());
        in = new Cursor(source.text());
        rows = new Rows(in, sample.delimiter());
        spellings = new Spellings(sink, sample.delimiter() != Rows.BLANKS);
        checks = new RowChecks(rows, layout, sample, sink);
    }

    /** Whether a row has the usual headings for the ends of edges. */
    public static boolean hasKnownHeader(Row row) {
        return HeaderWords.findEnds(row) != null;
    }

    /** Throws {@link HeaderFound} if the table has to be read again. */
    public static void parse(Source source, Sample sample, GraphSink sink) throws IOException {
        EdgeTableParser parser = new EdgeTableParser(source, sample, sink);
        parser.readRows();
        parser.finish();
    }

    private void readRows() throws IOException {
        for (int i = 0; i < layout.preamble().rows(); i++) {
            anyRow = rows.next();
        }
        if (comments.bipartite()) {
            Sides.note(sink, "the file is marked 'bip'");
        }
        boolean plain = layout.ends().equals(Ends.FIRST_TWO) && layout.width() == 2 && !comments.bipartite();
        int[] numbers = new int[BATCH];
        while (rows.nextRowOrComment()) {
            sink.at(rows.line());
            if (checks.admit()) {
                anyRow = true;
                addRow();
            }
            if (plain) {
                readNumberPairs(numbers);
            }
        }
    }

    private void addRow() throws BadInput {
        Token source = rows.field(layout.ends().source());
        Token target = rows.field(layout.ends().target());
        if (source.isEmpty() != target.isEmpty()) {
            checks.checkLoneName(source.isEmpty() ? target : source, source.isEmpty());
            spellings.vertex(source.isEmpty() ? target : source);
        } else if (!source.isEmpty()) {
            edgeRows++;
            if (comments.bipartite()) {
                sink.edge(sink.vertex(Sides.LEFT + source.text()), sink.vertex(Sides.RIGHT + target.text()));
            } else {
                addEdge(spellings.vertex(source), spellings.vertex(target));
            }
        }
    }

    private void addEdge(int source, int target) {
        if (source < mentions.length) {
            mentions[source]++;
        }
        if (target < mentions.length) {
            mentions[target]++;
        }
        sink.edge(source, target);
    }

    /** Large files are nearly all such pairs. Looking up a batch of names at once lets their cache misses overlap. */
    private void readNumberPairs(int[] numbers) throws IOException {
        char separator = sample.delimiter();
        for (int count = numbers.length; count == numbers.length; ) {
            long line = in.line();
            count = in.readNumberPairs(separator, numbers);
            for (int i = 0; i < count; i++) {
                numbers[i] = sink.numbered(numbers[i]);
            }
            for (int i = 0; i < count; i += 2) {
                if (numbers[i] == numbers[i + 1]) {
                    sink.at(line + i / 2);
                }
                addEdge(numbers[i], numbers[i + 1]);
            }
            edgeRows += count / 2;
        }
    }

    private void finish() throws IOException {
        Hints hints = sink.hints();
        checks.finish(edgeRows, in.line());
        if (!Boolean.FALSE.equals(hints.header())) {
            comments.checkEdges(edgeRows, sink.selfLoops());
        }
        if (!anyRow && comments.edges() != 0) {
            throw new BadInput(0, "the file has nothing but comments", "put names that start with # or % in quotes");
        } else if (edgeRows == 0) {
            sink.notes().add(0, "no row has two names, so the graph has no edges; --delimiter names the separator");
        }
        if (Boolean.TRUE.equals(hints.header()) && layout.preamble().header() == null) {
            addCountedVertices();
        }
        spellings.finish();
        boolean unmarked = hints.header() == null && layout.preamble().rows() == 0 && comments.edges() < 0;
        if (unmarked && edgeRows > 0 && !sample.rows().isEmpty() && !comments.bipartite()) {
            new FirstRow(sample, layout, sink.build(), sink.notes()).judge(edgeRows, mentions);
        }
    }

    /** Below a header "n m", numbers up to n that no edge names are vertices too. */
    private void addCountedVertices() {
        Counts counts = Counts.atTopOf(sample.rows());
        if (counts == null || counts.vertices() <= sink.vertexCount()) {
            return;
        }
        Limits.requireRoom(counts.vertices(), edgeRows);
        int first = sink.indexOf("0") >= 0 ? 0 : 1;
        long present = IntStream.range(first, first + (int) counts.vertices())
                .filter(number -> sink.indexOf(Integer.toString(number)) >= 0)
                .count();
        if (present == sink.vertexCount() && (counts.edges() >= 0 || counts.vertices() != edgeRows)) {
            sink.addNumbered(first, counts.vertices(), edgeRows);
        }
    }
}
