package org.tincture.io.internal.collect;

import java.io.InputStream;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tincture.Graph;
import org.tincture.GraphBuilder;
import org.tincture.Limits;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Token;

/** Where every parser puts its vertices and edges. It holds the rules on loops and on files with several graphs. */
public final class GraphSink {
    private final Hints hints;
    private final Notes notes;
    private final GraphBuilder builder = Graph.builder();
    private final BitSet looped = new BitSet();
    private final Nodes nodes;
    private @Nullable Cursor cursor;
    private long line;
    private int firstLoop = -1;
    private long firstLoopLine;
    private long graphs;
    private @Nullable Graph built;

    public GraphSink(Hints hints, Notes notes) {
        this.hints = hints;
        this.notes = notes;
        nodes = new Nodes(builder, notes);
    }

    public Hints hints() {
        return hints;
    }

    public Notes notes() {
        return notes;
    }

    /** For formats that declare their vertices one by one. */
    public Nodes nodes() {
        return nodes;
    }

    /** A cursor over the input, whose line the sink's own messages will name. */
    public Cursor open(InputStream in) {
        cursor = new Cursor(in);
        return cursor;
    }

    /** Sets the line for the sink's messages, in place of a cursor's. */
    public void at(long line) {
        cursor = null;
        this.line = line;
    }

    public long line() {
        return cursor == null ? line : cursor.line();
    }

    public int vertex(Token name) {
        int number = name.canonical();
        return number >= 0 ? builder.numberedVertex(number) : builder.vertex(name.text());
    }

    public int vertex(String name) {
        return builder.vertex(name);
    }

    public int numbered(int name) {
        return builder.numberedVertex(name);
    }

    public int vertexCount() {
        return builder.vertexCount();
    }

    /** The vertex with this name, or -1. */
    public int indexOf(String name) {
        return builder.indexOf(name);
    }

    /** Adds the vertices that a header promises, named from {@code first} on, if they fit with its edges. */
    public void addNumbered(int first, long count, long edges) {
        Limits.requireRoom(count, edges);
        for (int i = 0; i < count; i++) {
            builder.numberedVertex(first + i);
        }
    }

    /** The vertex for a number that must lie in 1 to {@code count}. */
    public int inRange(long number, long count) throws BadInput {
        if (number < 1 || number > count) {
            throw new BadInput(
                    line(),
                    "vertex " + number + " is out of range, as the header allows 1 to " + count,
                    "correct the line or the header");
        }
        return (int) (number - 1);
    }

    public void edge(int first, int second) {
        if (first != second) {
            builder.addEdge(first, second);
            return;
        }
        looped.set(first);
        if (firstLoop < 0) {
            firstLoop = first;
            firstLoopLine = line();
        }
    }

    /** An entry of a matrix: like an edge, but the diagonal is no cause for a warning. */
    public void entry(int row, int column) {
        if (row == column) {
            looped.set(row);
        } else {
            builder.addEdge(row, column);
        }
    }

    /** Marks the start of a graph in a file that may hold several, and tells whether it is the one to read. */
    public boolean nextGraph() {
        return ++graphs == Math.max(hints.graphIndex(), 1);
    }

    /** The graph, with its vertices as first seen. Nothing may be added afterwards. */
    public Graph build() {
        if (built == null) {
            built = builder.build();
        }
        return built;
    }

    /** The number of vertices that had a loop. */
    public int selfLoops() {
        return looped.cardinality();
    }

    /** Ends the reading, and gives the graph its final order and names. */
    public Drawn finish() throws BadInput {
        at(0);
        long found = Math.max(graphs, 1);
        if (hints.graphIndex() > found) {
            throw new BadInput(
                    0, "there is no graph number " + hints.graphIndex(), "--graph-index may be 1 to " + found);
        } else if (hints.graphIndex() == 0 && found > 1) {
            notes.add(0, "the file holds " + found + " graphs, and the first was read; --graph-index picks another");
        }
        Graph named = nodes.named(build(), hints.labels());
        if (firstLoop >= 0) {
            String name = Notes.quote(named.name(firstLoop));
            if (hints.refuseLoops()) {
                throw new BadInput(
                        firstLoopLine, "vertex " + name + " has a self-loop", "remove it, or use --loops drop");
            }
            String count = selfLoops() == 1 ? "1 self-loop," : selfLoops() + " self-loops, the first";
            notes.add(firstLoopLine, "dropped " + count + " at vertex " + name + "; --loops error refuses loops");
        }
        return nodes.inDeclaredOrder(named);
    }
}
