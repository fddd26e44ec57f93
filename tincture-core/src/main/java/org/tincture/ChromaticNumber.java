package org.tincture;

import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import org.tincture.internal.decompose.OddSet;
import org.tincture.internal.model.Instance;
import org.tincture.internal.questions.ColorBounds;
import org.tincture.internal.questions.Methods;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.schedule.WorkBudget;

/**
 * The fewest colors that a graph needs, or proved bounds on that number.
 *
 * <pre>{@code
 * int colors = ChromaticNumber.of(Graphs.petersen()).value();
 * }</pre>
 *
 * <p>The upper bound comes with a coloring, and the lower with a {@link Proof}. The problem is NP-hard, so the bounds
 * may not have met when the work budget or the time runs out. Unless it is the time, the result depends on the graph
 * alone. Immutable.
 */
public final class ChromaticNumber {
    /** Why fewer colors than the lower bound will not do. */
    public enum Proof {
        /** So many items must all differ; {@link #clique()} has them. */
        CLIQUE,
        /** A cycle of odd length needs three colors. */
        ODD_CYCLE,
        /** The edges of one color share no vertex, so with a color fewer some edge among an odd set of vertices would be left over. */
        MATCHING,
        /** An exhaustive search with a color fewer found no coloring. */
        SEARCH,
        /** A color fewer could not hold all that an upper bound on sizes, quotas or totals is about. */
        CAPACITY
    }

    private final ColoringProblem problem;
    private final int low;
    private final int high;
    private final Proof proof;
    private final int[] clique;
    private final int[] witness;
    private final boolean timedOut;

    /** Why the bounds have not met, if they have not. */
    private final Diagnostic unmet;

    private ChromaticNumber(
            ColoringProblem asked, ColorBounds bounds, Proof given, boolean timedOut, RunContext settings) {
        low = bounds.low();
        high = bounds.high();
        problem = asked.withLists(ColorLists.NONE).withMoreColors(Math.max(1, high));
        proof = switch (bounds.reason()) {
            case CLIQUE -> Proof.CLIQUE;
            case ODD_CYCLE -> Proof.ODD_CYCLE;
            case GIVEN -> given;
            case SEARCH -> Proof.SEARCH;
        };
        clique = Arrays.stream(bounds.clique()).map(problem::itemOf).toArray();
        witness = bounds.witness();
        this.timedOut = timedOut && low < high;
        unmet = Failures.how(this.timedOut, settings)
                .and(" before the fewest colors were proved: ", high, " are enough, and at least ", low, " are needed")
                .advising(Remedy.give(Failures.limit(settings)));
    }

    /** Does what {@link Computation#compute} does, for the vertices of a graph. */
    public static ChromaticNumber of(Graph graph) {
        return computation(graph).compute();
    }

    /** Returns a computation that can be given a timeout, a way to cancel it and a listener before it is run. */
    public static Computation computation(Graph graph) {
        return computation(ColoringProblem.of(graph, 1));
    }

    /**
     * Returns the computation for a problem that may color edges, or be at distance two. Its own number of colors plays
     * no part.
     *
     * @throws IllegalArgumentException if the problem has lists, or a rule that is more than one upper bound for all colors
     */
    public static Computation computation(ColoringProblem problem) {
        Optional<Rule> rule = problem.ruleNeedingColors();
        if (rule.isPresent()) {
            throw new RefusedException(
                    "rule-needs-colors",
                    "the fewest colors are defined only under upper bounds that are the same for all colors, on amounts"
                            + " that are not negative, and ",
                    rule.get(),
                    " is not one; give ",
                    Remedy.give(Settings.COLORS),
                    " a number");
        }
        if (problem.hasLists()) {
            throw new RefusedException("lists-need-colors", "a problem with lists has no chromatic number");
        }
        return new Computation(problem, RunContext.NONE);
    }

    /** Returns whether the bounds have met. */
    public boolean isExact() {
        return low == high;
    }

    /**
     * Returns the chromatic number, which is 0 if there is nothing to color.
     *
     * @throws GaveUpException if the bounds have not met
     */
    public int value() {
        if (!isExact()) {
            throw new GaveUpException(unmet, timedOut, OptionalInt.of(high), 0);
        }
        return high;
    }

    /** Returns a number of colors that is proved to be needed. */
    public int low() {
        return low;
    }

    /** Returns the number of colors that the witness uses. */
    public int high() {
        return high;
    }

    /** Returns how the lower bound was proved. */
    public Proof proof() {
        return proof;
    }

    /** Returns the items of the largest clique that was found, ascending, in a new array. */
    public int[] clique() {
        return clique.clone();
    }

    /** Returns a coloring with {@link #high()} colors. It is no random sample. */
    public Coloring witness() {
        return Coloring.found(witness, 1, problem);
    }

    /** Returns the problem that the witness solves: the one asked about, with that many colors, and at least one. */
    public ColoringProblem problem() {
        return problem;
    }

    /** Returns whether the timeout or the effort ended the work before the bounds met. */
    public boolean timedOut() {
        return timedOut;
    }

    /** Returns the number, or the bounds as in {@code 6 to 8}. */
    @Override
    public String toString() {
        return isExact() ? Integer.toString(high) : low + " to " + high;
    }

    /** The settings for computing one chromatic number. Immutable, and safe to share between threads. */
    public static final class Computation {
        private final ColoringProblem problem;
        private final RunContext settings;

        private Computation(ColoringProblem problem, RunContext settings) {
            this.problem = Objects.requireNonNull(problem, "problem");
            this.settings = settings;
        }

        /**
         * Returns a computation that is held to this time, in place of the work budget.
         *
         * @throws IllegalArgumentException unless the timeout is positive
         */
        public Computation withTimeout(Duration timeout) {
            return new Computation(problem, settings.withTimeout(timeout));
        }

        /**
         * Returns a computation that is limited by counted work, in nominal seconds. It acts as a timeout does, but its outcome is
         * the same on every machine.
         *
         * @throws IllegalArgumentException unless the effort is positive and finite
         */
        public Computation withEffort(double seconds) {
            return new Computation(problem, settings.withEffort(seconds));
        }

        /** Returns a computation that stops soon after this turns true. */
        public Computation withCancellation(BooleanSupplier cancelled) {
            return new Computation(problem, settings.withCancellation(cancelled));
        }

        /** Returns a computation that reports how much of the gap between the first bounds it has closed. */
        public Computation withProgress(ProgressListener listener) {
            return new Computation(problem, settings.withProgress(listener::progress));
        }

        /**
         * Works, on the calling thread, until the bounds meet or the budget or the time runs out.
         *
         * @throws NoColoringException if the graph has kept a loop, or no number of colors can keep the rules
         * @throws java.util.concurrent.CancellationException if the work was cancelled or its thread interrupted
         */
        public ChromaticNumber compute() {
            // With a color for each item, only what no number of colors can mend is in the way.
            ColoringProblem roomy = problem.hasRules() ? problem.withMoreColors(Math.max(1, problem.size())) : problem;
            roomy.findLoopOrRuleObstacle().ifPresent(obstacle -> {
                throw new NoColoringException(obstacle);
            });
            RunContext context = settings.start();
            Instance instance = roomy.uncheckedInstance();
            int capacity = instance.impliedQuotas().stream()
                    .mapToInt(quota -> (int) ((quota.totalWeight() - 1) / quota.high(0) + 1))
                    .max()
                    .orElse(0);
            int matchings = problem.overfull(0).map(OddSet::colorsNeeded).orElse(0);
            ColorBounds bounds = new ColorBounds(instance, Math.max(capacity, matchings), Methods.ALL);
            WorkBudget budget = WorkBudget.USUAL.unlessLimited(context).scaledTo(instance);
            return new ChromaticNumber(
                    problem,
                    bounds,
                    capacity > matchings ? Proof.CAPACITY : Proof.MATCHING,
                    !bounds.narrow(budget, context),
                    settings);
        }
    }
}
