package org.tincture.io.internal.collect;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tincture.Graph;
import org.tincture.GraphBuilder;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;

/** The declarations of vertices, with their labels and positions. An edge may name a vertex before it is declared. */
public final class Nodes {
    private final GraphBuilder builder;
    private final Notes notes;
    private final BitSet declared = new BitSet();
    private final Ints order = new Ints();
    private final Ints firstLines = new Ints();
    private final Labels labels = new Labels();
    private final Positions positions = new Positions();

    Nodes(GraphBuilder builder, Notes notes) {
        this.builder = builder;
        this.notes = notes;
    }

    /** The vertex that an edge names. */
    public int mention(String id, long line) {
        int vertex = builder.vertex(id);
        if (vertex == firstLines.size()) {
            firstLines.addLine(line);
        }
        return vertex;
    }

    /** A repeated id is one vertex, unless the labels show that two were meant. */
    public int declare(String id, @Nullable String label, long line) throws BadInput {
        int vertex = mention(id, line);
        if (!declared.get(vertex)) {
            declared.set(vertex);
            order.add(vertex);
        } else if (label != null && !label.equals(labels.get(vertex, label))) {
            throw new BadInput(line, "two vertices have the id " + Notes.quote(id), "give each its own");
        } else if (notes.isNew("repeated id")) {
            notes.add(line, "the id " + Notes.quote(id) + " is declared again; repeats were read as one vertex");
        }
        label(vertex, label);
        return vertex;
    }

    public boolean isDeclared(int vertex) {
        return declared.get(vertex);
    }

    public void label(int vertex, @Nullable String label) {
        if (label != null && !label.isBlank()) {
            labels.put(vertex, label);
        }
    }

    /** Gives a vertex the name that it is to have in the end, even a blank one. */
    public void rename(int vertex, String name) {
        labels.put(vertex, name);
        labels.prefer();
    }

    /** Lets labels be the names unless the user says otherwise, as is the custom of some formats. */
    public void preferLabels() {
        labels.prefer();
    }

    /** The y axis points up. NaN stands for unknown. */
    public void place(int vertex, double x, double y) {
        positions.put(vertex, x, y);
    }

    /** Refuses an edge to a vertex that was never declared. */
    public void requireDeclared() throws BadInput {
        int vertex = declared.nextClearBit(0);
        if (vertex < builder.vertexCount()) {
            throw new BadInput(firstLines.get(vertex), undeclared(vertex), "declare it, or correct the edge");
        }
    }

    /** Keeps the vertices that were never declared, with a note. */
    public void noteUndeclared() {
        int vertex = declared.nextClearBit(0);
        if (vertex < builder.vertexCount()) {
            int count = builder.vertexCount() - order.size();
            notes.add(firstLines.get(vertex), undeclared(vertex) + "; such vertices were added, " + count + " in all");
        }
    }

    private String undeclared(int vertex) {
        return "an edge ends at " + Notes.quote(builder.name(vertex)) + ", which is not declared";
    }

    Graph named(Graph graph, @Nullable Boolean wantLabels) {
        return labels.applyTo(graph, wantLabels, notes);
    }

    /** Renumbers the vertices if edges named them in another order than the declarations. */
    Drawn inDeclaredOrder(Graph graph) {
        int count = graph.vertexCount();
        boolean placed = positions.layOut(count);
        int inPlace = 0;
        while (inPlace < order.size() && order.get(inPlace) == inPlace) {
            inPlace++;
        }
        if (inPlace == order.size()) {
            return new Drawn(graph, placed ? positions : null);
        }
        for (int v = declared.nextClearBit(0); v < count; v = declared.nextClearBit(v + 1)) {
            order.add(v);
        }
        GraphBuilder reordered = Graph.builder();
        Positions moved = new Positions();
        int[] rank = new int[count];
        for (int v : order.toArray()) {
            rank[v] = reordered.vertex(graph.name(v));
            if (placed) {
                moved.put(rank[v], positions.x(v), positions.y(v));
            }
        }
        graph.forEachEdge((u, v) -> reordered.addEdge(rank[u], rank[v]));
        return new Drawn(reordered.build(), placed ? moved : null);
    }
}
