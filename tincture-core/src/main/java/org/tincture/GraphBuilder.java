package org.tincture;

import java.util.BitSet;
import java.util.Locale;
import java.util.Objects;
import org.tincture.internal.graph.EdgeLog;
import org.tincture.internal.graph.NameTable;

/**
 * Collects vertices and edges for a {@link Graph}. Vertices are numbered from 0 as they are first named. Direction
 * is ignored and repeated edges merge, unless they are kept. Any method throws {@link LimitException} once the graph outgrows the
 * {@link Limits}. Not safe to share between threads.
 */
public final class GraphBuilder {
    private static final int BETWEEN_ROOM_CHECKS = 1 << 16;

    private final NameTable names = new NameTable();
    private final EdgeLog edges = new EdgeLog();
    private final BitSet looped = new BitSet();
    private boolean keepsRepeats;
    private boolean keepsLoops;

    GraphBuilder() {}

    /** Makes each repeat of an edge an edge of its own, which gets its own color in an edge coloring. */
    public GraphBuilder keepRepeats() {
        keepsRepeats = true;
        return this;
    }

    /** Lets an edge join a vertex to itself, which leaves the graph no coloring. A vertex keeps at most one loop. */
    public GraphBuilder keepLoops() {
        keepsLoops = true;
        return this;
    }

    /** Returns the vertex with this name, adding it if it is new. Names are compared as text. */
    public int vertex(String name) {
        int known = names.find(name);
        return known >= 0 ? known : added(names.add(checkedName(name)));
    }

    /** Does what {@code vertex(Integer.toString(number))} does, without making the text. */
    public int numberedVertex(int number) {
        if (number < 0) {
            return vertex(Integer.toString(number));
        }
        int known = names.find(number);
        return known >= 0 ? known : added(names.add(number));
    }

    /** Does what {@link #numberedVertex} does for each of many numbers, and sooner. A few dozen at a time are best. */
    public int[] numberedVertices(int[] numbers) {
        int[] vertices = names.findAtOnce(numbers);
        for (int i = 0; i < vertices.length; i++) {
            if (vertices[i] < 0) {
                vertices[i] = numberedVertex(numbers[i]);
            }
        }
        return vertices;
    }

    /**
     * Does what {@link #vertex(String)} does for each of many names, and sooner. Name i is the UTF-8 text from {@code
     * bounds[2 * i]} up to {@code bounds[2 * i + 1]}. A few dozen names at a time are best.
     */
    public int[] vertices(byte[] utf8, int[] bounds) {
        int[] vertices = names.findOrAdd(utf8, bounds, Limits.maxNameLength(), this::vertex);
        requireRoom();
        return vertices;
    }

    /** Returns the vertex with this name, or -1 if there is none yet. */
    public int indexOf(String name) {
        return names.find(name);
    }

    /** Returns the name of a vertex. */
    public String name(int vertex) {
        return names.text(Objects.checkIndex(vertex, names.size()));
    }

    /** Returns the number of vertices so far. */
    public int vertexCount() {
        return names.size();
    }

    /**
     * Joins the vertices with these names, adding those that are new.
     *
     * @throws IllegalArgumentException if the names are equal, unless {@link #keepLoops()} was called
     */
    public GraphBuilder addEdge(String first, String second) {
        return addEdge(vertex(first), vertex(second));
    }

    /**
     * Joins two vertices that have been added, given by their numbers from 0.
     *
     * @throws IllegalArgumentException if they are the same, unless {@link #keepLoops()} was called
     */
    public GraphBuilder addEdge(int first, int second) {
        Objects.checkIndex(first, names.size());
        Objects.checkIndex(second, names.size());
        if (first == second && keepsLoops) {
            looped.set(first);
            return this;
        } else if (first == second) {
            throw new IllegalArgumentException("an edge joins vertex " + name(first) + " to itself");
        }
        edges.add(first, second);
        if (edges.size() % BETWEEN_ROOM_CHECKS == 0) {
            requireRoom();
        }
        return this;
    }

    /** Returns the graph so far. The builder can go on. */
    public Graph build() {
        requireRoom();
        int[] loops = looped.isEmpty() ? new int[0] : looped.stream().toArray();
        return new Graph(edges.toAdjacency(names.size()), names.names(), edges.snapshot(), keepsRepeats, loops);
    }

    static String checkedName(String name) {
        if (name.length() > Limits.maxNameLength()) {
            throw new LimitException(String.format(
                    Locale.ROOT,
                    "a name of %,d characters is longer than the limit of %,d",
                    name.length(),
                    Limits.maxNameLength()));
        }
        return name;
    }

    private int added(int vertex) {
        if (names.size() % BETWEEN_ROOM_CHECKS == 0) {
            requireRoom();
        }
        return vertex;
    }

    private void requireRoom() {
        Limits.requireRoom(names.size(), edges.size());
    }
}
