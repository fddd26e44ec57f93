package org.tincture.io;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tincture.Graph;

/** A graph whatever the order of its vertices: the names of each edge, and of each vertex that has none. */
final class EdgeSet {
    private EdgeSet() {}

    static Set<Set<String>> of(Graph graph) {
        Set<Set<String>> parts = new HashSet<>();
        graph.forEachEdge((u, v) -> parts.add(Set.of(graph.name(u), graph.name(v))));
        IntStream.range(0, graph.vertexCount())
                .filter(v -> graph.degree(v) == 0)
                .forEach(v -> parts.add(Set.of(graph.name(v))));
        return parts;
    }

    /** From text such as "a~b; c". */
    static Set<Set<String>> parse(String text) {
        return Arrays.stream(text.split("; ", -1))
                .map(part -> Set.of(part.split("~", -1)))
                .collect(Collectors.toSet());
    }
}
