package org.tincture.internal.stats;

/**
 * The 95% interval of Clopper and Pearson (Biometrika 26, 1934) for a probability. For a fixed number of trials it
 * covers at least that often whatever the probability is, near 0 and 1 too. Its ends are rounded outward to millionths.
 */
public final class BinomialInterval {
    private static final int STEPS = 1_000_000;

    /** The odds against a tail of 2.5%. */
    private static final double TAIL_ODDS = 39;

    private static final double Z = 1.96;
    private static final double NEGLIGIBLE = 1e-12;

    private BinomialInterval() {}

    public static double low(long hits, long trials) {
        return (double) (STEPS - highSteps(trials - hits, trials)) / STEPS;
    }

    public static double high(long hits, long trials) {
        return (double) highSteps(hits, trials) / STEPS;
    }

    /** The trials after which the interval around this share is at most twice the error wide. */
    public static double trialsFor(double share, double error) {
        return Z * Z * share * (1 - share) / (error * error) + 2 / error;
    }

    private static int highSteps(long hits, long trials) {
        int plausible = (int) ((double) STEPS * hits / trials);
        int tooHigh = STEPS;
        while (tooHigh - plausible > 1) {
            int middle = (plausible + tooHigh) / 2;
            if (areTooFew(hits, trials, (double) middle / (STEPS - middle))) {
                tooHigh = middle;
            } else {
                plausible = middle;
            }
        }
        return tooHigh;
    }

    /** Whether at most so many hits have a chance below 2.5%. Terms are relative to that of the hits, so none underflows. */
    private static boolean areTooFew(long hits, long trials, double odds) {
        double atMost = 1;
        double term = 1;
        for (long j = hits; j > 0 && term > NEGLIGIBLE; j--) {
            term *= j / ((trials - j + 1) * odds);
            atMost += term;
        }
        double more = 0;
        term = 1;
        for (long j = hits; j < trials && term > NEGLIGIBLE && more <= TAIL_ODDS * atMost; j++) {
            term *= (trials - j) * odds / (j + 1);
            more += term;
        }
        return more > TAIL_ODDS * atMost;
    }
}
