package org.tincture.internal.elimination;

/**
 * What elimination may spend. Both work and memory are counted by formula, never read from the clock or the heap, so
 * whether an instance fits is the same on every machine. Each component adds an allowance in proportion to its size.
 *
 * @param work steps of about the cost of one term of one table entry
 * @param bytes the size of the tables held at one time
 * @param trial the work that may go to components forecast not to fit, whose tables can still turn out sparse
 */
public record Budget(long work, long bytes, long trial) {
    /** For a sampler, which keeps all its tables. */
    public static final Budget SAMPLING = new Budget(60_000_000, 768L << 20, 3_000_000);

    /** For a count that can be estimated instead. */
    public static final Budget CHEAP = new Budget(25_000_000, 256L << 20, 3_000_000);

    /** For a result that must be exact. */
    public static final Budget THOROUGH = new Budget(500_000_000, 1L << 30, 25_000_000);

    /** This budget with no practical limit on work, for a caller that limits the time instead. */
    public Budget withUnlimitedWork() {
        return new Budget(Long.MAX_VALUE / 64, bytes, trial);
    }

    /** This budget for components that are forecast to fit, and no others. */
    public Budget withoutTrial() {
        return new Budget(work, bytes, 0);
    }
}
