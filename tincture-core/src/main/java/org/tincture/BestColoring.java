package org.tincture;

import java.util.Locale;

/**
 * The cheapest valid coloring that a {@link ColoringOptimizer} found. It is <em>not</em> a uniform draw among the valid
 * colorings. {@link ColoringProblem#brokenWishes} lists what it costs. Immutable.
 */
public final class BestColoring {
    private final Coloring coloring;
    private final long cost;
    private final long low;
    private final boolean isUniform;
    private final boolean hasWishes;
    private final boolean timedOut;

    BestColoring(Coloring coloring, long cost, long low, boolean isUniform, boolean hasWishes, boolean timedOut) {
        this.coloring = coloring;
        this.cost = cost;
        this.low = low;
        this.isUniform = isUniform;
        this.hasWishes = hasWishes;
        this.timedOut = timedOut;
    }

    /** Returns the coloring, which keeps every rule. What it tells of methods and steps is about draws, and means nothing here. */
    public Coloring coloring() {
        return coloring;
    }

    /** Returns its {@linkplain ColoringProblem#cost cost}. */
    public long cost() {
        return cost;
    }

    /** Returns a proved lower bound: no valid coloring costs less. It may be far below the least cost. */
    public long low() {
        return low;
    }

    /** Returns whether it is proved that no valid coloring costs less. */
    public boolean isOptimal() {
        return cost == low;
    }

    /** Returns whether it is optimal, and every optimal coloring had the same chance. Only small problems get that far. */
    public boolean isUniformAmongOptima() {
        return isUniform;
    }

    /** Returns whether the caller's timeout or effort ended the work. */
    public boolean timedOut() {
        return timedOut;
    }

    /** Returns what a user must be told of it: its cost, what is proved, and that it is no uniform draw. */
    public Diagnostic diagnostic() {
        if (!hasWishes) {
            return Diagnostic.warning(
                    "not-a-draw", "this coloring keeps every rule; it was found by search, and is not a uniform draw");
        }
        String proof = isOptimal()
                ? "which is proved to be the least"
                : String.format(Locale.ROOT, "the least that was found (proved: at least %,d)", low);
        String proved = cost == 0
                ? "this coloring keeps every rule and every wish"
                : String.format(Locale.ROOT, "this coloring keeps every rule at a cost of %,d, %s", cost, proof);
        return Diagnostic.warning(
                "not-a-draw",
                proved,
                isUniform
                        ? "; it was drawn among those of that cost, and is not a uniform draw among all valid colorings"
                        : "; it was found by search, and is not a uniform draw");
    }

    @Override
    public String toString() {
        return coloring + " at a cost of " + cost;
    }
}
