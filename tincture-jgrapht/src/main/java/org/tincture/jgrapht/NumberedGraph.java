package org.tincture.jgrapht;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tincture.Coloring;
import org.tincture.Graph;
import org.tincture.GraphBuilder;
import org.tincture.Roster;

/** A copy of a JGraphT graph, with the way from the caller's vertices to their numbers and back. */
final class NumberedGraph<V> {
    private static final int LONGEST_NAME = 200;

    final Graph graph;
    private final Map<V, Integer> numbers = new LinkedHashMap<>();

    <E> NumberedGraph(org.jgrapht.Graph<V, E> source, boolean ignoresLoops) {
        GraphBuilder builder = Graph.builder();
        for (V vertex : source.vertexSet()) {
            numbers.put(vertex, builder.vertex(unusedName(vertex, builder)));
        }
        for (E edge : source.edgeSet()) {
            int first = numberOf(source.getEdgeSource(edge));
            int second = numberOf(source.getEdgeTarget(edge));
            if (first != second) {
                builder.addEdge(first, second);
            } else if (!ignoresLoops) {
                throw new IllegalArgumentException("vertex " + builder.name(first) + " has a self-loop, so no coloring"
                        + " is proper; JGraphTProblem.ignoringLoops leaves loops out");
            }
        }
        graph = builder.build();
    }

    int numberOf(V vertex) {
        Integer number = numbers.get(vertex);
        if (number == null) {
            throw new IllegalArgumentException("the graph has no vertex " + vertex);
        }
        return number;
    }

    /** The table of one attribute. */
    Roster rosterOf(String heading, Function<? super V, ? extends @Nullable Object> attribute) {
        Roster.Builder roster = Roster.builder("(vertex)", heading);
        numbers.forEach((vertex, number) -> roster.addRow(graph.name(number), cell(attribute.apply(vertex))));
        return roster.build();
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Collection<?> values) {
            return values.stream().map(NumberedGraph::cell).collect(Collectors.joining(";"));
        }
        String text = Objects.toString(value, "");
        if (text.contains(";")) {
            throw new IllegalArgumentException("the value " + text
                    + " has a semicolon, and would be read as several; give a collection for those");
        }
        return text;
    }

    /** The color of each vertex, from 0, in the order of the vertices. */
    Map<V, Integer> colorsOf(Coloring coloring) {
        Map<V, Integer> colors = new LinkedHashMap<>();
        numbers.forEach((vertex, number) -> colors.put(vertex, coloring.color(number) - 1));
        return Collections.unmodifiableMap(colors);
    }

    /** Names serve only in messages, but they must differ even where vertices print alike. */
    private static String unusedName(Object vertex, GraphBuilder builder) {
        String text = "" + vertex;
        String name = text.substring(0, Math.min(text.length(), LONGEST_NAME));
        while (name.isEmpty() || builder.indexOf(name) >= 0) {
            name += " (at index " + builder.vertexCount() + ")";
        }
        return name;
    }
}
