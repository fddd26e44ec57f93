package org.tincture.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tincture.Graph;

/** Writes a graph in each format from that format's description, with no code of the readers or the writers. */
final class WrittenGraph {
    private final Graph graph;
    private final int size;
    private final List<int[]> edges = new ArrayList<>();

    WrittenGraph(Graph graph) {
        this.graph = graph;
        size = graph.vertexCount();
        graph.forEachEdge((u, v) -> edges.add(new int[] {u, v}));
    }

    /** The formats that keep names. */
    Map<String, String> named() {
        Map<String, String> files = new LinkedHashMap<>();
        files.put("g.csv", "source,target\n" + vertices(v -> doubled(v) + ",\n") + edges(this::doubled, "%s,%s\r\n"));
        files.put("g.tsv", "Source\tTarget\n" + vertices(v -> doubled(v) + "\n") + edges(this::doubled, "%s\t%s\n"));
        files.put("g.txt", "source target\n" + vertices(v -> doubled(v) + "\n") + edges(this::doubled, "%s %s 1.5\n"));
        files.put(
                "g.graphml",
                "<graphml><graph>" + edges(this::entities, "<edge source='%s' target='%s'/>\n")
                        + vertices(v -> "<node id='" + entities(v) + "'/>\n") + "</graph></graphml>");
        files.put(
                "g.gexf",
                "<gexf><graph><nodes>" + vertices(v -> "<node id='" + v + "' label='" + entities(v) + "'/>\n")
                        + "</nodes><edges>" + edges(Integer::toString, "<edge source='%s' target='%s'/>\n")
                        + "</edges></graph></gexf>");
        files.put(
                "g.gml",
                "graph [\n" + vertices(v -> "node [ id " + v + " label \"" + entities(v) + "\" ]\n")
                        + edges(Integer::toString, "edge [ source %s target %s ]\n") + "]");
        files.put(
                "g.net",
                "*Vertices " + size + "\n" + vertices(v -> v + 1 + " \"" + entities(v) + "\"\n") + "*Edges\n"
                        + numberedEdges(""));
        files.put("g.dot", "graph {\n" + vertices(v -> dot(v) + ";\n") + edges(this::dot, "%s -- %s\n") + "}");
        files.put(
                "g.json",
                "{\"links\":[" + edges(this::json, "{\"source\":%s,\"target\":%s},\n") + "],\"nodes\":["
                        + vertices(v -> "{\"id\":" + json(v) + "},\n") + "]}");
        return files;
    }

    /** The formats that number the vertices, each character standing for a byte. */
    Map<String, String> numbered() {
        String counts = size + " " + edges.size() + "\n";
        String problem = "p edge " + counts;
        Map<String, String> files = new LinkedHashMap<>();
        files.put("g.col", problem + numberedEdges("e "));
        files.put("g.col.b", problem.length() + "\n" + problem + vertices(v -> pack(row(v, v + 1), 8, 0, '0')));
        files.put("g.gr", "p tw " + counts + numberedEdges(""));
        files.put(
                "g.mtx",
                "%%MatrixMarket matrix coordinate pattern general\n" + size + " " + counts + numberedEdges(""));
        files.put("g.graph", counts + vertices(v -> neighbors(v) + "\n"));
        files.put("g.gal", size + "\n" + vertices(v -> v + 1 + " " + graph.degree(v) + "\n" + neighbors(v) + "\n"));
        files.put("g.adjlist", vertices(v -> v + 1 + " " + neighbors(v) + "\n"));
        files.put("g.g6", sixBitSize() + pack(vertices(v -> row(v, v)), 6, 63, '0') + "\n");
        files.put("g.s6", ":" + sixBitSize() + pack(sparseBits(), 6, 63, '1') + "\n");
        return files;
    }

    private String vertices(IntFunction<String> text) {
        return IntStream.range(0, size).mapToObj(text).collect(Collectors.joining());
    }

    private String edges(IntFunction<String> name, String template) {
        return edges.stream()
                .map(edge -> String.format(template, name.apply(edge[0]), name.apply(edge[1])))
                .collect(Collectors.joining());
    }

    private String numberedEdges(String prefix) {
        return edges(v -> Integer.toString(v + 1), prefix + "%s %s\n");
    }

    private String neighbors(int v) {
        return IntStream.range(0, graph.degree(v))
                .mapToObj(i -> Integer.toString(graph.neighbor(v, i) + 1))
                .collect(Collectors.joining(" "));
    }

    private String row(int v, int length) {
        return IntStream.range(0, length)
                .mapToObj(u -> graph.hasEdge(u, v) ? "1" : "0")
                .collect(Collectors.joining());
    }

    private String sixBitSize() {
        return size < 63 ? pack(bits(size, 6), 6, 63, '0') : "~" + pack(bits(size, 18), 6, 63, '0');
    }

    /** Visits every vertex, so that the padding steps past the last. */
    private String sparseBits() {
        int width = 32 - Integer.numberOfLeadingZeros(size - 1);
        return vertices(v -> (v == 0 ? "" : "0" + bits(v, width))
                + IntStream.range(0, v)
                        .filter(u -> graph.hasEdge(u, v))
                        .mapToObj(u -> "0" + bits(u, width))
                        .collect(Collectors.joining()));
    }

    private static String bits(int value, int width) {
        return Integer.toBinaryString(value | 1 << width).substring(1);
    }

    private static String pack(String bits, int width, int bias, char padding) {
        String padded = bits + String.valueOf(padding).repeat(Math.floorMod(-bits.length(), width));
        StringBuilder packed = new StringBuilder();
        for (int i = 0; i < padded.length(); i += width) {
            packed.append((char) (bias + Integer.parseInt(padded.substring(i, i + width), 2)));
        }
        return packed.toString();
    }

    private String doubled(int v) {
        return '"' + graph.name(v).replace("\"", "\"\"") + '"';
    }

    private String dot(int v) {
        return '"' + graph.name(v).replace("\"", "\\\"") + '"';
    }

    private String entities(int v) {
        return graph.name(v)
                .codePoints()
                .mapToObj(c -> Character.isLetterOrDigit(c) ? Character.toString(c) : "&#" + c + ";")
                .collect(Collectors.joining());
    }

    private String json(int v) {
        return graph.name(v)
                .chars()
                .mapToObj(c -> String.format("\\u%04x", c))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
