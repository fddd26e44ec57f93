package org.tincture.internal.method.heuristic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tincture.internal.constraint.Constraint;
import org.tincture.internal.constraint.Costs;
import org.tincture.internal.constraint.Edges;
import org.tincture.internal.constraint.Trackers;
import org.tincture.internal.constraint.Wishes;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.model.Palette;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.IntList;
import org.tincture.internal.util.VertexSet;

/**
 * A color from its list for every vertex, which changes by random steps, and the best of all that it has been. It knows the
 * edges, rules and wishes only by their trackers. For one thread.
 *
 * <p>A step gives one vertex another color. If the rules stand in the way, the holders of that color are tried as its
 * partner in a swap. A tracker is quicker to ask than to move, so each is moved only once it has to be.
 */
final class Walk {
    private static final int MOST_PARTNERS = 32;
    private static final int WORK_PER_TRY = 40;
    private static final int WORK_PER_ANSWER = 6;
    private static final int WORK_PER_CHANGE = 16;
    private static final int BITS = 30;

    /** No partner is sought for a move that costs so many times what is allowed. */
    private static final int HOPELESS = 3;

    /** The work of all steps so far. */
    long work;

    /** After a change, colors must be loaded again. */
    Lists lists;

    private final Draws draws;
    private final Trackers rules;
    private final Costs costs;
    private final int[] colors;

    /** By color, its holders; and by vertex, its place among them. */
    private final IntList[] holders;

    private final int[] place;

    /** The best so far has the least excess, and then the least cost. It differs from the colors only at these vertices. */
    private final VertexSet changed;

    private final int[] best;
    private long bestExcess = Long.MAX_VALUE;
    private long bestCost = Long.MAX_VALUE;

    /** Every vertex has a color in its list. Colors must be loaded before the first step. */
    Walk(Instance instance, Wishes wishes, Draws draws) {
        int n = instance.size();
        List<Constraint> all = new ArrayList<>(instance.constraints());
        if (instance.graph().edgeCount() > 0) {
            all.add(new Edges("", instance.graph()));
        }
        this.draws = draws;
        lists = instance.lists();
        rules = new Trackers(all, n, instance.colors());
        costs = new Costs(wishes, n, instance.colors());
        colors = new int[n];
        holders = new IntList[instance.colors() + 1];
        Arrays.setAll(holders, color -> new IntList());
        place = new int[n];
        changed = new VertexSet(n);
        best = new int[n];
    }

    void load(int[] newColors) {
        rules.clear();
        costs.clear();
        Arrays.stream(holders).forEach(IntList::clear);
        for (int v = 0; v < colors.length; v++) {
            rules.add(v, newColors[v]);
            costs.move(v, 0, newColors[v]);
            hold(v, newColors[v]);
            work += WORK_PER_TRY + (long) WORK_PER_CHANGE * (rules.degree(v) + costs.steps(v));
        }
        keepIfBest();
    }

    void loadAtRandom() {
        int[] random = new int[colors.length];
        Arrays.setAll(random, v -> lists.of(v).get(draws.below(lists.of(v).size())));
        load(random);
    }

    int[] colors() {
        return colors.clone();
    }

    boolean isValid() {
        return rules.excess() == 0;
    }

    int[] best() {
        return best.clone();
    }

    long bestExcess() {
        return bestExcess;
    }

    long bestCost() {
        return bestCost;
    }

    long cost() {
        return costs.cost();
    }

    /** About how much the cost changes when a vertex takes another color; 0 if no try changed it. */
    double usualChange(int tries) {
        double sum = 0;
        int changes = 0;
        for (int i = 0; i < tries; i++) {
            int v = draws.below(colors.length);
            int to = otherColor(v);
            long change = to == 0 ? 0 : costChange(v, colors[v], to);
            sum += Math.abs(change);
            changes += change == 0 ? 0 : 1;
        }
        return sum / Math.max(1, changes);
    }

    /** Tries a move. Each unit of cost that it adds halves its chance so many times, and each unit of excess so many. */
    void step(double perCost, double perExcess) {
        work += WORK_PER_TRY;
        int u = draws.below(colors.length);
        int from = colors[u];
        int to = otherColor(u);
        if (to == 0) {
            return;
        }
        double allowed = allowance();
        double forCost = perCost * costChange(u, from, to);
        double mendable = perExcess * rules.excess();
        // A swap that is worth making is cheap for at least one of the two, and is found from that side.
        if (forCost - mendable > HOPELESS * (allowed + 1)) {
            return;
        }
        double forRules = perExcess * excessChange(u, from, to);
        if (forCost + forRules <= allowed) {
            moveCosts(u, from, to);
            moveRules(u, from, to);
            recolor(u, to);
            keepIfBest();
        } else if (forRules > 0) {
            swap(u, to, allowed - forCost, forRules, perCost, perExcess);
        }
    }

    /** Swaps u with the first holder of a color for whom all that is added, beyond the cost of u's move, is allowed. */
    private void swap(int u, int to, double allowed, double forRules, double perCost, double perExcess) {
        IntList partners = holders[to];
        int from = colors[u];
        double mendable = perExcess * rules.excess();
        boolean rulesKnow = false;
        moveCosts(u, from, to);
        int next = partners.isEmpty() ? 0 : draws.below(partners.size());
        for (int left = Math.min(partners.size(), MOST_PARTNERS); left > 0; left--) {
            next = next + 1 == partners.size() ? 0 : next + 1;
            int v = partners.get(next);
            work += WORK_PER_ANSWER;
            if (!lists.isFree(v) && !lists.of(v).allows(from)) {
                continue;
            }
            double forCost = perCost * costChange(v, to, from);
            if (forCost - mendable > allowed) {
                continue;
            }
            if (!rulesKnow) {
                moveRules(u, from, to);
                rulesKnow = true;
            }
            if (forCost + forRules + perExcess * excessChange(v, to, from) <= allowed) {
                moveCosts(v, to, from);
                moveRules(v, to, from);
                recolor(u, to);
                recolor(v, from);
                keepIfBest();
                return;
            }
        }
        moveCosts(u, to, from);
        if (rulesKnow) {
            moveRules(u, to, from);
        }
    }

    /** A uniform color of v's list, other than its own; 0 if there is none. */
    private int otherColor(int v) {
        Palette palette = lists.of(v);
        int others = palette.size() - 1;
        int color = others == 0 ? 0 : palette.get(draws.below(others));
        return color == colors[v] ? palette.get(others) : color;
    }

    /** About −log₂ of a uniform number below 1: it is past x with a chance of 2^−x. Between powers of two it is linear. */
    private double allowance() {
        int number = draws.below(1 << BITS) | 1;
        int zeros = Integer.numberOfLeadingZeros(number) - (Integer.SIZE - BITS);
        return zeros + 2 - (number << zeros) * (2.0 / (1 << BITS));
    }

    private long costChange(int v, int from, int to) {
        work += (long) WORK_PER_ANSWER * costs.stepsToAsk(v);
        return costs.change(v, from, to);
    }

    private long excessChange(int v, int from, int to) {
        work += (long) WORK_PER_ANSWER * rules.stepsToAsk(v);
        return rules.excessChange(v, from, to);
    }

    private void moveCosts(int v, int from, int to) {
        work += (long) WORK_PER_CHANGE * costs.steps(v);
        costs.move(v, from, to);
    }

    private void moveRules(int v, int from, int to) {
        work += 2L * WORK_PER_CHANGE * rules.degree(v);
        rules.move(v, from, to);
    }

    private void recolor(int v, int color) {
        IntList old = holders[colors[v]];
        int last = old.removeLast();
        if (last != v) {
            old.set(place[v], last);
            place[last] = place[v];
        }
        hold(v, color);
    }

    private void hold(int v, int color) {
        colors[v] = color;
        place[v] = holders[color].size();
        holders[color].add(v);
        changed.set(v, true);
    }

    private void keepIfBest() {
        if (rules.excess() < bestExcess || (rules.excess() == bestExcess && costs.cost() < bestCost)) {
            bestExcess = rules.excess();
            bestCost = costs.cost();
            while (changed.size() > 0) {
                int v = changed.get(changed.size() - 1);
                best[v] = colors[v];
                changed.set(v, false);
            }
        }
    }
}
