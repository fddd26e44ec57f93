package org.tincture.io.internal.output;

import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.tincture.Graph;

/** Keeps vertices distinct in a format that cannot hold every name. */
final class Identifiers {
    private final Graph graph;
    private final UnaryOperator<String> nearestLegal;
    private final Set<String> substitutes = new HashSet<>();

    Identifiers(Graph graph, UnaryOperator<String> nearestLegal) {
        this.graph = graph;
        this.nearestLegal = nearestLegal;
    }

    /** The name itself if it is legal, or else one like it that no other vertex has. Ask once for each name. */
    String of(String name) {
        String id = nearestLegal.apply(name);
        if (id.equals(name)) {
            return name;
        }
        while (graph.indexOf(id) >= 0 || !substitutes.add(id)) {
            id += "~" + graph.indexOf(name);
        }
        return id;
    }
}
