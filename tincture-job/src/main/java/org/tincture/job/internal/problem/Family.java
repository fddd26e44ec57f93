package org.tincture.job.internal.problem;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tincture.Graph;
import org.tincture.Graphs;
import org.tincture.RefusedException;
import org.tincture.Spelling;
import org.tincture.io.Placement;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.description.Numbers;
import org.tincture.job.internal.description.Refusals;

/** A built-in graph as it is written in a job, such as {@code grid:20x30}. */
public final class Family {
    /** Every way to write one, laid out for the help. */
    public static final String FORMS = """
            grid:AxB grid:AxBxC torus:AxB triangular:AxB
            honeycomb:AxB kagome:AxB latin:N sudoku:B
            sudoku:AxB path:N cycle:N complete:N
            regular:N,D gnp:N,P petersen""";

    private final String argument;
    private final String name;
    private final List<String> parameters;

    private Family(String argument) {
        this.argument = argument;
        String[] parts = argument.toLowerCase(Locale.ROOT).split(":", 2);
        name = parts[0];
        parameters = parts.length == 1 ? List.of() : List.of(parts[1].split("[x×,]", -1));
    }

    /** Whether the text names a family, even if its sizes are wrong. */
    public static boolean isNamed(String argument) {
        return !new Family(argument).forms().isEmpty();
    }

    /** The forms of the family that an argument may be a slip for. */
    static Optional<String> resembling(String argument) {
        List<String> names = allForms().stream().map(Family::nameIn).toList();
        return Spelling.meant(nameIn(argument), names).map(name -> String.join(" or ", new Family(name).forms()));
    }

    static RefusedException noLattice() {
        return new RefusedException(
                "no-lattice",
                Keys.PERIODIC.omit(),
                " wraps a lattice, such as grid:10x10, and this is none; leave it out");
    }

    static LoadedGraph build(String argument, long seed, boolean periodic) {
        if (!isNamed(argument)) {
            throw new RefusedException(
                    "unknown-family",
                    argument + ": no such family",
                    resembling(argument)
                            .map(meant -> "; did you mean " + meant + "?")
                            .orElse(""));
        }
        return new Family(argument).build(seed, periodic);
    }

    private LoadedGraph build(long seed, boolean periodic) {
        String usage = "write it as " + String.join(" or ", forms());
        if (forms().stream().noneMatch(form -> new Family(form).parameters.size() == parameters.size())) {
            throw new RefusedException("malformed-family", argument + ": " + usage);
        }
        try {
            Graph graph = periodic ? periodicGraph() : graph(seed);
            return LoadedGraph.of(graph, "family", placement());
        } catch (NumberFormatException malformed) {
            throw new RefusedException(
                    Refusals.diagnosticOf(malformed).after(argument + ": ").and("; " + usage));
        } catch (IllegalArgumentException impossible) {
            throw Refusals.after(impossible, argument + ": ");
        }
    }

    private Graph graph(long seed) {
        return switch (name) {
            case "grid" ->
                parameters.size() == 2 ? Graphs.grid(size(0), size(1)) : Graphs.grid(size(0), size(1), size(2));
            case "torus" -> Graphs.torus(size(0), size(1));
            case "triangular" -> Graphs.triangular(size(0), size(1));
            case "honeycomb" -> Graphs.honeycomb(size(0), size(1));
            case "kagome" -> Graphs.kagome(size(0), size(1));
            case "latin" -> Graphs.latin(size(0));
            case "sudoku" -> Graphs.sudoku(size(0), size(parameters.size() - 1));
            case "path" -> Graphs.path(size(0));
            case "cycle" -> Graphs.cycle(size(0));
            case "complete" -> Graphs.complete(size(0));
            case "regular" -> Graphs.randomRegular(size(0), size(1), seed);
            case "gnp" -> Graphs.gnp(size(0), Numbers.real(parameters.get(1)), seed);
            case "petersen" -> Graphs.petersen();
            default -> throw new IllegalStateException("no builder for " + name);
        };
    }

    private Graph periodicGraph() {
        return switch (name) {
            case "grid", "torus" ->
                parameters.size() == 2
                        ? Graphs.periodicGrid(size(0), size(1))
                        : Graphs.periodicGrid(size(0), size(1), size(2));
            case "triangular" -> Graphs.periodicTriangular(size(0), size(1));
            case "honeycomb" -> Graphs.periodicHoneycomb(size(0), size(1));
            case "kagome" -> Graphs.periodicKagome(size(0), size(1));
            case "path", "cycle" -> Graphs.cycle(size(0));
            default -> throw noLattice();
        };
    }

    private @Nullable Placement placement() {
        return switch (name) {
            case "grid", "torus" ->
                parameters.size() == 2 ? Placement.grid(size(0), size(1)) : Placement.grid(size(0), size(1), size(2));
            case "triangular" -> Placement.triangular(size(0), size(1));
            case "honeycomb" -> Placement.honeycomb(size(0), size(1));
            case "kagome" -> Placement.kagome(size(0), size(1));
            case "latin" -> Placement.latin(size(0));
            case "sudoku" -> Placement.sudoku(size(0), size(parameters.size() - 1));
            default -> null;
        };
    }

    private int size(int index) {
        return Numbers.between(parameters.get(index), 0, Integer.MAX_VALUE);
    }

    private List<String> forms() {
        return allForms().stream().filter(form -> nameIn(form).equals(name)).toList();
    }

    private static List<String> allForms() {
        return List.of(FORMS.replace('\n', ' ').split(" ", -1));
    }

    private static String nameIn(String form) {
        return form.split(":", 2)[0];
    }
}
