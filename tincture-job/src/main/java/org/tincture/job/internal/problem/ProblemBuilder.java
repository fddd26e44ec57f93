package org.tincture.job.internal.problem;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.tincture.Bounds;
import org.tincture.ChromaticNumber;
import org.tincture.ColoringProblem;
import org.tincture.Diagnostic;
import org.tincture.Graph;
import org.tincture.Limits;
import org.tincture.Message;
import org.tincture.RefusedException;
import org.tincture.Remedy;
import org.tincture.Roster;
import org.tincture.Rule;
import org.tincture.Setting;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.description.Question;
import org.tincture.job.internal.description.Scalar;
import org.tincture.job.internal.run.Run;
import org.tincture.job.internal.run.Stage;

/** Turns a job and its graph into a coloring problem: what is colored, with how many colors, and under which rules. */
public final class ProblemBuilder {
    private static final Setting SIZE = RuleSyntax.setting(Rule.Kind.SIZE);

    private final Run run;
    private final Description job;
    private final LoadedGraph loaded;
    private final List<Rule> rules = new ArrayList<>();
    /** These name colors, and so wait until the fewest colors are known. */
    private final List<Rule> pins = new ArrayList<>();

    /** Reads the job's rules, now that the columns are known. */
    public ProblemBuilder(Run run, LoadedGraph loaded) throws IOException {
        this.run = run;
        this.loaded = loaded;
        job = run.job();
        List<Rule> stated = new ArrayList<>(job.all(Keys.RULES));
        if (!job.writtenRules().isEmpty()) {
            Roster columns = loaded.columns();
            stated.addAll(RuleSyntax.read(
                    job.writtenRules(), columns == null ? List.of() : columns.headings(), job.all(Keys.COLOR_NAMES)));
        }
        List<Rule> complete = Balance.applyTo(stated, job);
        run.record().setRules(stated);
        for (Rule rule : complete) {
            (rule.kind() == Rule.Kind.PIN ? pins : rules).add(rule.withColorNames(job.all(Keys.COLOR_NAMES)));
        }
    }

    /** Reads the graph, and then the rules. */
    public static ProblemBuilder load(Run run) throws IOException {
        return new ProblemBuilder(run, new GraphLoader(run).load());
    }

    /** Refuses, before any work, settings that contradict each other. */
    public static void requireConsistency(Description job) {
        Optional<Integer> unused = colorCount(job);
        ColorReaders.requireSheets(job);
        if (job.has(Keys.LISTS) && job.has(Keys.UP_TO_RENAMING)) {
            throw new RefusedException(
                    "settings-clash",
                    Keys.UP_TO_RENAMING.omit(),
                    " does not go with ",
                    Keys.LISTS.name(),
                    ", which tell the colors apart");
        }
    }

    /** Refuses, before any work, a job that leaves the colors open. */
    public static void requireColors(Description job) {
        if (colorCount(job).isEmpty()
                && job.all(Keys.RULES).stream().noneMatch(rule -> impliesColors(rule.kind()))
                && job.writtenRules().rules().stream().noneMatch(rule -> impliesColors(rule.kind()))) {
            throw howManyColors();
        }
    }

    private static boolean impliesColors(Rule.Kind kind) {
        return kind == Rule.Kind.SIZE || kind == Rule.Kind.RATIO;
    }

    /** Whether the job says anything of the problem, beyond naming a graph or a roster. */
    public static boolean isStated(Description job) {
        return job.hasRules()
                || job.firstOf(List.of(Keys.COLORS, Keys.COLOR_NAMES, Keys.LISTS, Keys.EDGES, Keys.DISTANCE))
                        .isPresent();
    }

    public LoadedGraph loaded() {
        return loaded;
    }

    public List<Rule> rules() {
        return Stream.concat(rules.stream(), pins.stream()).toList();
    }

    /** The problem, whose number of colors the job must settle. */
    public ColoringProblem problem() throws IOException {
        return problem(colorCount(job)
                .or(this::colorsFromRatio)
                .or(this::colorsFromSizes)
                .orElseThrow(ProblemBuilder::howManyColors));
    }

    /** The problem. If the job says nothing of the colors, it has as many as there can be. */
    public ColoringProblem problemWithAnyColors() throws IOException {
        Optional<Integer> count = colorCount(job).or(this::colorsFromRatio).or(this::colorsFromSizes);
        for (Rule rule : count.isEmpty() ? rules : List.<Rule>of()) {
            if (!rule.isUpperOnly()) {
                throw new RefusedException(
                        "no-colors",
                        rule,
                        " depends on the number of colors; give ",
                        Keys.COLORS.give(),
                        " or ",
                        Keys.COLOR_NAMES.give());
            }
        }
        return problem(count.orElse(Limits.maxColors()));
    }

    /** The fewest colors under all the rules. */
    public ChromaticNumber fewestColors() {
        return fewestColors(plain(1), rules());
    }

    /** Whether the edges are colored. If so, it warns of rows that have become one edge. */
    public boolean colorsEdges() {
        if (job.has(Keys.EDGES) && loaded.warnsOfRepeats()) {
            String rows =
                    loaded.mergedRepeats() == 1 ? "1 repeated row was" : loaded.mergedRepeats() + " repeated rows were";
            run.show(Diagnostic.warning(
                    "merged-repeats",
                    "warning: " + rows + " merged, so repeats share one edge and one color; ",
                    Keys.REPEATS.give("keep"),
                    " gives each its own, and ",
                    Keys.REPEATS.give("merge"),
                    " silences this"));
        }
        return job.has(Keys.EDGES);
    }

    public boolean isAtDistanceTwo() {
        return job.or(Keys.DISTANCE, 1) == 2;
    }

    private ColoringProblem problem(int count) throws IOException {
        ColoringProblem free = plain(Math.max(1, count));
        if (count != Scalar.FEWEST) {
            ColoringProblem problem = withRules(ColorReaders.confine(free, loaded, run), rules());
            if (problem.imbalance().isPresent()) {
                Balance.settle(problem.imbalance().get(), run);
            }
            return problem;
        }
        ChromaticNumber number = fewestColors(free, rules);
        noteColors(Keys.COLORS.name(), " min is " + Math.max(1, number.value()));
        return withRules(ColorReaders.confine(number.problem(), loaded, run), pins);
    }

    /** The problem without lists or rules. */
    private ColoringProblem plain(int colors) {
        run.stage(Stage.PREPARING);
        Graph graph = loaded.graph();
        ColoringProblem adjacent = !colorsEdges()
                ? ColoringProblem.of(graph, colors)
                : isAtDistanceTwo()
                        ? ColoringProblem.ofEdgesAtDistanceTwo(graph, colors)
                        : ColoringProblem.ofEdges(graph, colors);
        return isAtDistanceTwo() ? adjacent.atDistanceTwo() : adjacent;
    }

    /** The problem with the columns and these rules. It shows the notes on how they were read. */
    private ColoringProblem withRules(ColoringProblem problem, List<Rule> more) {
        if (more.isEmpty() && loaded.roster() == null) {
            return problem;
        }
        Roster columns = loaded.columns();
        ColoringProblem ruled = (columns == null ? problem : problem.withRoster(columns)).withRules(more);
        for (Diagnostic note : ruled.diagnostics()) {
            if (!problem.diagnostics().contains(note)) {
                run.show(note);
            }
        }
        return ruled;
    }

    private ChromaticNumber fewestColors(ColoringProblem free, List<Rule> bounds) {
        for (Rule rule : bounds) {
            if (!rule.isUpperOnly()) {
                throw new RefusedException(
                        "rule-needs-colors",
                        "the fewest colors are defined only under upper bounds that are the same for all colors, and ",
                        rule,
                        " is not one; use ",
                        Question.SAMPLE.setting(),
                        " or ",
                        Question.COUNT.setting(),
                        ", and give ",
                        Keys.COLORS.give(),
                        " a number");
            }
        }
        ChromaticNumber.Computation computation =
                ChromaticNumber.computation(withRules(free, bounds)).withProgress(run.stage(Stage.FINDING_FEWEST));
        return run.limit(computation, ChromaticNumber.Computation::withTimeout, ChromaticNumber.Computation::withEffort)
                .compute();
    }

    private Optional<Integer> colorsFromRatio() {
        Optional<Integer> parts = rules.stream()
                .filter(rule -> rule.kind() == Rule.Kind.RATIO && rule.blocks().isEmpty())
                .map(rule -> rule.value().orElseThrow().split(":", -1).length)
                .findFirst();
        parts.ifPresent(count ->
                noteColors(RuleSyntax.setting(Rule.Kind.RATIO), " makes it ", Keys.COLORS.name(), " " + count));
        return parts;
    }

    /** The fewest colors that the sizes let hold everything, if they bound that. */
    private Optional<Integer> colorsFromSizes() {
        int items = job.has(Keys.EDGES)
                ? loaded.graph().edgeCount()
                : loaded.graph().vertexCount();
        List<Bounds> sizes = rules.stream()
                .filter(rule -> rule.kind() == Rule.Kind.SIZE && rule.blocks().isEmpty())
                .map(rule -> rule.bounds().orElseThrow())
                .toList();
        OptionalInt implied = sizes.stream()
                .flatMapToInt(bounds -> bounds.colorsFor(items).stream())
                .max();
        if (implied.isEmpty()) {
            return Optional.empty();
        }
        String size = sizes.get(0).toString();
        noteColors(
                SIZE,
                " makes it ",
                Keys.COLORS.name(),
                " " + implied.getAsInt(),
                size.matches("[1-9]\\d{0,8}") && items % Integer.parseInt(size) != 0
                        ? Message.of(
                                "; to let some groups be smaller, give ",
                                Remedy.give(SIZE, ".." + size),
                                " ",
                                Remedy.give(RuleSyntax.setting(Rule.Kind.BALANCE)))
                        : "");
        return Optional.of(implied.getAsInt());
    }

    private void noteColors(Object... parts) {
        if (!run.isOneOfMany()) {
            run.show(Diagnostic.note("inferred-colors", parts));
        }
    }

    /** The number of colors or {@link Scalar#FEWEST}, if the job gives one. */
    private static Optional<Integer> colorCount(Description job) {
        Optional<Integer> given = job.find(Keys.COLORS);
        int named = job.all(Keys.COLOR_NAMES).size();
        if (named > 0 && given.isPresent() && given.get() != named) {
            throw new RefusedException(
                    "settings-clash",
                    Keys.COLORS.name(),
                    " is " + (given.get() == Scalar.FEWEST ? "min" : given.get()) + ", but ",
                    Keys.COLOR_NAMES.name(),
                    " has " + named + " names; leave out ",
                    Keys.COLORS.omit());
        }
        return named > 0 ? Optional.of(named) : given;
    }

    private static RefusedException howManyColors() {
        return new RefusedException(
                "no-colors",
                "how many colors? Give ",
                Keys.COLORS.name(),
                ", as in ",
                Keys.COLORS.give(5),
                ", or ",
                Keys.COLORS.give("min"),
                " for the fewest, or ",
                Keys.COLOR_NAMES.give("red,green,blue"),
                ", or the size of a group, as in ",
                Remedy.give(SIZE, "..4"));
    }
}
