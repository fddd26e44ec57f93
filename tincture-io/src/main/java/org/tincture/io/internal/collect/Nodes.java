package org.tincture.io.internal.collect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tincture.Graph;
import org.tincture.GraphBuilder;
import org.tincture.Remedy;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Settings;

/** The declarations of vertices, with their labels and positions. An edge may name a vertex before it is declared. */
public final class Nodes {
    private final GraphBuilder builder;
    private final Notes notes;
    private final BitSet declared = new BitSet();
    private final Ints order = new Ints();
    private final Ints firstLines = new Ints();
    private final List<@Nullable String> labels = new ArrayList<>();
    private final Positions positions = new Positions();
    private boolean prefersLabels;

    Nodes(GraphBuilder builder, Notes notes) {
        this.builder = builder;
        this.notes = notes;
    }

    /** The vertex that an edge names. */
    public int mention(String id, long line) {
        int vertex = builder.vertex(id);
        seen(vertex, line);
        return vertex;
    }

    /** Records the line of a vertex, unless it or a later vertex has one. */
    public void seen(int vertex, long line) {
        while (firstLines.size() <= vertex) {
            firstLines.addLine(firstLines.size() == vertex ? line : 0);
        }
    }

    /** The line that first named a vertex, or 0 if that is not known. */
    public long firstLine(int vertex) {
        return vertex < firstLines.size() ? firstLines.get(vertex) : 0;
    }

    /** A repeated id is one vertex, unless the labels show that two were meant. */
    public int declare(String id, @Nullable String label, long line) throws BadInput {
        int vertex = mention(id, line);
        if (!declared.get(vertex)) {
            declared.set(vertex);
            order.add(vertex);
        } else if (label != null && !label.equals(labelOr(vertex, label))) {
            throw new BadInput(line, "repeated-id", "two vertices have the id " + Notes.quote(id), "give each its own");
        } else if (notes.isNew("repeated id")) {
            notes.add(
                    line,
                    "id-declared-again",
                    "the id " + Notes.quote(id) + " is declared again; repeats were read as one vertex");
        }
        label(vertex, label);
        return vertex;
    }

    public boolean isDeclared(int vertex) {
        return declared.get(vertex);
    }

    public void label(int vertex, @Nullable String label) {
        if (label != null && !label.isBlank()) {
            putLabel(vertex, label);
        }
    }

    /** Gives a vertex the name that it is to have in the end, even a blank one. */
    public void rename(int vertex, String name) {
        putLabel(vertex, name);
        prefersLabels = true;
    }

    /** Lets labels be the names unless the user says otherwise, as is the custom of some formats. */
    public void preferLabels() {
        prefersLabels = true;
    }

    /** The y axis points up. NaN stands for unknown. */
    public void place(int vertex, double x, double y) {
        positions.put(vertex, x, y);
    }

    /** Refuses an edge to a vertex that was never declared. */
    public void requireDeclared() throws BadInput {
        int vertex = declared.nextClearBit(0);
        if (vertex < builder.vertexCount()) {
            throw new BadInput(
                    firstLine(vertex), "undeclared-vertex", undeclared(vertex), "declare it, or correct the edge");
        }
    }

    /** Keeps the vertices that were never declared, with a note. */
    public void noteUndeclared() {
        int vertex = declared.nextClearBit(0);
        if (vertex < builder.vertexCount()) {
            int count = builder.vertexCount() - order.size();
            notes.add(
                    firstLine(vertex),
                    "vertices-added",
                    undeclared(vertex) + "; such vertices were added, " + count + " in all");
        }
    }

    private String undeclared(int vertex) {
        return "an edge ends at " + Notes.quote(builder.name(vertex)) + ", which is not declared";
    }

    /** Decides whether labels replace ids as names, and keeps the names distinct if they do. */
    Graph named(Graph graph, @Nullable Boolean wanted) {
        if (wanted == null ? !prefersLabels : !wanted) {
            return graph;
        } else if (labels.isEmpty()) {
            if (wanted != null) {
                notes.add(0, "no-labels", "the file has no labels, so ids are the names");
            }
            return graph;
        }
        List<String> names = new ArrayList<>();
        Set<String> taken = new LinkedHashSet<>();
        Set<String> shared = new LinkedHashSet<>();
        for (int v = 0; v < graph.vertexCount(); v++) {
            String name = labelOr(v, graph.name(v));
            names.add(name);
            if (!taken.add(name)) {
                shared.add(name);
            }
        }
        if (wanted == null && !shared.isEmpty()) {
            notes.add(
                    0,
                    "repeated-label",
                    "several vertices have the label "
                            + Notes.quote(shared.iterator().next())
                            + ", so ids are the names; ",
                    Remedy.give(Settings.NAMES, "labels"),
                    " uses the labels, with ids to tell them apart");
            return graph;
        }
        for (int v = 0; v < names.size(); v++) {
            String name = names.get(v);
            if (shared.contains(name)) {
                do {
                    name += " (" + graph.name(v) + ")";
                } while (!taken.add(name));
                names.set(v, name);
            }
        }
        return graph.withNames(names);
    }

    private String labelOr(int vertex, String fallback) {
        String label = vertex < labels.size() ? labels.get(vertex) : null;
        return label == null ? fallback : label;
    }

    private void putLabel(int vertex, String label) {
        while (labels.size() <= vertex) {
            labels.add(null);
        }
        labels.set(vertex, label);
    }

    /** Whether the edges named the vertices in another order than the declarations. */
    boolean areOutOfOrder() {
        int inPlace = 0;
        while (inPlace < order.size() && order.get(inPlace) == inPlace) {
            inPlace++;
        }
        return inPlace < order.size();
    }

    /** The declared vertices in their order, and then the others. */
    int[] declaredOrder() {
        int[] all = Arrays.copyOf(order.toArray(), builder.vertexCount());
        for (int i = order.size(), v = declared.nextClearBit(0); i < all.length; v = declared.nextClearBit(v + 1)) {
            all[i++] = v;
        }
        return all;
    }

    /** The positions, if every vertex has one. */
    @Nullable
    Positions positions() {
        return positions.layOut(builder.vertexCount()) ? positions : null;
    }
}
