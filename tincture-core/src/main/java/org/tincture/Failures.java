package org.tincture;

import static org.tincture.internal.method.Task.SECOND;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.decompose.Pins;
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

    /** The work without a timeout takes about half of this. */
    private static final double LEAST_WAIT = 20.0 * SECOND;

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
     * @param isAuto false if the user has kept some methods out
     * @throws NoColoringException if a last search for any coloring proves that there is none
     */
    static GaveUpException gaveUp(
            String goal,
            ColoringProblem problem,
            MethodSet methods,
            boolean isAuto,
            Stalled stalled,
            RunContext context) {
        boolean exists = findsColoring(problem, stalled, context);
        List<String> lines = new ArrayList<>();
        lines.add(String.format(
                Locale.ROOT,
                "%s before it had %s of %,d %s with %,d colors. %s",
                how(stalled.timedOut()),
                goal,
                problem.size(),
                problem.colorsEdges() ? "edges" : "vertices",
                problem.colors(),
                exists ? "Colorings do exist." : "This does not prove that there is no coloring."));
        ruleAdvice(stalled).ifPresent(lines::add);
        if (!isAuto) {
            lines.add("Leave out --method, so that every method is tried.");
        }
        // Beside a chain the exact methods get a fixed short turn, which no timeout lengthens.
        boolean hasChain = methods.approximate() != null;
        Optional<String> longer = timeoutAdvice(stalled, context).filter(any -> exists && !hasChain);
        longer.ifPresent(lines::add);
        if (!hasChain && isAuto) {
            lines.add("If an approximate answer will do, add --approximate to try a Markov chain (MCMC).");
        }
        if (longer.isEmpty() && (hasChain ? stalled.timedOut() : stalled.mayFinish())) {
            lines.add("With a " + (stalled.timedOut() ? "longer " : "")
                    + "--timeout it keeps trying, but no method could tell how long it needs.");
        }
        if (exists) {
            lines.add("If any one coloring will do, the command list with -n 1 finds one, though not at random.");
        }
        // These trials would not keep the rules.
        OptionalInt working = stalled.timedOut() || methods.exact().isEmpty() || problem.hasRules()
                ? OptionalInt.empty()
                : workingColors(problem, methods, context);
        working.ifPresent(k -> lines.add("If you can add colors, a short run succeeded with k = " + k
                + (k > problem.colors() + 1 ? "; fewer may do." : ".")));
        return new GaveUpException(String.join("\n", lines) + attempts(stalled), stalled.timedOut(), working);
    }

    static String how(boolean timedOut) {
        return timedOut ? "timed out" : "gave up";
    }

    /** For an exact answer that was asked for, and is past the budget. */
    static LimitException notExactly(String verb, Stalled stalled) {
        return new LimitException("cannot " + verb + " exactly; leave out --method exact to get an estimate."
                + timeoutAdvice(stalled, RunContext.NONE).map("\n"::concat).orElse("") + attempts(stalled));
    }

    /** For a batch that ends after some samples, which show that there are colorings. */
    static GaveUpException after(long drawn, long wanted, Stalled stalled) {
        String message = String.format(
                Locale.ROOT,
                "%s after %,d of %,d samples%s",
                how(stalled.timedOut()),
                drawn,
                wanted,
                stalled.timedOut() ? "" : "; with --timeout, each may take as long as it needs");
        return new GaveUpException(
                Diagnostic.error("batch-cut-short", message), stalled.timedOut(), OptionalInt.empty(), drawn);
    }

    /** A line for each method that has something to say, each after a line break. */
    static String attempts(Stalled stalled) {
        // Where a method has said the same twice but for the numbers, the later numbers stand.
        Map<String, Map<String, String>> accounts = new LinkedHashMap<>();
        stalled.told()
                .forEach(attempt -> accounts.computeIfAbsent(attempt.method(), method -> new LinkedHashMap<>())
                        .put(
                                attempt.account().form(),
                                attempt.account().text()
                                        + (attempt.account().blamed() == null
                                                ? ""
                                                : "; most failed on "
                                                        + attempt.account().blamed())));
        StringBuilder lines = new StringBuilder(accounts.isEmpty() ? "" : "\nHow far each method came:");
        accounts.forEach((method, own) -> lines.append("\n  " + method + ": " + String.join("; ", own.values())));
        return lines.toString();
    }

    /** Suggests more time, if a forecast supports it. The user's own timeout is not known here: reading took some of it. */
    private static Optional<String> timeoutAdvice(Stalled stalled, RunContext context) {
        String flag = context.hasTimeout() ? "Make --timeout longer by " : "Try a --timeout of ";
        double least = context.hasTimeout() ? context.timeout() : LEAST_WAIT;
        return stalled.told()
                .filter(attempt -> attempt.going() && attempt.needed() < LONGEST_WAIT)
                .min(Comparator.comparingDouble(Stalled.Attempt::needed))
                .map(nearest -> flag + roundedUp(Math.max(least, MARGIN * nearest.needed()) / SECOND)
                        + " s: at its pace so far, " + nearest.method() + " may then finish.");
    }

    /** Each method builds some rules into its trials, so the rule that rejects the most may differ among them. */
    private static Optional<String> ruleAdvice(Stalled stalled) {
        return stalled.told()
                .sorted(Comparator.comparingDouble(Stalled.Attempt::needed))
                .flatMap(attempt -> Optional.ofNullable(attempt.account().blamed()).stream())
                .distinct()
                .reduce((first, second) -> first + ", or else " + second)
                .map(rules -> "If you can, relax the rule that rejected most trials: " + rules + ".");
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
