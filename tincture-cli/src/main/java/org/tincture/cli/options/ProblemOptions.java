package org.tincture.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tincture.ChromaticNumber;
import org.tincture.ColoringProblem;
import org.tincture.Limits;
import org.tincture.Rule;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.NumberArguments;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;

/** The options that turn a graph into a coloring problem. */
public final class ProblemOptions {
    /** What {@code -k min} gives in place of a number. */
    private static final int FEWEST = 0;

    private static final String HOW_MANY =
            "how many colors? Give -k, as in -k 5, or -k min for the fewest, or --color-names red,green,blue,"
                    + " or the size of a group, as in --size ..4";

    private final Value<Integer> colors;
    public final Value<List<String>> colorNames;
    private final GraphOptions input;
    private final RuleOptions rules;
    private final ListsOptions lists;
    private final ConflictOptions conflicts;
    private @Nullable Value<Boolean> upToRenaming;
    private boolean needsColors;

    public ProblemOptions(Syntax syntax, GraphOptions input) {
        this.input = input;
        rules = new RuleOptions(syntax, input);
        colors = syntax.option(
                "-k --colors K",
                text -> text.equalsIgnoreCase("min") ? FEWEST : NumberArguments.between(text, 1, Limits.maxColors()),
                "The colors are 1 to K. With -k min, K is the fewest that will do, once that is proved.");
        colorNames = syntax.option(
                "--color-names A,B,...",
                ProblemOptions::distinctNames,
                "Names for the colors, in place of -k. Input and output then use them.");
        lists = new ListsOptions(syntax);
        conflicts = new ConflictOptions(syntax);
    }

    /** Adds the option of the commands that can take colorings up to renaming. */
    public Value<Boolean> declareRenaming(Syntax syntax) {
        Value<Boolean> declared = syntax.flag(
                "--up-to-renaming",
                "Take colorings as one if they differ only in the names of the colors. No list or rule may single out a color.");
        upToRenaming = declared;
        return declared;
    }

    /** All that the run reads: graph, roster, lists and the command's own inputs. At most one may be standard input. */
    public List<InputName> requireSeparateInputs(InputName... others) {
        List<InputName> inputs = input.sources();
        inputs.addAll(lists.sources());
        inputs.addAll(List.of(others));
        InputName.requireOneStandardInput(inputs);
        return inputs;
    }

    /** Whether the command line has a roster or a rule. */
    public boolean hasRules() {
        return rules.isGiven() || input.hasRoster();
    }

    /** Whether it says anything of the problem, beyond naming a graph or a roster. */
    public boolean isGiven() {
        return colorCount().isPresent() || rules.isGiven() || lists.isGiven() || conflicts.isGiven();
    }

    public List<Rule> rules(LoadedGraph loaded) {
        return rules.read(loaded, colorNames.or(List.of())).all();
    }

    /** Refuses, before any work, options that leave the colors open or contradict each other. */
    public void requireColors() {
        needsColors = true;
        if (colorCount().isEmpty() && !rules.hasSize()) {
            throw new IllegalArgumentException(HOW_MANY);
        }
        if (lists.isGiven() && upToRenaming != null && upToRenaming.or(false)) {
            throw new IllegalArgumentException(
                    "--up-to-renaming does not go with --lists, which tell the colors apart");
        }
    }

    /** Refuses lists that could be read for only the first of many graphs. */
    public void requireListsForEach() {
        for (InputName source : lists.sources()) {
            if (source.isStandardInput() || (Files.exists(source.path()) && !Files.isRegularFile(source.path()))) {
                throw new IllegalArgumentException("--each reads the lists again for each graph; put them in a file");
            }
        }
    }

    /** The problem. If the command line says nothing of the colors, it has as many as there can be. */
    public ColoringProblem problem(LoadedGraph loaded, Session session) throws IOException {
        List<String> names = colorNames.or(List.of());
        RuleOptions.Rules stated = rules.read(loaded, names);
        int count = colorCount().isPresent() ? colorCount().get() : impliedColors(stated, loaded, session);
        ColoringProblem free = conflicts.problem(loaded, Math.max(1, count), session);
        if (count == FEWEST) {
            ChromaticNumber number = ConflictOptions.fewestColors(free, loaded, stated.others(), session);
            noteColors("-k min is " + Math.max(1, number.value()), session);
            free = number.problem();
        }
        return loaded.withRules(
                lists.confine(free, names, loaded, input, session),
                count == FEWEST ? stated.pins() : stated.all(),
                session);
    }

    private int impliedColors(RuleOptions.Rules stated, LoadedGraph loaded, Session session) {
        int items = conflicts.items(loaded.graph());
        OptionalInt implied = stated.colorsFor(items);
        if (implied.isPresent()) {
            noteColors("--size makes it -k " + implied.getAsInt() + stated.adviceOnRemainder(items), session);
            return implied.getAsInt();
        } else if (needsColors) {
            throw new IllegalArgumentException(HOW_MANY);
        }
        for (Rule rule : stated.others()) {
            if (!rule.isUpperOnly()) {
                throw new IllegalArgumentException(rule + " depends on the number of colors; give -k or --color-names");
            }
        }
        return Limits.maxColors();
    }

    private static void noteColors(String note, Session session) {
        if (!session.isOneOfMany()) {
            session.console().note(note);
        }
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
