package org.tincture.io.internal.table.colors;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.tincture.ColoringProblem;
import org.tincture.Graph;
import org.tincture.Message;
import org.tincture.Remedy;
import org.tincture.io.internal.platform.Platform;
import org.tincture.io.internal.platform.Unicode;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Settings;

/** Finds the vertices or edges of a problem by the names that a file has for them. */
final class Items {
    private final ColoringProblem problem;
    private final Graph graph;
    private final boolean ignoreCase;
    private final Map<String, Integer> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Apostrophes apostrophes = new Apostrophes();

    Items(ColoringProblem problem, boolean ignoreCase) {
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

    boolean has(String field) {
        return vertex(field) >= 0;
    }

    /** The vertex for a field of a table, or -1. A name as it stands comes before one that merely looks like it. */
    private int vertex(String field) {
        int vertex = apostrophes.find(field, graph::indexOf);
        if (vertex >= 0) {
            return vertex;
        }
        String plain = field.replace((char) 0xa0, ' ').trim();
        for (String spelling : List.of(
                plain,
                Platform.unicode().normalize(plain, Unicode.Form.NFC),
                Platform.unicode().normalize(plain, Unicode.Form.NFD),
                plain.contains(".") ? Numbers.shortest(plain) : plain,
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

    /** The item for two names, of which the second counts only for edges. In a table they need not be exact. */
    int find(String firstName, String secondName, boolean exact, long line, Repeats repeats) throws BadInput {
        int first = exact ? graph.indexOf(firstName) : vertex(firstName);
        int second = !problem.colorsEdges() ? 0 : exact ? graph.indexOf(secondName) : vertex(secondName);
        if (first < 0 || second < 0) {
            String name = first < 0 ? firstName : secondName;
            throw new BadInput(line, "unknown-vertex", "the graph has no vertex " + Notes.quote(name), suggestion(name))
                    .about("", name);
        }
        int item = problem.colorsEdges() ? repeats.next(first, second) : first;
        if (item < 0) {
            throw new BadInput(
                    line,
                    "unknown-edge",
                    "the graph has no edge between " + Notes.quote(firstName) + " and " + Notes.quote(secondName),
                    "with ",
                    Settings.EDGES,
                    ", each row names the two ends of an edge");
        }
        return item;
    }

    private Object suggestion(String unknown) {
        for (int v = 0; v < graph.vertexCount(); v++) {
            String name = graph.name(v);
            if (name.equalsIgnoreCase(unknown)) {
                return Message.of(
                        "it has " + Notes.quote(name) + ", and letter case counts without ",
                        Remedy.give(Settings.IGNORE_CASE, true));
            } else if (name.startsWith(unknown + " ")) {
                return "a name such as " + Notes.quote(name) + " needs double quotes";
            }
        }
        return "write names as export prints them";
    }

    /** The fault of a file that colors vertices where edges are wanted, or the other way round. */
    BadInput wrongKind(long line) {
        return problem.colorsEdges()
                ? new BadInput(
                        line,
                        "about-vertices",
                        "the file is about vertices, not edges",
                        "leave out ",
                        Remedy.omit(Settings.EDGES))
                : new BadInput(
                        line,
                        "about-edges",
                        "the file is about edges, not vertices",
                        "add ",
                        Remedy.give(Settings.EDGES, true));
    }

    String describe(int item) {
        return problem.colorsEdges()
                ? "edge " + Notes.quote(graph.name(problem.edgeSource(item))) + " -- "
                        + Notes.quote(graph.name(problem.edgeTarget(item)))
                : "vertex " + Notes.quote(graph.name(item));
    }

    /** Deals out the repeats of an edge to the rows that name it: in order, and by their direction where that tells. */
    final class Repeats {
        private final boolean oneRowEach;
        private final Set<Integer> dealt = new LinkedHashSet<>();
        private int choices;

        /** Where an item has just one row, a row too many for its direction must be for the other. */
        Repeats(boolean oneRowEach) {
            this.oneRowEach = oneRowEach;
        }

        /** The edge for the next row with these ends, or -1. The last repeat gets all further rows. */
        int next(int first, int second) {
            if (problem.graph().keptRepeats() == 0) {
                return problem.edgeBetween(first, second);
            }
            int[] all = problem.edgesBetween(first, second);
            int[] aligned = Arrays.stream(all)
                    .filter(edge -> problem.edgeSource(edge) == first)
                    .toArray();
            int[] meant = aligned.length > 0 ? aligned : all;
            choices = meant.length;
            for (int[] edges : List.of(meant, oneRowEach ? all : meant)) {
                for (int edge : edges) {
                    if (dealt.add(edge)) {
                        return edge;
                    }
                }
            }
            return meant.length == 0 ? -1 : meant[meant.length - 1];
        }

        /** Says so, once, if the last row could have meant several edges. */
        void noteChoice(long line, Notes notes) {
            if (choices > 1) {
                String text = "the graph has this edge " + choices + " times, and a row is for one of them";
                notes.addOnce(line, "repeated-edge", text + "; write a row for each");
            }
        }
    }

    /**
     * Undoes the apostrophe that keeps a spreadsheet from running a name as a formula. Where the name exists both with and
     * without it, the file counts as defused until it shows a bare formula.
     */
    static final class Apostrophes {
        private boolean defused = true;

        /** Looks a field up; the table gives a negative number for a name that it lacks. */
        int find(String field, ToIntFunction<String> table) {
            int start = 0;
            while (start < field.length() && field.charAt(start) == '\'') {
                start++;
            }
            int asWritten = table.applyAsInt(field);
            if (start == field.length()
                    || "=+-@\t\r".indexOf(field.charAt(start)) < 0
                    || Numbers.isDecimal(field.substring(start))) {
                return asWritten;
            }
            int stripped = start == 0 ? -1 : table.applyAsInt(field.substring(1));
            defused &= stripped >= 0 || asWritten < 0;
            return stripped >= 0 && (defused || asWritten < 0) ? stripped : asWritten;
        }
    }
}
