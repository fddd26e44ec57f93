package org.tincture;

import static org.tincture.internal.method.Task.SECOND;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.model.Instance;
import org.tincture.internal.questions.ColorTrials;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.schedule.MethodSet;
import org.tincture.internal.schedule.Stalled;

/** Says in the problem's own names why there is no coloring, or what was tried and what may help. */
final class Failures {
    private static final int MOST_NAMED = 12;

    /** The work without a timeout takes about this long. */
    private static final long USUAL_SECONDS = 10;

    /** Past about a day, waiting is no advice. */
    private static final double LONGEST_WAIT = 1e5 * SECOND;

    /** A run may be this unlucky, or the machine this slow. */
    private static final int MARGIN = 4;

    private Failures() {}

    static NoColoringException noColoring(ColoringProblem problem, Impossible proved) {
        if (problem.findObstacle().isPresent()) {
            return new NoColoringException(problem.findObstacle().get());
        }
        String colors = problem.colors() == 1 ? "1 color" : problem.colors() + " colors";
        List<String> items = proved.vertices.stream()
                .map(v -> problem.describe(problem.itemOf(v)))
                .toList();
        return new NoColoringException(
                switch (proved.proof) {
                    case COUNT ->
                        "an exact count with " + colors
                                + (problem.hasRules()
                                        ? " and these rules"
                                        : problem.hasLists() ? " and these lists" : "")
                                + " gives 0";
                    case CLIQUE ->
                        "a clique of " + items.size() + " cannot be colored with " + colors + ": " + named(items)
                                + " must all differ";
                    case ODD_CYCLE -> named(items) + " lie on an odd cycle, which needs 3 colors";
                    case NO_COLOR_LEFT -> noColorLeft(items.get(0), items.subList(1, items.size()));
                });
    }

    /** For work on a goal such as "a coloring". More colors come last, since most users cannot change k. */
    static GaveUpException gaveUp(
            String goal, ColoringProblem problem, MethodSet methods, Stalled stalled, RunContext context) {
        String what = String.format(
                Locale.ROOT,
                "%s on %s of %,d %s with %d colors. This does not prove that there is no coloring.",
                stalled.timedOut() ? "timed out" : "gave up",
                goal,
                problem.size(),
                problem.colorsEdges() ? "edges" : "vertices",
                problem.colors());
        String advice = timeoutAdvice(stalled, context.hasTimeout() ? context.timeout() / SECOND : USUAL_SECONDS);
        if (methods.approximate() == null) {
            advice += "\nA Markov chain can answer approximately (--approximate, or withApproximation in Java).";
        }
        OptionalInt working = stalled.timedOut() || methods.exact().isEmpty() || problem.hasRules()
                ? OptionalInt.empty()
                : workingColors(problem, methods, context);
        if (working.isPresent()) {
            advice += "\nIf you can add colors: a quick trial succeeded with k = " + working.getAsInt() + ".";
        }
        return new GaveUpException(what + attempts(stalled) + advice, stalled.timedOut(), working);
    }

    /** For a batch that ends after some samples, which show that there are colorings. */
    static GaveUpException after(long drawn, long wanted, Stalled stalled) {
        String message = String.format(
                Locale.ROOT,
                "%s after %,d of %,d samples%s",
                stalled.timedOut() ? "timed out" : "gave up",
                drawn,
                wanted,
                stalled.timedOut() ? "" : "; a timeout (--timeout) lets each take as long as it needs");
        return new GaveUpException(message, stalled.timedOut(), OptionalInt.empty());
    }

    /** A line for each method that has something to say, each after a line break. */
    static String attempts(Stalled stalled) {
        return stalled.attempts().stream()
                .filter(attempt -> !attempt.account().isEmpty())
                .map(attempt -> "\n  " + attempt.method() + ": " + attempt.account())
                .collect(Collectors.joining());
    }

    /** A line that suggests a timeout longer than this many seconds, if a forecast supports one. */
    static String timeoutAdvice(Stalled stalled, long secondsAllowed) {
        return stalled.attempts().stream()
                .filter(attempt -> !attempt.account().isEmpty() && attempt.going() && attempt.needed() < LONGEST_WAIT)
                .min(Comparator.comparingDouble(Stalled.Attempt::needed))
                .map(nearest -> "\nBy its forecast, " + nearest.method() + " may finish with a timeout of "
                        + roundedUp(Math.max(2.0 * secondsAllowed, MARGIN * nearest.needed() / SECOND))
                        + " seconds (--timeout).")
                .orElse("");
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
