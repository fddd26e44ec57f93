package org.tincture.internal.model;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.tincture.internal.graph.Adjacency;

/** What every method solves: give each vertex a color of its palette, with adjacent vertices different. */
public record Instance(Adjacency graph, Lists lists) {
    /** The instance with k colors and no lists. */
    public static Instance free(Adjacency graph, int k) {
        return new Instance(graph, Lists.free(k));
    }

    public int size() {
        return graph.vertexCount();
    }

    /** The number of colors, k. */
    public int colors() {
        return lists.colors();
    }

    /** The same instance with each vertex v renumbered to {@code position[v]}. */
    public Instance renumbered(int[] position) {
        return new Instance(graph.renumbered(position), lists.renumbered(position));
    }

    /** The instance on the vertices {@code from} to {@code to - 1}, numbered from 0, which no edge may leave. */
    public Instance slice(int from, int to) {
        return new Instance(graph.slice(from, to), lists.slice(from, to));
    }

    /** The number of vertices and edges, in which linear work is priced. */
    public long units() {
        return (long) size() + graph.edgeCount();
    }

    /** Whether nothing tells the colors apart, so that every renaming of a coloring is one too. */
    public boolean areColorsAlike() {
        return lists.isFree();
    }

    /** The instance on these ascending vertices, numbered from 0. */
    public Instance induced(int[] vertices) {
        int[] number = new int[size()];
        Arrays.fill(number, -1);
        for (int i = 0; i < vertices.length; i++) {
            number[vertices[i]] = i;
        }
        return induced(vertices, number);
    }

    /** The same, given the new number of each of the vertices, and a negative one for their other neighbors. */
    public Instance induced(int[] vertices, int[] number) {
        if (vertices.length == size()) {
            return this;
        }
        Adjacency induced = Adjacency.of(vertices.length, sink -> {
            for (int i = 0; i < vertices.length; i++) {
                for (int p = graph.start[vertices[i]]; p < graph.start[vertices[i] + 1]; p++) {
                    if (number[graph.target[p]] > i) {
                        sink.edge(i, number[graph.target[p]]);
                    }
                }
            }
        });
        return new Instance(
                induced, lists.isFree() ? lists : Lists.of(colors(), vertices.length, i -> lists.of(vertices[i])));
    }

    public void writeTo(DataOutput out) throws IOException {
        out.writeInt(colors());
        out.writeInt(size());
        out.writeInt(graph.edgeCount());
        for (int v = 0; v < size(); v++) {
            for (int p = graph.start[v]; p < graph.start[v + 1] && graph.target[p] < v; p++) {
                out.writeInt(graph.target[p]);
                out.writeInt(v);
            }
        }
        out.writeBoolean(lists.isFree());
        for (int v = 0; v < size() && !lists.isFree(); v++) {
            Palette palette = lists.of(v);
            out.writeBoolean(palette.listsAllowed());
            out.writeInt(palette.listedCount());
            for (int i = 0; i < palette.listedCount(); i++) {
                out.writeInt(palette.listed(i));
            }
        }
    }

    public static Instance read(ByteBuffer in) {
        int k = in.getInt();
        int size = in.getInt();
        Adjacency graph = Adjacency.ofPairs(size, readInts(in, 2 * in.getInt()));
        if (in.get() != 0) {
            return free(graph, k);
        }
        Palette[] palettes = new Palette[size];
        for (int v = 0; v < size; v++) {
            boolean listsAllowed = in.get() != 0;
            int[] listed = readInts(in, in.getInt());
            palettes[v] = listsAllowed ? Palette.of(k, listed) : Palette.full(k).without(listed);
        }
        return new Instance(graph, Lists.of(k, size, v -> palettes[v]));
    }

    private static int[] readInts(ByteBuffer in, int count) {
        int[] values = new int[count];
        Arrays.setAll(values, i -> in.getInt());
        return values;
    }
}
