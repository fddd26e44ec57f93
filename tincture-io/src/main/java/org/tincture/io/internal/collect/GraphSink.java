package org.tincture.io.internal.collect;

import java.io.InputStream;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tincture.Graph;
import org.tincture.GraphBuilder;
import org.tincture.Limits;
import org.tincture.Message;
import org.tincture.Remedy;
import org.tincture.Roster;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Settings;

/** Where every parser puts its vertices and edges. It holds the rules on loops, repeats and files with several graphs. */
public final class GraphSink {
    private final ReadOptions given;
    private final GraphOptions options;
    private final Notes notes;
    private final GraphBuilder builder;
    private final BitSet looped = new BitSet();
    private final Nodes nodes;
    private @Nullable Cursor cursor;
    private long line;
    private long listed;
    private long merged;
    private boolean fromBothEnds;
    private @Nullable String layout;
    private boolean defused;
    private boolean typed;
    private Message loopAdvice = Message.EMPTY;
    private int firstLoop = -1;
    private long lineOfFirstLoop;
    private long graphs;
    private @Nullable Graph built;
    private @Nullable SharedValues shared;

    /**
     * A finished graph.
     *
     * @param positions where the file puts its vertices, if it places them all
     * @param roster makes a table of what the vertices share, if the file is a table of groups
     */
    public record Finished(
            Graph graph,
            @Nullable Positions positions,
            @Nullable Supplier<Roster> roster) {}

    public GraphSink(ReadOptions given, Notes notes) {
        this.given = given;
        options = given.graph();
        this.notes = notes;
        builder = options.newBuilder();
        nodes = new Nodes(builder, notes);
    }

    public ReadOptions options() {
        return given;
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

    /** Says that the file is a table, whose names people may have typed: those that look the same are the same. */
    public void setLayout(String name, boolean typedNames) {
        layout = name;
        typed = typedNames;
    }

    /** What the rows of the table hold, such as "groups"; null for another format. */
    public @Nullable String layout() {
        return layout;
    }

    /** Says whether a name that looks like a formula may have been given an apostrophe. */
    public void setDefused(boolean mayBe) {
        defused = mayBe;
    }

    public void setSharedValues(SharedValues values) {
        shared = values;
    }

    /** Says that a loop may be an edge between two kinds of thing that share a name. */
    public void suggestSides() {
        loopAdvice = Message.of(
                "; if the two columns name different kinds of thing, use ", Remedy.give(Settings.SIDES, true));
    }

    /** Says that the format may name an edge from both of its ends, which is then no repeat. */
    public void listsBothEnds() {
        fromBothEnds = true;
    }

    public int vertex(String name) {
        return nodes.mention(name, line());
    }

    /** The vertices for numbers that stand two to a line, from this line on. */
    public int[] numbered(int[] names, long firstLine) {
        at(firstLine);
        return builder.numberedVertices(names);
    }

    /** The vertices for names that stand two to a line. The bounds say where each starts and ends in the bytes. */
    public int[] vertices(byte[] utf8, int[] bounds, long firstLine) {
        at(firstLine);
        int[] vertices = builder.vertices(utf8, bounds);
        for (int i = 0; i < vertices.length; i++) {
            nodes.seen(vertices[i], firstLine + i / 2);
        }
        return vertices;
    }

    public String name(int vertex) {
        return builder.name(vertex);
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
                    "vertex-out-of-range",
                    "vertex " + number + " is out of range, as the header allows 1 to " + count,
                    "correct the line or the header");
        }
        return (int) (number - 1);
    }

    public void edge(int first, int second) {
        if (first != second) {
            builder.addEdge(first, second);
            listed++;
            return;
        }
        addLoop(first, line());
        if (options.keepLoops()) {
            builder.addEdge(first, first);
        }
    }

    /** An entry of a matrix: like an edge, but the diagonal is dropped in silence. */
    public void entry(int row, int column) {
        listsBothEnds();
        if (row == column) {
            looped.set(row);
        } else {
            builder.addEdge(row, column);
        }
    }

    /** Counts repeats of an edge that the parser has merged itself. */
    public void countMerged(long repeats) {
        merged += repeats;
    }

    /** Marks the start of a graph in a file that may hold several, and tells whether it is the one to read. */
    public boolean nextGraph() {
        return ++graphs == Math.max(options.index(), 1);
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

    /** How many repeats of edges were merged, once the reading has ended. */
    public long mergedRepeats() {
        return merged;
    }

    /** Ends the reading, and gives the graph its final order and names. */
    public Finished finish() throws BadInput {
        at(0);
        long found = Math.max(graphs, 1);
        if (options.index() > found) {
            throw new BadInput(
                    0,
                    "no-such-graph",
                    "there is no graph number " + options.index(),
                    Remedy.give(Settings.GRAPH_INDEX),
                    " may be 1 to " + found);
        } else if (options.index() == 0 && found > 1) {
            notes.add(
                    0,
                    "several-graphs",
                    "the file holds " + found + " graphs, and the first was read; ",
                    Remedy.give(Settings.GRAPH_INDEX),
                    " picks another");
        }
        Graph named = nodes.named(build(), options.labels());
        NameNormalizer names = new NameNormalizer(named, nodes, notes);
        if (typed) {
            names.joinLookalikes();
        }
        // An export is taken as it stands.
        if (typed || layout == null || options.ignoreCase()) {
            names.compareCase(options.ignoreCase());
        }
        if (defused) {
            names.removeApostrophes();
        }
        boolean echoes = fromBothEnds && named.keptRepeats() > 0;
        Positions positions = nodes.positions();
        Graph graph = named;
        if (names.changesAny() || nodes.areOutOfOrder() || echoes) {
            GraphBuilder anew = options.newBuilder();
            int[] order = nodes.declaredOrder();
            int[] image = new int[order.length];
            for (int v : order) {
                image[v] = anew.vertex(names.name(v));
            }
            copyEdges(named, image, echoes, anew);
            graph = anew.build();
            positions = positions == null ? null : positions.moved(order, image);
        }
        reportLoops(named);
        if (!fromBothEnds) {
            merged += listed - (graph.edgeCount() - graph.keptLoops());
        }
        SharedValues values = shared;
        Graph whole = graph;
        // Few runs need the roster, so it is made on demand.
        return new Finished(graph, positions, values == null ? null : () -> values.toRoster(whole, names));
    }

    /** Adds the edges between the images of their ends. An echo is a mention that merely answers one from the other end. */
    private void copyEdges(Graph graph, int[] image, boolean dropsEchoes, GraphBuilder anew) {
        Map<Long, Integer> timesListed = new LinkedHashMap<>();
        graph.forEachEdge((u, v) -> {
            boolean loop = image[u] == image[v];
            if (loop && u != v) {
                addLoop(Math.min(u, v), nodes.firstLine(Math.max(u, v)));
                listed--;
            }
            boolean echo = dropsEchoes
                    && timesListed.merge((long) image[u] << 32 | image[v], 1, Integer::sum)
                            <= timesListed.getOrDefault((long) image[v] << 32 | image[u], 0);
            if (loop ? options.keepLoops() : !echo) {
                anew.addEdge(image[u], image[v]);
            }
        });
    }

    private void addLoop(int vertex, long line) {
        looped.set(vertex);
        if (firstLoop < 0) {
            firstLoop = vertex;
            lineOfFirstLoop = line;
        }
    }

    private void reportLoops(Graph graph) throws BadInput {
        if (firstLoop < 0 || options.keepLoops()) {
            return;
        }
        String name = Notes.quote(graph.name(firstLoop));
        if (options.loops() == GraphOptions.SelfLoops.REFUSE) {
            throw new BadInput(
                            lineOfFirstLoop,
                            "self-loop",
                            "vertex " + name + " has a self-loop",
                            "remove it, or use ",
                            Remedy.give(Settings.LOOPS, "drop"),
                            loopAdvice)
                    .about("", graph.name(firstLoop));
        }
        String count = selfLoops() == 1 ? "1 self-loop," : selfLoops() + " self-loops, the first";
        notes.addAbout(
                graph.name(firstLoop),
                lineOfFirstLoop,
                "loops-dropped",
                "dropped " + count + " at vertex " + name + "; ",
                Remedy.give(Settings.LOOPS, "error"),
                " refuses loops",
                loopAdvice);
    }
}
