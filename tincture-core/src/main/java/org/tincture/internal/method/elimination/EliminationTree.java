package org.tincture.internal.method.elimination;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.IntList;
import org.tincture.internal.util.Orders;

/**
 * The steps that an order gives. A step eliminates one vertex, joins the tables of the earlier
 * steps that span it (its children), and leaves a table over its separator: the remaining vertices adjacent to all that
 * was eliminated under it. The last step of each component has an empty separator.
 */
final class EliminationTree {
    static final int NONE = -1;

    /** A step with lists cannot start from a plain child's entries, so such a child must not be wide and sparse. */
    private static final int WIDEST_PLAIN = 8;

    private static final int STEPS_PER_POLL = 1 << 12;

    private final int[] order;
    private final int[] separatorStart;
    private final IntList separators = new IntList();
    private final int[] firstChild;
    private final int[] nextSibling;
    private final boolean[] plain;
    private final float[] prices;
    private int width;
    private double forecast;

    private EliminationTree(int[] order) {
        this.order = order;
        separatorStart = new int[order.length + 1];
        firstChild = new int[order.length];
        nextSibling = new int[order.length];
        plain = new boolean[order.length];
        prices = new float[order.length];
        Arrays.fill(plain, true);
        Arrays.fill(firstChild, NONE);
    }

    /** The plan for an order, or null if a bag would overflow or the forecast pass {@code ceiling}. */
    static @Nullable EliminationTree of(
            Instance component, int[] order, StepPrice price, double ceiling, RunContext context) {
        Adjacency graph = component.graph();
        Lists lists = component.lists();
        EliminationTree plan = new EliminationTree(order);
        int[] stepOf = Orders.inverse(order);
        Bag bag = new Bag(graph);
        for (int step = 0; step < order.length; step++) {
            if (!plan.gather(graph, step, stepOf, bag)) {
                return null;
            }
            plan.plain[step] &= lists.isFree() || (lists.of(order[step]).isFull() && bag.size() <= WIDEST_PLAIN);
            plan.append(step, stepOf, bag);
            bag.add(order[step]);
            double terms = price.terms(plan, step, bag);
            plan.prices[step] = (float) Math.min(terms, Float.MAX_VALUE);
            plan.forecast += terms;
            if (plan.forecast > ceiling) {
                return null;
            }
            if (step % STEPS_PER_POLL == 0) {
                context.check();
            }
        }
        return plan;
    }

    int steps() {
        return order.length;
    }

    /** The size of the largest separator. */
    int width() {
        return width;
    }

    /** The terms that the tables are expected to take. */
    double forecast() {
        return forecast;
    }

    double forecast(int step) {
        return prices[step];
    }

    int vertex(int step) {
        return order[step];
    }

    /** Whether the step's table ignores the kinds of colors, as it may if no vertex under it has a list. */
    boolean isPlain(int step) {
        return plain[step];
    }

    int separatorSize(int step) {
        return separatorStart[step + 1] - separatorStart[step];
    }

    int separator(int step, int position) {
        return separators.get(separatorStart[step] + position);
    }

    /** Makes the bag that of a step: its separator, and then its vertex. */
    void fill(Bag bag, int step) {
        bag.clear();
        for (int i = 0; i < separatorSize(step); i++) {
            bag.add(separator(step, i));
        }
        bag.add(order[step]);
    }

    /** A child of the step, or {@link #NONE}; {@link #nextSibling} leads to the others. */
    int firstChild(int step) {
        return firstChild[step];
    }

    int nextSibling(int child) {
        return nextSibling[child];
    }

    int childCount(int step) {
        int count = 0;
        for (int child = firstChild[step]; child != NONE; child = nextSibling[child]) {
            count++;
        }
        return count;
    }

    /** Fills the bag with the step's separator, and returns whether that leaves room for its vertex. */
    private boolean gather(Adjacency graph, int step, int[] stepOf, Bag bag) {
        int v = order[step];
        bag.clear();
        for (int child = firstChild[step]; child != NONE; child = nextSibling[child]) {
            for (int i = 0; i < separatorSize(child); i++) {
                if (separator(child, i) != v && !include(separator(child, i), bag)) {
                    return false;
                }
            }
        }
        for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
            if (stepOf[graph.target[p]] > step && !include(graph.target[p], bag)) {
                return false;
            }
        }
        return true;
    }

    private static boolean include(int vertex, Bag bag) {
        if (!bag.contains(vertex)) {
            bag.add(vertex);
        }
        return bag.size() < Bag.CAPACITY;
    }

    private void append(int step, int[] stepOf, Bag separator) {
        int parent = order.length;
        for (int i = 0; i < separator.size(); i++) {
            separators.add(separator.vertex(i));
            parent = Math.min(parent, stepOf[separator.vertex(i)]);
        }
        separatorStart[step + 1] = separators.size();
        width = Math.max(width, separator.size());
        if (parent < order.length) {
            nextSibling[step] = firstChild[parent];
            firstChild[parent] = step;
            plain[parent] &= plain[step];
        }
    }

    /** Guesses what the steps of a plan cost with one kind of table. */
    @FunctionalInterface
    interface StepPrice {
        /** The price of one step, whose bag is its separator and then its vertex. Steps are asked for in order. */
        double terms(EliminationTree plan, int step, Bag bag);
    }
}
