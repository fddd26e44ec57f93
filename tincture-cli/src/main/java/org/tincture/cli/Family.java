package org.tincture.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tincture.Graph;
import org.tincture.Graphs;
import org.tincture.cli.syntax.Numbers;
import org.tincture.cli.syntax.Spelling;
import org.tincture.io.Placement;

/** A built-in graph as it is written on the command line, such as {@code grid:20x30}. */
final class Family {
    /** Every way to write one, laid out for the help. */
    static final String FORMS = """
            grid:AxB grid:AxBxC torus:AxB triangular:AxB
            honeycomb:AxB path:N cycle:N complete:N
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

    /** The family that an argument names, even if its sizes are wrong. */
    static Optional<Family> named(String argument) {
        return Optional.of(new Family(argument))
                .filter(family -> !family.forms().isEmpty());
    }

    /** The forms of the family that an argument may be a slip for. */
    static Optional<String> resembling(String argument) {
        List<String> names = allForms().stream().map(Family::nameIn).toList();
        return Spelling.nearest(nameIn(argument), names).map(name -> String.join(" or ", new Family(name).forms()));
    }

    /** Whether the argument gives sizes, and so could hardly be meant as a file. */
    boolean hasParameters() {
        return !parameters.isEmpty();
    }

    LoadedGraph build(long seed) {
        String usage = "write it as " + String.join(" or ", forms());
        if (forms().stream().noneMatch(form -> new Family(form).parameters.size() == parameters.size())) {
            throw new IllegalArgumentException(argument + ": " + usage);
        }
        try {
            return switch (name) {
                case "grid" ->
                    parameters.size() == 2
                            ? loaded(Graphs.grid(size(0), size(1)), Placement.grid(size(0), size(1)))
                            : loaded(Graphs.grid(size(0), size(1), size(2)), Placement.grid(size(0), size(1), size(2)));
                case "torus" -> loaded(Graphs.torus(size(0), size(1)), Placement.grid(size(0), size(1)));
                case "triangular" ->
                    loaded(Graphs.triangular(size(0), size(1)), Placement.triangular(size(0), size(1)));
                case "honeycomb" -> loaded(Graphs.honeycomb(size(0), size(1)), Placement.honeycomb(size(0), size(1)));
                case "path" -> loaded(Graphs.path(size(0)), null);
                case "cycle" -> loaded(Graphs.cycle(size(0)), null);
                case "complete" -> loaded(Graphs.complete(size(0)), null);
                case "regular" -> loaded(Graphs.randomRegular(size(0), size(1), seed), null);
                case "gnp" -> loaded(Graphs.gnp(size(0), Numbers.real(parameters.get(1)), seed), null);
                case "petersen" -> loaded(Graphs.petersen(), null);
                default -> throw new IllegalStateException("no builder for " + name);
            };
        } catch (NumberFormatException malformed) {
            throw new IllegalArgumentException(argument + ": " + malformed.getMessage() + "; " + usage, malformed);
        } catch (IllegalArgumentException impossible) {
            throw new IllegalArgumentException(argument + ": " + impossible.getMessage(), impossible);
        }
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

    private static LoadedGraph loaded(Graph graph, @Nullable Placement placement) {
        return new LoadedGraph(graph, "family", 0, placement);
    }
}
