package org.tincture.io.internal.output;

import org.tincture.Graph;
import org.tincture.io.internal.encoding.Escapes;
import org.tincture.io.internal.encoding.Fields;
import org.tincture.io.internal.encoding.Utf8Output;

/** A graph without colors, as an edge list or in the DIMACS format. */
public final class GraphText {
    private GraphText() {}

    /** A vertex without edges comes before the first edge of a later one, so a list that was read keeps its order. */
    public static void writeEdgeList(Graph graph, Utf8Output out) {
        NamePrinter names = new NamePrinter(graph, Fields::spaced);
        var loners = new Object() {
            private int next;

            void writeBefore(int vertex) {
                for (; next < vertex; next++) {
                    if (graph.degree(next) == 0) {
                        names.print(next, out).ascii('\n');
                    }
                }
            }
        };
        out.text("# tincture edge list\n");
        graph.forEachEdge((first, second) -> {
            loners.writeBefore(Math.max(first, second));
            names.print(first, out).ascii(' ');
            names.print(second, out).ascii('\n');
        });
        loners.writeBefore(graph.vertexCount());
    }

    public static void writeDimacs(Graph graph, Utf8Output out) {
        for (int v = 0; v < graph.vertexCount(); v++) {
            if (graph.nameAsNumber(v) != v + 1) {
                out.text("c name ").number(v + 1L).text(" \"" + Escapes.json(graph.name(v)) + "\"\n");
            }
        }
        out.text("p edge " + graph.vertexCount() + " " + graph.edgeCount() + "\n");
        graph.forEachEdge((first, second) -> {
            out.ascii('e').ascii(' ').number(first + 1L);
            out.ascii(' ').number(second + 1L).ascii('\n');
        });
    }
}
