package org.tincture.internal.plan;

/**
 * How much work a recycler may do before it counts as stalled. The allowance grows as the recycler gets further, so
 * an early stall is noticed early. It is counted in work and never read from a clock: that keeps a sample a function
 * of its seed, and adds no bias, because a recycler's work is independent of its coloring.
 *
 * @param base what any run gets
 * @param perUnit what it gets at the start for each vertex and edge that it is to cover
 * @param perUnitReached what it earns for each vertex and edge that it has covered
 */
public record Allowance(long base, long perUnit, long perUnitReached) {
    /** Before another exact method is tried. That loses nothing but time, so it is short. */
    public static final Allowance FIRST = new Allowance(2_000, 4, 60);

    /** Before a method whose preparation can take seconds is tried: some milliseconds. */
    public static final Allowance SECOND = new Allowance(1_000_000, 4, 60);

    /** For finding out whether some other number of colors would work. */
    public static final Allowance TRIAL = new Allowance(10_000_000, 4, 200);

    /** Before giving up: a few seconds on a small graph. */
    public static final Allowance LAST = new Allowance(200_000_000, 20, 500);

    /** For a run that a timeout ends, or that is proved to end. */
    public static final Allowance UNLIMITED = new Allowance(Long.MAX_VALUE / 4, 0, 0);

    public long limit(long units, long unitsReached) {
        return base + perUnit * units + perUnitReached * unitsReached;
    }
}
