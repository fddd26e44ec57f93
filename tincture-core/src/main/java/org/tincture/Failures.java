package org.tincture;

import static org.tincture.internal.method.Task.SECOND;

import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.decompose.Pins;
import org.tincture.internal.method.trial.SuccessRate;
import org.tincture.internal.model.Instance;
import org.tincture.internal.questions.ColorTrials;
import org.tincture.internal.questions.Methods;
import org.tincture.internal.run.HeapTooSmallException;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.schedule.MethodSet;
import org.tincture.internal.schedule.Stalled;
import org.tincture.internal.schedule.WitnessSearch;
import org.tincture.internal.schedule.WorkBudget;

/** Says in the problem's own names why there is no coloring, or what was tried and what may help. */
final class Failures {
    private static final int MOST_NAMED = 12;

    /** The work without a timeout takes about this long. */
    private static final long USUAL_SECONDS = 10;

    /** Past about a day, waiting is no advice. */
    private static final double LONGEST_WAIT = 1e5 * SECOND;

    /** A run may be this unlucky, or the machine this slow. */
    private static final int MARGIN = 4;

    /** The nanoseconds for each vertex and edge that pass before a search can look at the clock. */
    private static final long SET_UP_PER_UNIT = 1000;

    private Failures() {}

    static NoColoringException noColoring(ColoringProblem problem, Impossible proved) {
        return new NoColoringException(problem.findObstacle().orElseGet(() -> reason(problem, proved)));
    }

    static String reason(ColoringProblem problem, Impossible proved) {
        String colors = problem.colors() == 1 ? "1 color" : problem.colors() + " colors";
        List<String> items = proved.vertices.stream()
                .map(v -> problem.describe(problem.itemOf(v)))
                .toList();
        String others = problem.hasRules() ? " and these rules" : problem.hasLists() ? " and these lists" : "";
        return switch (proved.proof) {
            case COUNT -> "an exact count with " + colors + others + " gives 0";
            case CLIQUE ->
                "a clique of " + items.size() + " cannot be colored with " + colors + ": " + named(items)
                        + " must all differ";
            case ODD_CYCLE -> named(items) + " lie on an odd cycle, which needs 3 colors";
            case NO_COLOR_LEFT -> noColorLeft(items.get(0), items.subList(1, items.size()));
        };
    }

    /**
     * For work on a goal such as "a random coloring": what the user can do, and then what was tried. More colors come last,
     * since most users cannot change k.
     *
     * @param untried how to let in the methods that the user has kept out
     * @throws NoColoringException if a last search for any coloring proves that there is none
     */
    static GaveUpException gaveUp(
            String goal,
            ColoringProblem problem,
            MethodSet methods,
            Stalled stalled,
            RunContext context,
            String... untried) {
        boolean exists = findsColoring(problem, stalled, context);
        StringBuilder message = new StringBuilder(String.format(
                Locale.ROOT,
                "%s before it had %s of %,d %s with %,d colors. %s",
                stalled.timedOut() ? "timed out" : "gave up",
                goal,
                problem.size(),
                problem.colorsEdges() ? "edges" : "vertices",
                problem.colors(),
                exists
                        ? "There are colorings: list -n 1 finds one, though not at random."
                        : "This does not prove that there is no coloring."));
        message.append(ruleAdvice(stalled));
        Arrays.stream(untried).forEach(advice -> message.append('\n').append(advice));
        // Beside a chain the exact methods get a fixed short turn, which no timeout lengthens.
        boolean hasChain = methods.approximate() != null;
        long allowed = context.hasTimeout() ? context.timeout() / SECOND : USUAL_SECONDS;
        String longer = exists && !hasChain ? timeoutAdvice(stalled, allowed) : "";
        boolean wasCutShort = stalled.timedOut() && (hasChain || stalled.mayFinish());
        message.append(
                longer.isEmpty() && wasCutShort ? "\nA longer --timeout may help; how long is not known." : longer);
        if (!hasChain && untried.length == 0 && Methods.approximate(0, 1).accepts(problem.instance())) {
            message.append("\nIf an approximate answer will do, add --approximate to try a Markov chain (MCMC).");
        }
        // These trials would not keep the rules.
        OptionalInt working = stalled.timedOut() || methods.exact().isEmpty() || problem.hasRules()
                ? OptionalInt.empty()
                : workingColors(problem, methods, context);
        working.ifPresent(k -> message.append("\nIf you can add colors, a short run succeeded with k = ")
                .append(k)
                .append(k > problem.colors() + 1 ? "; fewer may do." : "."));
        return new GaveUpException(message + attempts(stalled), stalled.timedOut(), working);
    }

    /** For a batch that ends after some samples, which show that there are colorings. */
    static GaveUpException after(long drawn, long wanted, Stalled stalled) {
        String message = String.format(
                Locale.ROOT,
                "%s after %,d of %,d samples%s",
                stalled.timedOut() ? "timed out" : "gave up",
                drawn,
                wanted,
                stalled.timedOut() ? "" : "; with --timeout, each may take as long as it needs");
        return new GaveUpException(message, stalled.timedOut(), OptionalInt.empty());
    }

    /** A line for each method that has something to say, each after a line break. */
    static String attempts(Stalled stalled) {
        Map<String, Set<String>> accounts = new LinkedHashMap<>();
        stalled.told()
                .forEach(attempt -> accounts.computeIfAbsent(attempt.method(), method -> new LinkedHashSet<>())
                        .add(attempt.account()));
        StringBuilder lines = new StringBuilder(accounts.isEmpty() ? "" : "\nHow far each method came:");
        accounts.forEach((method, own) -> lines.append("\n  " + method + ": " + String.join("; ", own)));
        return lines.toString();
    }

    /** A line that suggests a timeout longer than this many seconds, if a forecast supports one. */
    static String timeoutAdvice(Stalled stalled, long secondsAllowed) {
        return stalled.told()
                .filter(attempt -> attempt.going() && attempt.needed() < LONGEST_WAIT)
                .min(Comparator.comparingDouble(Stalled.Attempt::needed))
                .map(nearest -> "\nTry --timeout "
                        + roundedUp(Math.max(2.0 * secondsAllowed, MARGIN * nearest.needed() / SECOND))
                        + ": at its pace so far, " + nearest.method() + " may finish in that many seconds.")
                .orElse("");
    }

    /** Each method builds some rules into its trials, so the rule that rejects the most may differ among them. */
    private static String ruleAdvice(Stalled stalled) {
        String rules = stalled.told()
                .sorted(Comparator.comparingDouble(Stalled.Attempt::needed))
                .flatMap(attempt -> SuccessRate.ruleIn(attempt.account()).stream())
                .distinct()
                .collect(Collectors.joining(", or else "));
        return rules.isEmpty() ? "" : "\nIf you can, relax the rule that rejected most trials: " + rules + ".";
    }

    /** The search of the fewest colors and of listing, which may settle at once what sampling and counting cannot. */
    private static boolean findsColoring(ColoringProblem problem, Stalled stalled, RunContext settings) {
        long overtime = Math.min(settings.timeout() / 4, SECOND);
        if (stalled.timedOut()
                && overtime < SET_UP_PER_UNIT * problem.instance().units()) {
            return false;
        }
        RunContext context = settings.hasTimeout() ? settings.withTimeout(Duration.ofNanos(overtime + 1)) : settings;
        try {
            Instance instance = Pins.propagate(problem.instance());
            new WitnessSearch(instance, Methods.ALL)
                    .run(
                            WorkBudget.HEAD_START.scaledTo(instance),
                            context.start().silent());
            return true;
        } catch (Impossible proved) {
            throw noColoring(problem, proved);
        } catch (Stalled | TimeUp | HeapTooSmallException unsettled) {
            return false;
        }
    }

    /** The next number with one significant digit. */
    private static long roundedUp(double seconds) {
        long unit = 1;
        while (seconds > 10.0 * unit) {
            unit *= 10;
        }
        return Math.max(1, (long) Math.ceil(seconds / unit)) * unit;
    }

    private static OptionalInt workingColors(ColoringProblem problem, MethodSet methods, RunContext context) {
        try {
            IntFunction<Instance> withColors = k -> problem.withMoreColors(k).instance();
            return new ColorTrials(
                            problem.instance(),
                            withColors,
                            methods,
                            context.start().silent())
                    .workingColors(Limits.maxColors());
        } catch (TimeUp timeUp) {
            return OptionalInt.empty();
        }
    }

    private static String noColorLeft(String item, List<String> takers) {
        if (takers.isEmpty()) {
            return "the list of " + item + " is empty";
        }
        return item + " has no color left, since the lists pin " + named(takers)
                + (takers.size() == 1 ? " to the only color that it may take" : " to all the colors that it may take");
    }

    /** As in "a, b and c", with a long list cut short. */
    static String named(List<String> items) {
        int listed = Math.min(items.size() - 1, MOST_NAMED);
        String head = String.join(", ", items.subList(0, listed));
        String tail = listed == items.size() - 1 ? items.get(listed) : (items.size() - listed) + " more";
        return listed == 0 ? tail : head + " and " + tail;
    }
}
