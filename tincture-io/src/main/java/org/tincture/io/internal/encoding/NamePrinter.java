package org.tincture.io.internal.encoding;

import java.util.function.UnaryOperator;
import org.tincture.Graph;
import org.tincture.io.internal.encoding.Utf8Output.Snippet;

/** Prints the names of vertices. A number needs no escape and no memory; any other name is escaped once. */
public final class NamePrinter {
    private final Graph graph;
    private final UnaryOperator<String> escape;
    private Snippet[] encoded = {};

    public NamePrinter(Graph graph, UnaryOperator<String> escape) {
        this.graph = graph;
        this.escape = escape;
    }

    public Utf8Output print(int vertex, Utf8Output out) {
        int number = graph.nameAsNumber(vertex);
        return number >= 0 ? out.number(number) : out.put(text(vertex));
    }

    private Snippet text(int vertex) {
        if (encoded.length == 0) {
            encoded = new Snippet[graph.vertexCount()];
        }
        if (encoded[vertex] == null) {
            encoded[vertex] = new Snippet(escape.apply(graph.name(vertex)));
        }
        return encoded[vertex];
    }
}
