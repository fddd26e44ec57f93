package org.tincture.io.internal.encoding;

import org.tincture.Diagnostic;
import org.tincture.Graph;
import org.tincture.LimitException;

/** A graph without colors, in each format that it is exported in. */
public final class GraphText {
    private GraphText() {}

    public static void writeEdgeList(Graph graph, Utf8Output out) {
        writeRows(graph, new NamePrinter(graph, Fields::spaced), ' ', "\n", out.text("# tincture edge list\n"));
    }

    /** CSV or TSV, in which a vertex without edges has an empty target. */
    public static void writeDelimited(Graph graph, char delimiter, Utf8Output out) {
        for (int v = 0; v < graph.vertexCount(); v++) {
            if (graph.nameAsNumber(v) < 0 && Fields.isLostByTrimming(graph.name(v))) {
                throw new LimitException(Diagnostic.error(
                        "name-would-be-trimmed",
                        "a table cannot keep the name " + Escapes.jsonString(graph.name(v))
                                + ", since its cells are trimmed; use edgelist or json"));
            }
        }
        // Quoted as CSV even between tabs: a lone name with a comma would look like two.
        NamePrinter names = new NamePrinter(graph, Fields.delimited(',', true));
        writeRows(graph, names, delimiter, delimiter + "\n", out.text("source" + delimiter + "target\n"));
    }

    /** Node-link JSON, as D3 and networkx have it. */
    public static void writeJson(Graph graph, Utf8Output out) {
        NamePrinter names = new NamePrinter(graph, Escapes::json);
        out.text("{\"directed\":false,\"multigraph\":" + (graph.keptRepeats() > 0) + ",\"graph\":{},\"nodes\":[");
        for (int v = 0; v < graph.vertexCount(); v++) {
            names.print(v, out.text(v == 0 ? "\n{\"id\":\"" : ",\n{\"id\":\"")).text("\"}");
        }
        out.text("\n],\"links\":[");
        String[] separator = {"\n"};
        graph.forEachEdge((first, second) -> {
            names.print(first, out.text(separator[0]).text("{\"source\":\""));
            names.print(second, out.text("\",\"target\":\"")).text("\"}");
            separator[0] = ",\n";
        });
        out.text("\n]}\n");
    }

    /** A vertex without edges comes before the first edge of a later one, so a list that was read keeps its order. */
    private static void writeRows(Graph graph, NamePrinter names, char delimiter, String afterLoner, Utf8Output out) {
        var loners = new Object() {
            private int next;

            void writeBefore(int vertex) {
                for (; next < vertex; next++) {
                    if (graph.degree(next) == 0) {
                        names.print(next, out).text(afterLoner);
                    }
                }
            }
        };
        graph.forEachEdge((first, second) -> {
            loners.writeBefore(Math.max(first, second));
            names.print(first, out).ascii(delimiter);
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
