package org.tincture.io.internal.encoding;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.Graph;
import org.tincture.RefusedException;
import org.tincture.Roster;

/** What people call a problem's items and colors. The list is empty if the colors have only numbers. */
public record Naming(
        ColoringProblem problem,
        List<String> colorNames,
        @Nullable Roster roster) {
    public Naming withColorNames(List<String> names) {
        if (!names.isEmpty() && names.size() != problem.colors()) {
            throw new RefusedException("color-name-count", names.size() + " names for " + problem.colors() + " colors");
        }
        Set<String> seen = new LinkedHashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new RefusedException("repeated-color-name", "two colors are named " + name);
            }
        }
        return new Naming(problem, List.copyOf(names), roster);
    }

    public Naming withRoster(Roster table) {
        for (int row = 0; row < table.size(); row++) {
            if (graph().indexOf(table.name(row)) < 0) {
                throw new RefusedException(
                        "unknown-vertex", "the roster has \"" + table.name(row) + "\", which is no vertex");
            }
        }
        if (table.size() != graph().vertexCount()) {
            throw new RefusedException(
                    "roster-size",
                    "the roster has " + table.size() + " rows for " + graph().vertexCount() + " vertices");
        }
        return new Naming(problem, colorNames, table);
    }

    public Graph graph() {
        return problem.graph();
    }

    public String color(int color) {
        return colorNames.isEmpty() ? Integer.toString(color) : colorNames.get(color - 1);
    }

    /** A color as a cell of a {@link Table}: its name, or else its number. */
    public Object colorCell(int color) {
        return colorNames.isEmpty() ? (Object) color : color(color);
    }

    /** The name of a vertex, or those of the ends of an edge. */
    public String item(int item) {
        return item(item, UnaryOperator.identity());
    }

    String item(int item, UnaryOperator<String> escape) {
        return problem.colorsEdges()
                ? escape.apply(graph().name(problem.edgeSource(item))) + " -- "
                        + escape.apply(graph().name(problem.edgeTarget(item)))
                : escape.apply(graph().name(item));
    }

    /** The items in the order of the roster's rows, or else in their own. */
    public int[] order() {
        return roster == null || problem.colorsEdges()
                ? IntStream.range(0, problem.size()).toArray()
                : IntStream.range(0, roster.size())
                        .map(row -> graph().indexOf(roster.name(row)))
                        .toArray();
    }

    /** The items of each color that is in use, in that order. */
    public Map<Integer, List<Integer>> classes(Coloring coloring) {
        Map<Integer, List<Integer>> classes = new LinkedHashMap<>();
        for (int item : order()) {
            classes.computeIfAbsent(coloring.color(item), color -> new ArrayList<>())
                    .add(item);
        }
        return classes;
    }
}
