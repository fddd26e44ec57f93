package org.tincture;

import static org.tincture.internal.method.Task.SECOND;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.method.Account;
import org.tincture.internal.run.HeapTooSmallException;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.schedule.MethodSet;
import org.tincture.internal.schedule.Stalled;

/** Says in the problem's own names why there is no coloring, or what was tried and what may help. */
final class Failures {
    private static final int MOST_NAMED = 12;

    /** The work without a timeout takes about half of this. */
    private static final double LEAST_WAIT = 20.0 * SECOND;

    /** Past about a day, waiting is no advice. */
    private static final double LONGEST_WAIT = 1e5 * SECOND;

    /** A run may be this unlucky, or the machine this slow. */
    private static final int MARGIN = 4;

    private final ColoringProblem problem;
    private final Stalled stalled;
    private final RunContext settings;

    /** For one stall of a run with these settings. */
    Failures(ColoringProblem problem, Stalled stalled, RunContext settings) {
        this.problem = problem;
        this.stalled = stalled;
        this.settings = settings;
    }

    /** The end of a reason, for a proof that rests on these rules. */
    static Message restingOn(List<Rule> rules) {
        if (rules.isEmpty()) {
            return Message.of("; it does so without the rules too");
        }
        int last = rules.size() - 1;
        return last == 0
                ? Message.of("; ", rules.get(0), " cannot be kept")
                : Message.of(
                        "; ",
                        Message.join(", ", rules.subList(0, last)),
                        " and ",
                        rules.get(last),
                        last == 1 ? " cannot both be kept" : " cannot all be kept");
    }

    static Diagnostic reason(ColoringProblem problem, Impossible proved) {
        String colors = problem.colors() == 1 ? "1 color" : problem.colors() + " colors";
        List<String> items = proved.vertices.stream()
                .map(v -> problem.describe(problem.itemOf(v)))
                .toList();
        String others = problem.hasRules() ? " and these rules" : problem.hasLists() ? " and these lists" : "";
        return switch (proved.proof) {
            case COUNT ->
                Diagnostic.error(
                        "count-is-zero",
                        "an exact count with " + colors + others + " gives 0",
                        problem.colorsThatWouldDo());
            case CLIQUE ->
                Diagnostic.error(
                        "clique",
                        "a clique of " + items.size() + " cannot be colored with " + colors + ": " + named(items)
                                + " must all differ");
            case ODD_CYCLE ->
                Diagnostic.error("odd-cycle", named(items) + " lie on an odd cycle, which needs 3 colors");
            case NO_COLOR_LEFT ->
                Diagnostic.error("no-color-left", noColorLeft(items.get(0), items.subList(1, items.size())));
        };
    }

    /** The rule with this label. The edges and the lists have a label too, and are no rule. */
    static Message rule(ColoringProblem problem, String label) {
        return problem.ruleLabeled(label).map(Message::of).orElse(Message.of(label));
    }

    /** Why exact work does not fit: its budget, or the heap. */
    static Diagnostic tooLarge(RuntimeException cause) {
        String why = String.valueOf(cause.getMessage());
        return cause instanceof HeapTooSmallException
                ? Diagnostic.error("heap-too-small", why, "; give Java a larger one with ", Remedy.give(Settings.HEAP))
                : Diagnostic.error("over-budget", why);
    }

    /** The limit that ends a run with these settings, or that would let it go on. */
    static Setting limit(RunContext settings) {
        return settings.isLimitedByEffort() ? Settings.EFFORT : Settings.TIMEOUT;
    }

    /** As in "the time ran out". */
    static String ranOut(RunContext settings) {
        return settings.isLimitedByEffort() ? "the effort ran out" : "the time ran out";
    }

    /** The start of a message, such as "timed out". */
    static Diagnostic how(boolean timedOut, RunContext settings) {
        if (!timedOut) {
            return Diagnostic.error("gave-up", "gave up");
        }
        return settings.isLimitedByEffort()
                ? Diagnostic.error("out-of-effort", "ran out of effort")
                : Diagnostic.error("timed-out", "timed out");
    }

    /** For a run that its limit ended, and that has no more to say. */
    static GaveUpException ranOutBefore(String goal, RunContext settings) {
        Diagnostic said = Diagnostic.error(how(true, settings).code(), ranOut(settings), " before ", goal);
        return new GaveUpException(said.advising(Remedy.give(limit(settings))), true, OptionalInt.empty(), 0);
    }

    /**
     * For work on a goal such as "a random coloring": what the user can do, and then what was tried. More colors come last,
     * since most users cannot change k.
     *
     * @param isAuto false if the user has kept some methods out
     */
    GaveUpException gaveUp(String goal, MethodSet methods, boolean isAuto, AfterStall found) {
        List<Object> lines = new ArrayList<>();
        lines.add(String.format(
                Locale.ROOT,
                " before it had %s of %,d %s with %,d colors. %s",
                goal,
                problem.size(),
                problem.colorsEdges() ? "edges" : "vertices",
                problem.colors(),
                found.hasColoring() ? "Colorings do exist." : "This does not prove that there is no coloring."));
        ruleAdvice().ifPresent(lines::add);
        if (!isAuto) {
            lines.add(Message.of("Leave out ", Remedy.omit(Settings.METHOD), ", so that every method is tried."));
        }
        // Beside a chain the exact methods get a fixed short turn, which no timeout lengthens.
        boolean hasChain = methods.approximate() != null;
        Optional<Message> longer = limitAdvice(settings).filter(any -> found.hasColoring() && !hasChain);
        longer.ifPresent(lines::add);
        if (!hasChain && isAuto) {
            lines.add(Message.of(
                    "If an approximate answer will do, add ",
                    Remedy.give(Settings.APPROXIMATE, true),
                    " to try a Markov chain (MCMC)."));
        }
        if (longer.isEmpty() && (hasChain ? stalled.timedOut() : stalled.mayFinish())) {
            lines.add(Message.of(
                    stalled.timedOut() ? "With a longer " : "With a ",
                    Remedy.give(limit(settings)),
                    " it keeps trying, but no method could tell how long it needs."));
        }
        lines.add(Message.of(
                "If any one coloring will do, the command ",
                Remedy.give(Settings.BEST),
                found.hasColoring() ? " finds one" : " searches for one",
                ", though it is no uniform draw."));
        found.workingColors()
                .ifPresent(k -> lines.add("If you can add colors, a short run succeeded with k = " + k
                        + (k > problem.colors() + 1 ? "; fewer may do." : ".")));
        Diagnostic all = how(stalled.timedOut(), settings).and(Message.join("\n", lines), attempts());
        if (found.workingColors().isPresent()) {
            all = all.advising(
                    Remedy.give(Settings.COLORS, found.workingColors().getAsInt()));
        }
        return new GaveUpException(all, stalled.timedOut(), found.workingColors(), 0);
    }

    /** For an exact answer that was asked for, and is past the budget. */
    LimitException notExactly(String verb) {
        return new LimitException(Diagnostic.error(
                "not-exactly",
                "cannot " + verb + " exactly; leave out ",
                new Remedy(Remedy.Action.OMIT, Settings.METHOD, "exact"),
                " to get an estimate.",
                limitAdvice(RunContext.NONE)
                        .map(advice -> Message.of("\n", advice))
                        .orElse(Message.EMPTY),
                attempts()));
    }

    LimitException tooWide() {
        return new LimitException(Diagnostic.error(
                "too-wide",
                "the graph is too wide for elimination; leave out ",
                Remedy.omit(Settings.METHOD),
                " to try the others",
                attempts()));
    }

    /** For a batch that ends after some samples, which show that there are colorings. */
    GaveUpException after(long drawn, long wanted) {
        Diagnostic said = how(stalled.timedOut(), settings)
                .and(String.format(Locale.ROOT, " after %,d of %,d samples", drawn, wanted));
        said = stalled.timedOut()
                ? said.advising(Remedy.give(limit(settings)))
                : said.and("; with ", Remedy.give(Settings.TIMEOUT), ", each may take as long as it needs");
        return new GaveUpException(said, stalled.timedOut(), OptionalInt.empty(), drawn);
    }

    /** A line for each method that has something to say, each after a line break. */
    private Message attempts() {
        // Where a method has said the same twice but for the figures, the later ones stand.
        Map<String, Map<Account, Message>> accounts = new LinkedHashMap<>();
        stalled.told()
                .forEach(attempt -> accounts.computeIfAbsent(attempt.method(), method -> new LinkedHashMap<>())
                        .put(
                                Account.of(attempt.account().form())
                                        .blaming(attempt.account().blamed()),
                                inWords(attempt.account())));
        List<Message> lines = new ArrayList<>();
        accounts.forEach((method, own) ->
                lines.add(Message.of("\n  ", method, ": ", Message.join("; ", List.copyOf(own.values())))));
        return lines.isEmpty() ? Message.EMPTY : Message.of("\nHow far each method came:", Message.join("", lines));
    }

    private Message inWords(Account account) {
        return Message.of(
                account.text(),
                blamed(account)
                        .map(rule -> Message.of("; most failed on ", rule))
                        .orElse(Message.EMPTY));
    }

    private Optional<Message> blamed(Account account) {
        return Optional.ofNullable(account.blamed()).map(label -> rule(problem, label));
    }

    /** Suggests more time, if a forecast supports it. The user's own timeout is not known here: reading took some of it. */
    private Optional<Message> limitAdvice(RunContext limits) {
        Remedy more = Remedy.give(limit(limits));
        Message start =
                limits.isLimited() ? Message.of("Make ", more, " longer by ") : Message.of("Try a ", more, " of ");
        double least = limits.isLimited() ? limits.limit() : LEAST_WAIT;
        return stalled.told()
                .filter(attempt -> attempt.going() && attempt.needed() < LONGEST_WAIT)
                .min(Comparator.comparingDouble(Stalled.Attempt::needed))
                .map(nearest -> start.and(
                        roundedUp(Math.max(least, MARGIN * nearest.needed()) / SECOND),
                        " s: at its pace so far, " + nearest.method() + " may then finish."));
    }

    /** Each method builds some rules into its trials, so the rule that rejects the most may differ among them. */
    private Optional<Message> ruleAdvice() {
        return stalled.told()
                .sorted(Comparator.comparingDouble(Stalled.Attempt::needed))
                .flatMap(attempt -> blamed(attempt.account()).stream())
                .distinct()
                .reduce((first, second) -> first.and(", or else ", second))
                .map(rules -> Message.of("If you can, relax the rule that rejected most trials: ", rules, "."));
    }

    /** The next number with one significant digit. */
    private static long roundedUp(double seconds) {
        long unit = 1;
        while (seconds > 10.0 * unit) {
            unit *= 10;
        }
        return Math.max(1, (long) Math.ceil(seconds / unit)) * unit;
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
