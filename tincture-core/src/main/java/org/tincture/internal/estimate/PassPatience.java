package org.tincture.internal.estimate;

/**
 * How much of the recycler's work one pass may take before it counts as stalled. It grows as the pass gets further, so
 * an early stall is noticed early.
 *
 * @param perUnit what a pass gets at the start for each vertex and edge
 * @param perUnitReached what it earns for each vertex and edge that it has covered
 */
record PassPatience(long base, long perUnit, long perUnitReached) {
    static final PassPatience FIRST = new PassPatience(100_000, 4, 200);

    /** The least for a run that has been chosen: a few seconds on a small graph. */
    static final PassPatience LAST = new PassPatience(200_000_000, 20, 1000);

    static final PassPatience UNLIMITED = new PassPatience(Long.MAX_VALUE / 4, 0, 0);

    long limit(long units, long unitsReached) {
        return base + perUnit * units + perUnitReached * unitsReached;
    }

    /** This patience with room for twice the work of a pass that stalled. */
    PassPatience after(long stalledWork) {
        return new PassPatience(base + stalledWork, perUnit, perUnitReached);
    }

    PassPatience plus(PassPatience other) {
        return new PassPatience(base + other.base, perUnit + other.perUnit, perUnitReached + other.perUnitReached);
    }
}
