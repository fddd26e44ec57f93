package org.tincture.internal.method.heuristic;

import org.tincture.internal.constraint.Wishes;
import org.tincture.internal.math.Maths;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.Draws;

/**
 * Simulated annealing for a coloring that keeps the rules at a low cost, in <em>runs</em> of a given work. For one thread.
 *
 * <p>Without wishes, the <em>penalty</em> for breaking a rule simply rises during a run. With them the weight of the cost
 * rises, and the penalty is steered so that a tenth of the steps are at valid colorings: the way from one to a better
 * one mostly leads through invalid ones. A penalty that reaches its ceiling has the walk stuck, and starts low again.
 * Weights and penalties are as {@link Walk#step} takes them.
 */
public final class Annealing {
    private static final int STEPS_PER_ADJUSTMENT = 128;
    private static final int TRIES_FOR_SCALE = 200;
    private static final double VALID_SHARE = 0.1;

    /** A usual change of the cost weighs this much at the start, where wishes tie vertices into clusters that form slowly. */
    private static final double FIRST_WEIGHT = 1.5;

    /** Where each wish is on one vertex, a run starts at this share of the cold weight, and the penalty's swings move it. */
    private static final double COOL = 0.6;

    /** A run ends at this multiple of the cold weight. */
    private static final double FROZEN = 1.2;

    private static final double LEAST_PENALTY = 1;
    private static final double FIRST_PENALTY = 3.5;

    /** By how many factors of e the penalty would rise in a whole run, at the most and at the least. */
    private static final double MOST_PACE = 100;

    private static final double LEAST_PACE = 5;

    /** At its ceiling the penalty falls by this factor, and the ceiling may rise by that. */
    private static final double FALL = 8;

    private static final double MORE_ROOM = 1.25;

    private final Walk walk;
    private final double unit;
    private final boolean hasWishes;

    /** At this weight, of all the moves that there are, about one would be made although it adds a unit. */
    private final double cold;

    private final double firstWeight;

    private long begun;
    private long length;
    private double usualChange;
    private double penalty;
    private double leastPenalty;
    private double pace;

    /** The ceiling is this many times its usual height. */
    private double room;

    private boolean wasValid;
    private boolean wasValidInClimb;

    /** The instance has a vertex, and each has a color in its list. */
    public Annealing(Instance instance, Wishes wishes, Draws draws) {
        walk = new Walk(instance, wishes, draws);
        unit = (double) wishes.unit();
        hasWishes = !wishes.all().isEmpty();
        cold = 2 + Maths.log(4.0 + (double) instance.size() * instance.colors()) / Maths.log(2);
        boolean areSingle = wishes.constraints().stream().allMatch(wish -> wish.members().length < 2);
        firstWeight = areSingle ? COOL * cold : FIRST_WEIGHT;
    }

    /** Narrows the lists, and keeps the best so far. A run from random colors must begin next. */
    public void confine(Lists lists) {
        walk.lists = lists;
    }

    /** Begins a run from random colors. */
    public void begin(long work) {
        walk.loadAtRandom();
        start(work, LEAST_PENALTY);
    }

    /** Begins a run from these colors, with a penalty so high that it hardly ever breaks another rule. */
    public void begin(long work, int[] colors) {
        walk.load(colors);
        start(work, hasWishes ? Double.POSITIVE_INFINITY : cold);
    }

    private void start(long work, double least) {
        usualChange = Math.max(unit, hasWishes ? walk.usualChange(TRIES_FOR_SCALE) : 0);
        begun = walk.work;
        length = work;
        leastPenalty = Math.min(least, Long.MAX_VALUE);
        penalty = Math.max(leastPenalty, FIRST_PENALTY);
        pace = hasWishes ? MOST_PACE : Maths.log((cold + 2) / FIRST_PENALTY);
        room = 1;
        wasValid = false;
        wasValidInClimb = false;
    }

    /** Goes on with the run for about this much work at most, or until it {@link #hasReached} a cost that is enough. */
    public void advance(long work, long enough, RunContext context) {
        long end = walk.work + Math.min(work, workLeft());
        for (long poll = 0; walk.work < end && !hasReached(enough); ) {
            if (walk.work >= poll) {
                context.check();
                poll = walk.work + Task.MILLISECOND;
            }
            long before = walk.work;
            double first = firstWeight / usualChange;
            double weight = first * Maths.pow(FROZEN * cold / unit / first, (double) (before - begun) / length);
            int valid = 0;
            for (int i = 0; i < STEPS_PER_ADJUSTMENT; i++) {
                walk.step(weight, penalty);
                valid += walk.isValid() ? 1 : 0;
            }
            steer(Math.min(1, (double) (walk.work - before) / length), (double) valid / STEPS_PER_ADJUSTMENT, weight);
        }
    }

    /** After this share of the run, of whose steps so many were valid. */
    private void steer(double share, double valid, double weight) {
        wasValid |= valid > 0;
        wasValidInClimb |= valid > 0;
        double change = Math.max(-1, Math.min(1, pace * share * (1 - valid / VALID_SHARE)));
        penalty *= Maths.exp(change);
        if (hasWishes && penalty > room * (cold + weight * usualChange)) {
            // A climb that met no valid coloring was too quick, or too low.
            pace = wasValidInClimb ? Math.min(MOST_PACE, pace * 2) : Math.max(LEAST_PACE, pace / 2);
            room *= wasValidInClimb ? 1 : MORE_ROOM;
            wasValidInClimb = false;
            penalty = Math.max(2 * LEAST_PENALTY, penalty / FALL);
        }
        penalty = Math.max(penalty, leastPenalty);
    }

    public boolean isRunOver() {
        return workLeft() <= 0;
    }

    public long workLeft() {
        return begun + length - walk.work;
    }

    /** Whether this run has come by a valid coloring. */
    public boolean wasValid() {
        return wasValid;
    }

    /** The work of all runs. */
    public long work() {
        return walk.work;
    }

    /** Where the run stands. */
    int[] colors() {
        return walk.colors();
    }

    /** The best colors of all runs: those nearest to keeping the rules, and of these the cheapest. */
    public int[] best() {
        return walk.best();
    }

    /** Whether the best colors are valid, and cost no more than this. */
    public boolean hasReached(long cost) {
        return walk.bestExcess() == 0 && walk.bestCost() <= cost;
    }

    /** It is 0 just if the best colors are valid. */
    public long bestExcess() {
        return walk.bestExcess();
    }

    public long bestCost() {
        return walk.bestCost();
    }
}
