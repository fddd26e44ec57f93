package org.tincture;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.EdgeLog;
import org.tincture.internal.graph.NameTable;
import org.tincture.internal.graph.Names;

/**
 * An immutable undirected graph. Its vertices are the numbers 0 to {@code vertexCount() - 1}, and each has a distinct
 * name. Make one with {@link #builder()} or {@link Graphs}.
 *
 * <p>It has no loops and no repeated edges unless its builder was told to keep them. Then they count as edges and are
 * listed as edges, but add nothing to a vertex's neighbors or degree.
 */
public final class Graph {
    static final String NOT_FOUND =
            "-1 is what indexOf returns for an unknown name; use Graph.vertex(name), which gives the nearest match";

    private final Adjacency adjacency;
    private final Names names;

    /** The edges as the builder got them, repeats included; null where ascending order is meant. */
    private final @Nullable EdgeLog given;

    private final boolean keepsRepeats;
    /** The vertices with a loop, ascending. */
    private final int[] looped;

    private volatile @Nullable NameTable lookup;

    Graph(Adjacency adjacency, Names names, @Nullable EdgeLog given) {
        this(adjacency, names, given, false, new int[0]);
    }

    Graph(Adjacency adjacency, Names names, @Nullable EdgeLog given, boolean keepsRepeats, int[] looped) {
        this.adjacency = adjacency;
        this.names = names;
        this.given = given;
        this.keepsRepeats = keepsRepeats;
        this.looped = looped;
    }

    /** The graph with these edges and the names 1 to n. */
    static Graph of(Adjacency adjacency) {
        return new Graph(adjacency, Names.COUNTING, null);
    }

    /** Returns a builder that starts with the empty graph. */
    public static GraphBuilder builder() {
        return new GraphBuilder();
    }

    /** Takes the two ends of an edge. */
    @FunctionalInterface
    public interface EdgeConsumer {
        /** Takes the edge between these vertices. */
        void accept(int first, int second);
    }

    /** Returns the number of vertices. */
    public int vertexCount() {
        return adjacency.vertexCount();
    }

    /** Returns the number of edges. */
    public int edgeCount() {
        return adjacency.edgeCount() + keptRepeats() + looped.length;
    }

    /** Returns how many of the edges repeat an earlier one: 0 without {@link GraphBuilder#keepRepeats()}. */
    public int keptRepeats() {
        return keepsRepeats ? repeats() : 0;
    }

    /** Returns how many of the edges are loops: 0 without {@link GraphBuilder#keepLoops()}. */
    public int keptLoops() {
        return looped.length;
    }

    /** Returns the largest degree, or 0 if there is no vertex. */
    public int maxDegree() {
        return adjacency.maxDegree();
    }

    /** Returns the number of neighbors of a vertex. */
    public int degree(int vertex) {
        return adjacency.degree(checked(vertex));
    }

    /** Returns a neighbor of a vertex; positions 0 to {@code degree(vertex) - 1} give them in ascending order. */
    public int neighbor(int vertex, int position) {
        Objects.checkIndex(position, degree(vertex));
        return adjacency.target[adjacency.start[vertex] + position];
    }

    /** Returns whether an edge joins two vertices. */
    public boolean hasEdge(int first, int second) {
        return checked(first) == checked(second)
                ? Arrays.binarySearch(looped, first) >= 0
                : adjacency.adjacent(first, second);
    }

    /**
     * Lists each edge once: in the order and direction in which it was first added, or ascending for a family. Kept
     * repeats stand where they were added, and kept loops come last.
     */
    public void forEachEdge(EdgeConsumer consumer) {
        if (given == null) {
            adjacency.listTo(consumer::accept);
            return;
        }
        boolean hasRepeats = !keepsRepeats && repeats() > 0;
        BitSet seen = new BitSet();
        given.listTo((first, second) -> {
            if (hasRepeats) {
                int entry = adjacency.find(Math.min(first, second), Math.max(first, second));
                if (seen.get(entry)) {
                    return;
                }
                seen.set(entry);
            }
            consumer.accept(first, second);
        });
        for (int vertex : looped) {
            consumer.accept(vertex, vertex);
        }
    }

    /** Returns the name of a vertex. */
    public String name(int vertex) {
        return names.text(checked(vertex));
    }

    /** Returns the non-negative int that prints as exactly the name of a vertex, or -1. It makes no text. */
    public int nameAsNumber(int vertex) {
        return names.number(checked(vertex));
    }

    /** Returns the vertex with this name, or -1. The first call may build an index of the names. */
    public int indexOf(String name) {
        if (names.isCounting()) {
            int number = Names.parse(name);
            return number >= 1 && number <= vertexCount() ? number - 1 : -1;
        }
        NameTable table = lookup;
        if (table == null) {
            table = new NameTable();
            for (int v = 0; v < vertexCount(); v++) {
                table.add(names.text(v));
            }
            lookup = table;
        }
        return table.find(name);
    }

    /**
     * Returns the vertex with this name.
     *
     * @throws IllegalArgumentException if there is none; the message has the nearest match
     */
    public int vertex(String name) {
        int vertex = indexOf(name);
        if (vertex < 0) {
            List<String> known =
                    IntStream.range(0, vertexCount()).mapToObj(this::name).toList();
            throw new RefusedException(
                    Diagnostic.error("unknown-name", "there is no vertex \"", name, "\"", Spelling.nearest(name, known))
                            .at(new Diagnostic.Place("", 0, "", name)));
        }
        return vertex;
    }

    /**
     * Returns this graph with other names, one for each vertex in order.
     *
     * @throws IllegalArgumentException if two are equal, or their number is wrong
     */
    public Graph withNames(List<String> newNames) {
        if (newNames.size() != vertexCount()) {
            throw new RefusedException("name-count", newNames.size() + " names for " + vertexCount() + " vertices");
        }
        NameTable table = new NameTable();
        for (String name : newNames) {
            if (table.find(name) >= 0) {
                throw new RefusedException("repeated-name", "two vertices are named " + name);
            }
            table.add(GraphBuilder.checkedName(name));
        }
        return new Graph(adjacency, table.names(), given, keepsRepeats, looped);
    }

    @Override
    public String toString() {
        return "Graph with " + vertexCount() + " vertices and " + edgeCount() + " edges";
    }

    Adjacency adjacency() {
        return adjacency;
    }

    /** The first vertex with a loop, or -1. */
    int firstLooped() {
        return looped.length == 0 ? -1 : looped[0];
    }

    private int repeats() {
        return given == null ? 0 : given.size() - adjacency.edgeCount();
    }

    private int checked(int vertex) {
        return checkIndex(vertex, vertexCount());
    }

    /** The number of a vertex or an item, if there is such a one. */
    static int checkIndex(int index, int size) {
        if (index == -1) {
            throw new IndexOutOfBoundsException(NOT_FOUND);
        }
        return Objects.checkIndex(index, size);
    }
}
