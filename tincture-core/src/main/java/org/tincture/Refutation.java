package org.tincture;

import static org.tincture.internal.method.Task.MILLISECOND;
import static org.tincture.internal.method.Task.SECOND;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tincture.Rule.Kind;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.decompose.Pins;
import org.tincture.internal.questions.Methods;
import org.tincture.internal.run.HeapTooSmallException;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.schedule.Stalled;
import org.tincture.internal.schedule.WitnessSearch;
import org.tincture.internal.schedule.WorkBudget;

/** Finds the plainest reason for a problem that is proved to have no coloring, and the rules that it rests on. */
final class Refutation {
    private static final WorkBudget FOR_EACH_RULE = new WorkBudget(200 * MILLISECOND, 200 * MILLISECOND);

    /** Past so many items times rules, to compile the rules again without each would take seconds. */
    private static final long MOST_CELLS = 200_000;

    private Refutation() {}

    static NoColoringException of(ColoringProblem problem, Impossible proved, RunContext settings) {
        Diagnostic reason = problem.obstacle().orElseGet(() -> reason(problem, proved, settings));
        return new NoColoringException(reason.and(wayOut(problem, reason)));
    }

    /** Advises a wish in place of a rule that the reason names, or else of the edges or a rule that makes some. */
    private static Message wayOut(ColoringProblem problem, Diagnostic reason) {
        List<Rule> named = reason.message().partsOf(Rule.class);
        if (named.stream().anyMatch(rule -> rule.kind() == Kind.MAX_COST)) {
            return Message.of(
                    "\nThe command ", Remedy.give(Settings.BEST), " without that bound looks for the least cost.");
        }
        Stream<Rule> edges =
                problem.conflicts().edgeCount() > 0 && problem.loop().isEmpty() && !problem.prefersEdges()
                        ? Stream.of(Rule.preferEdges())
                        : Stream.of();
        Stream<Rule> pairwise = problem.rules().stream()
                .filter(rule -> List.of(Kind.APART, Kind.APART_FROM, Kind.PIN).contains(rule.kind()) && !rule.isWish());
        return Stream.concat(
                        named.stream().filter(rule -> !rule.isWish()),
                        named.isEmpty() ? Stream.concat(pairwise, edges) : Stream.of())
                .filter(rule -> rule.kind().canBeWish())
                .findFirst()
                .map(rule -> Message.of("\nTo come as near as can be, use the command ", Remedy.give(Settings.BEST))
                        .and(" with the wish ", rule.asWish(), rule.isWish() ? "." : " in place of that rule."))
                .orElse(Message.EMPTY);
    }

    /** The same for a problem with rules that has yet to be proved impossible, if a short run proves it. */
    static Optional<Diagnostic> find(ColoringProblem problem) {
        return problem.obstacle()
                .or(() -> problem.hasRules() && isImpossible(problem, WorkBudget.HEAD_START.doubled(), RunContext.NONE)
                        ? Optional.of(reason(problem, Impossible.counted(null), RunContext.NONE))
                        : Optional.empty());
    }

    private static Diagnostic reason(ColoringProblem problem, Impossible proved, RunContext settings) {
        Diagnostic reason = Failures.reason(problem, proved);
        RunContext overtime = settings.overtime(SECOND).start().silent();
        return proved.proof == Impossible.Proof.COUNT && problem.hasRules()
                ? reason.and(Failures.restingOn(rulesAtFault(problem, overtime)))
                : reason;
    }

    /** Leaves out each rule without which a short run still proves that there is no coloring. Pins are named last. */
    private static List<Rule> rulesAtFault(ColoringProblem problem, RunContext context) {
        List<Rule> needed = new ArrayList<>(problem.rules().stream().distinct().toList());
        // The best share of some colorings is never none, and each try with it would run its pilot again.
        needed.removeIf(rule -> rule.similarity().flatMap(Similarity::share).isPresent());
        needed.sort(Comparator.comparing(rule -> rule.kind() == Kind.PIN));
        if ((long) problem.size() * needed.size() > MOST_CELLS) {
            return needed;
        }
        for (Rule rule : needed.stream()
                .sorted(Comparator.comparing(Refutation::amendsOthers))
                .toList()) {
            List<Rule> others =
                    needed.stream().filter(other -> !other.equals(rule)).toList();
            if (!(amendsOthers(rule) && others.stream().anyMatch(Refutation::isAmended))
                    && isImpossible(problem, others, context)) {
                needed.remove(rule);
            }
        }
        return needed;
    }

    /** Without such a rule, others would ask for something that the user has not. */
    private static boolean amendsOthers(Rule rule) {
        return rule.kind() == Kind.QUOTA || rule.kind() == Kind.RATIO;
    }

    private static boolean isAmended(Rule rule) {
        return rule.kind() == Kind.APART || rule.kind() == Kind.SPREAD || rule.kind() == Kind.BALANCE;
    }

    private static boolean isImpossible(ColoringProblem problem, List<Rule> rules, RunContext context) {
        try {
            return isImpossible(problem.withOnly(rules), FOR_EACH_RULE, context);
        } catch (RefusedException | LimitException needsTheOthers) {
            return false;
        }
    }

    private static boolean isImpossible(ColoringProblem problem, WorkBudget budget, RunContext context) {
        try {
            new WitnessSearch(Pins.propagate(problem.instance()), Methods.ALL).run(budget, context);
            return false;
        } catch (Impossible proved) {
            return true;
        } catch (Stalled | LimitException | HeapTooSmallException unsettled) {
            return false;
        }
    }
}
