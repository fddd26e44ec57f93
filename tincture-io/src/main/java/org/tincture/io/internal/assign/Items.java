package org.tincture.io.internal.assign;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tincture.ColoringProblem;
import org.tincture.Graph;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;

/** Finds the vertices or edges of a problem by the names that a file has for them. */
public final class Items {
    private final ColoringProblem problem;
    private final Graph graph;
    private final boolean ignoreCase;
    private final Map<String, Integer> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Apostrophes apostrophes = new Apostrophes();

    public Items(ColoringProblem problem, boolean ignoreCase) {
        this.ignoreCase = ignoreCase;
        this.problem = problem;
        graph = problem.graph();
    }

    int size() {
        return problem.size();
    }

    /** How many names make up an item. */
    int width() {
        return problem.colorsEdges() ? 2 : 1;
    }

    /** The vertex for a field of a table, or -1. A name as it stands comes before one that merely looks like it. */
    int vertex(String field) {
        int vertex = apostrophes.find(field, graph::indexOf);
        if (vertex >= 0) {
            return vertex;
        }
        String plain = field.replace((char) 0xa0, ' ').trim();
        for (String spelling : List.of(
                plain,
                Normalizer.normalize(plain, Normalizer.Form.NFC),
                Normalizer.normalize(plain, Normalizer.Form.NFD),
                plain.endsWith(":") ? plain.substring(0, plain.length() - 1) : plain)) {
            vertex = vertex >= 0 ? vertex : graph.indexOf(spelling);
        }
        if (vertex < 0 && ignoreCase) {
            for (int v = anyCase.isEmpty() ? 0 : graph.vertexCount(); v < graph.vertexCount(); v++) {
                anyCase.putIfAbsent(graph.name(v), v);
            }
            return anyCase.getOrDefault(plain, -1);
        }
        return vertex;
    }

    Turns newTurns(boolean oneRowEach) {
        return new Turns(problem, oneRowEach);
    }

    /** The item for fields of a table. The second counts only for edges. */
    int inTable(String first, String second, long line, Turns turns) throws BadInput {
        return item(first, vertex(first), second, problem.colorsEdges() ? vertex(second) : 0, line, turns);
    }

    /** The item for names that are exactly the graph's. */
    int exactly(String first, String second, long line, Turns turns) throws BadInput {
        return item(
                first, graph.indexOf(first), second, problem.colorsEdges() ? graph.indexOf(second) : 0, line, turns);
    }

    private int item(String firstName, int first, String secondName, int second, long line, Turns turns)
            throws BadInput {
        if (first < 0 || second < 0) {
            String name = first < 0 ? firstName : secondName;
            throw new BadInput(line, "the graph has no vertex " + Notes.quote(name), suggestion(name));
        }
        int item = problem.colorsEdges() ? turns.next(first, second) : first;
        if (item < 0) {
            throw new BadInput(
                    line,
                    "the graph has no edge between " + Notes.quote(firstName) + " and " + Notes.quote(secondName),
                    "with --edges, each row names the two ends of an edge");
        }
        return item;
    }

    private String suggestion(String unknown) {
        for (int v = 0; v < graph.vertexCount(); v++) {
            String name = graph.name(v);
            if (name.equalsIgnoreCase(unknown)) {
                return "it has " + Notes.quote(name) + ", and letter case counts without --ignore-case";
            } else if (name.startsWith(unknown + " ")) {
                return "a name such as " + Notes.quote(name) + " needs double quotes";
            }
        }
        return "write names as export prints them";
    }

    /** The fault of a file that colors vertices where edges are wanted, or the other way round. */
    BadInput wrongKind(long line) {
        return problem.colorsEdges()
                ? new BadInput(line, "the file is about vertices, not edges", "leave out --edges")
                : new BadInput(line, "the file is about edges, not vertices", "add --edges");
    }

    String describe(int item) {
        return problem.colorsEdges()
                ? "edge " + Notes.quote(graph.name(problem.edgeSource(item))) + " -- "
                        + Notes.quote(graph.name(problem.edgeTarget(item)))
                : "vertex " + Notes.quote(graph.name(item));
    }
}
