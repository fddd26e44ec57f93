package org.tincture.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tincture.ChromaticNumber;
import org.tincture.ColoringProblem;
import org.tincture.Limits;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.NumberArguments;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;

/** The options that turn a graph into a coloring problem. */
public final class ProblemOptions {
    /** What {@code -k min} gives in place of a number. */
    private static final int FEWEST = 0;

    private final Value<Integer> colors;
    public final Value<List<String>> colorNames;
    private final ListsOptions lists;
    private final ConflictOptions conflicts;
    private @Nullable Value<Boolean> upToRenaming;

    public ProblemOptions(Syntax syntax) {
        colors = syntax.option(
                "-k --colors K",
                text -> text.equalsIgnoreCase("min") ? FEWEST : NumberArguments.between(text, 1, Limits.maxColors()),
                "The colors are 1 to K. With -k min, K is the fewest that will do, once that is proved.");
        colorNames = syntax.option(
                "--color-names A,B,...",
                ProblemOptions::distinctNames,
                "Named colors, in place of -k. Lists and colorings use the names.");
        lists = new ListsOptions(syntax);
        conflicts = new ConflictOptions(syntax);
    }

    /** Adds the option of the commands that can take colorings up to renaming. */
    public Value<Boolean> declareRenaming(Syntax syntax) {
        Value<Boolean> declared = syntax.flag(
                "--up-to-renaming", "Colorings that differ only by a renaming of the colors are one. Not with lists.");
        upToRenaming = declared;
        return declared;
    }

    /** All that the run reads: the command's own inputs, and the lists. At most one may be standard input. */
    public List<InputName> requireSeparateInputs(InputName... others) {
        List<InputName> inputs = new ArrayList<>(List.of(others));
        inputs.addAll(lists.sources());
        if (inputs.stream().filter(InputName::isStandardInput).count() > 1) {
            throw new IllegalArgumentException("only one input can be - (standard input); put the other in a file");
        }
        return inputs;
    }

    /** Refuses, before any work, options that leave the colors open or contradict each other. */
    public void requireColors() {
        if (colorCount().isEmpty()) {
            throw new IllegalArgumentException("how many colors? Give -k, as in -k 5, or -k min for the fewest,"
                    + " or --color-names red,green,blue");
        }
        if (lists.isGiven() && upToRenaming != null && upToRenaming.or(false)) {
            throw new IllegalArgumentException(
                    "--up-to-renaming does not go with --lists, which tell the colors apart");
        }
    }

    /** Refuses lists that could be read for only the first of many graphs. */
    public void requireListsForEach() {
        for (InputName source : requireSeparateInputs()) {
            if (source.isStandardInput() || (Files.exists(source.path()) && !Files.isRegularFile(source.path()))) {
                throw new IllegalArgumentException("--each reads the lists again for each graph; put them in a file");
            }
        }
    }

    /** The problem. If the command line says nothing of the colors, it has as many as there can be. */
    public ColoringProblem problem(LoadedGraph loaded, GraphOptions input, Session session) throws IOException {
        int count = colorCount().orElse(Limits.maxColors());
        ColoringProblem free = conflicts.problem(loaded, Math.max(1, count), session);
        if (count == FEWEST) {
            free = withFewestColors(free, session);
        }
        return lists.confine(free, colorNames.or(List.of()), loaded, input, session);
    }

    private static ColoringProblem withFewestColors(ColoringProblem problem, Session session) {
        ChromaticNumber number = ConflictOptions.fewestColors(problem, session);
        int fewest = number.value();
        if (!session.isOneOfMany()) {
            session.console().note("-k min is " + Math.max(1, fewest));
        }
        return number.problem();
    }

    /** The number of colors or {@link #FEWEST}, if the command line gives one. */
    public Optional<Integer> colorCount() {
        Optional<Integer> named = colorNames.given().map(List::size);
        if (named.isPresent() && colors.isGiven() && !named.equals(colors.given())) {
            String given =
                    colors.or(FEWEST) == FEWEST ? "min" : colors.or(FEWEST).toString();
            throw new IllegalArgumentException(
                    "-k is " + given + ", but --color-names has " + named.get() + " names; leave out -k");
        }
        return named.or(colors::given);
    }

    private static List<String> distinctNames(String text) {
        Set<String> names = new LinkedHashSet<>();
        for (String given : text.split(",", -1)) {
            String name = given.strip();
            if (name.isEmpty() || !names.add(name)) {
                throw new IllegalArgumentException("it has " + (name.isEmpty() ? "an empty name" : name + " twice"));
            }
        }
        return List.copyOf(names);
    }
}
