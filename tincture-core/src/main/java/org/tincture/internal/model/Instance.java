package org.tincture.internal.model;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.tincture.internal.constraint.Constraint;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.constraint.Trackers;
import org.tincture.internal.graph.Adjacency;

/**
 * What every method solves: give each vertex a color of its palette, with adjacent vertices different, and keep the
 * constraints.
 *
 * @param constraints each has a member. They tie components together, and can tell colors apart
 * @param cliques quotas that the edges already enforce, so that a method may ignore them
 */
public record Instance(Adjacency graph, Lists lists, List<Constraint> constraints, List<Quota> cliques) {
    /** The instance without constraints. */
    public Instance(Adjacency graph, Lists lists) {
        this(graph, lists, List.of(), List.of());
    }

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
        return renumbered(graph.renumbered(position), lists.renumbered(position), v -> position[v]);
    }

    /** The instance on the vertices {@code from} to {@code to - 1}, numbered from 0, which no edge or constraint may leave. */
    public Instance slice(int from, int to) {
        return renumbered(graph.slice(from, to), lists.slice(from, to), v -> v < to ? v - from : -1);
    }

    /** The number of vertices and edges, in which linear work is priced. */
    public long units() {
        return (long) size() + graph.edgeCount();
    }

    /** Whether nothing tells the colors apart, so that every renaming of a coloring is one too. */
    public boolean areColorsAlike() {
        return lists.isFree() && constraints.stream().allMatch(Constraint::isUniform);
    }

    public boolean hasConstraints() {
        return !constraints.isEmpty();
    }

    /** Quotas that every coloring keeps. To keep them is not enough. */
    public List<Quota> impliedQuotas() {
        return constraints.stream()
                .flatMap(each -> each.impliedQuotas().stream())
                .toList();
    }

    /** Trackers of all its constraints, with no vertex colored. */
    public Trackers newTrackers() {
        return new Trackers(constraints, size(), colors());
    }

    /** The same vertices and constraints, with other edges and lists that allow no more colorings. */
    public Instance with(Adjacency newGraph, Lists newLists) {
        return new Instance(newGraph, newLists, constraints, cliques);
    }

    /** The same instance with k colors, where the colors are alike. */
    public Instance withColors(int k) {
        return with(graph, Lists.free(k));
    }

    /** The instance that is left if the constraints are ignored. */
    public Instance withoutConstraints() {
        return new Instance(graph, lists);
    }

    /** The graph with more edges, which connect the members of each constraint. Its components are independent. */
    public Adjacency ties() {
        return !hasConstraints()
                ? graph
                : Adjacency.of(size(), sink -> {
                    graph.listTo(sink);
                    for (Constraint constraint : constraints) {
                        int[] members = constraint.members();
                        for (int i = 1; i < members.length; i++) {
                            if (members[i - 1] != members[i]) {
                                sink.edge(members[i - 1], members[i]);
                            }
                        }
                    }
                });
    }

    /** The instance on these ascending vertices, numbered from 0. No constraint may leave them. */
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
        Lists own = lists.isFree() ? lists : Lists.of(colors(), vertices.length, i -> lists.of(vertices[i]));
        return renumbered(
                induced,
                own,
                v -> number[v] >= 0 && number[v] < vertices.length && vertices[number[v]] == v ? number[v] : -1);
    }

    /** Carries the constraints over to new numbers, which are negative for the vertices that are left out. */
    private Instance renumbered(Adjacency newGraph, Lists newLists, IntUnaryOperator number) {
        List<Constraint> kept = new ArrayList<>();
        for (Constraint constraint : constraints) {
            long inside = Arrays.stream(constraint.members())
                    .filter(v -> number.applyAsInt(v) >= 0)
                    .count();
            if (inside == constraint.members().length) {
                kept.add(constraint.renumbered(number));
            } else if (inside > 0) {
                throw new IllegalStateException("a constraint was cut in two");
            }
        }
        List<Quota> newCliques = new ArrayList<>();
        for (Quota clique : cliques) {
            newCliques.add(clique.renumbered(number));
        }
        newCliques.removeIf(clique -> clique.members().length < 2);
        return new Instance(newGraph, newLists, kept, newCliques);
    }

    /** Writes the graph and the lists. */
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
