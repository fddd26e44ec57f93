package org.tincture.io.internal.table.layouts;

import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.Sides;
import org.tincture.io.internal.rows.PairBatch;
import org.tincture.io.internal.rows.PlainPairs;
import org.tincture.io.internal.scan.BadInput;

/** Adds the rows of a table of edges to the graph, and counts what is needed to judge the table at its end. */
final class EdgeTally implements PlainPairs.Taker {
    /** The rows with two names. */
    long edges;
    /** How often they name each of the first two vertices, which may turn out to be a header. */
    final long[] mentions = new long[2];

    private final GraphSink sink;
    private final boolean sides;
    private long loneNames;
    private long lastLoneLine;
    private long blankSources;
    private long firstBlankSourceLine;

    EdgeTally(GraphSink sink, boolean sides) {
        this.sink = sink;
        this.sides = sides;
        if (!sides) {
            sink.suggestSides();
        }
    }

    void add(String source, String target) {
        int first = source.isEmpty() ? -1 : sink.vertex(sides ? Sides.LEFT + source : source);
        int second = target.isEmpty() ? -1 : sink.vertex(sides ? Sides.RIGHT + target : target);
        if (first >= 0 && second >= 0) {
            add(first, second);
        } else if (first >= 0 || second >= 0) {
            loneNames++;
            lastLoneLine = sink.line();
            firstBlankSourceLine = first < 0 && blankSources++ == 0 ? sink.line() : firstBlankSourceLine;
        }
    }

    private void add(int first, int second) {
        edges++;
        if (first < mentions.length) {
            mentions[first]++;
        }
        if (second < mentions.length) {
            mentions[second]++;
        }
        sink.edge(first, second);
    }

    @Override
    public void take(PairBatch names, long line) {
        int[] ends = sides ? new int[0] : sink.vertices(names, line);
        for (int i = 0; i < names.count(); i += 2) {
            sink.at(line + i / 2);
            if (sides) {
                add(names.text(i), names.text(i + 1));
            } else {
                add(ends[i], ends[i + 1]);
            }
        }
    }

    /** The flag is empty if the user chose the columns. */
    void finish(long lastLine, String flag) throws BadInput {
        if (blankSources > edges / 2 + 1 && !flag.isEmpty()) {
            throw new BadInput(
                    firstBlankSourceLine,
                    blankSources + " rows leave their first end empty, as if it continued from above",
                    "fill it in; if each is a single vertex, use " + flag);
        } else if (blankSources > 0) {
            sink.notes().add(firstBlankSourceLine, "a row whose first end is empty was read as a single vertex");
        } else if (loneNames == 1 && edges > 0 && lastLoneLine == lastLine) {
            sink.notes()
                    .add(lastLine, "the last row has one name and no line end; check that the file is not truncated");
        }
    }
}
