package org.tincture.internal.method.chain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.math.Maths;
import org.tincture.internal.method.ComponentSample.Diagnostics;
import org.tincture.internal.run.Parallel;
import org.tincture.internal.run.RunContext;

/**
 * Judges several chains by their worst statistic: the largest split R-hat, and the least effective sample size (Gelman
 * and others, <i>Bayesian Data Analysis</i>, 3rd edition, 11.4 and 11.5). Passing is evidence of mixing, and no proof.
 *
 * <p>A count is cut in two at a threshold, so that a statistic's whole trace in one chain fits an int. The effective
 * sample size is that of an autoregression of order 1: the later lags of so short a trace are mostly noise, and R-hat
 * sees what lasts.
 */
final class MixingCheck {
    /** The draws from each chain. */
    private static final int DRAWS = Integer.SIZE;

    /** After so many draws the chains fail at once if their R-hat is hopeless. */
    private static final int EARLY_DRAWS = 12;

    private static final double HOPELESS_R_HAT = 1.9;
    private static final double CLOSE_R_HAT = 1.5;

    // What the worst statistic may truly have. Its estimates may exceed this by what chance gives the worst of so many.
    private static final double MOST_AUTOCORRELATION = 0.4;
    private static final double MOST_VARIANCE_RATIO = 1.5;

    /** Added to each variance as independent noise. Else a rare event that lasts a few draws looks like a stuck chain. */
    private static final double NOISE = 0.02;

    private static final int FEW_CHANGES = 16;
    private static final int MOST_DISPUTED = 20;

    private final WatchedStatistics statistics;
    private final int[] thresholds;

    /** By chain and statistic. The lowest bit is the latest draw. */
    private final int[][] traces;

    /** By statistic, as last judged. */
    private final double[] rHats;

    private final BitSet seldomChanged = new BitSet();
    private final BitSet mostlyOne = new BitSet();
    private int draws;

    /** Begins with the chains' states after their burn-in, which only place each threshold between their counts. */
    MixingCheck(WatchedStatistics statistics, List<int[]> states) {
        this.statistics = statistics;
        traces = new int[states.size()][statistics.size()];
        rHats = new double[statistics.size()];
        int[] least = statistics.counts(states.get(0));
        thresholds = least.clone();
        for (int[] state : states) {
            int[] counts = statistics.counts(state);
            Arrays.setAll(least, i -> Math.min(least[i], counts[i]));
            Arrays.setAll(thresholds, i -> Math.max(thresholds[i], counts[i]));
        }
        Arrays.setAll(thresholds, i -> (least[i] + thresholds[i]) >>> 1);
    }

    /** Takes a draw from each chain, and returns the verdict if there is one. Chains pass only after all their draws. */
    @Nullable
    Diagnostics add(List<int[]> states, int threads, RunContext context) {
        Parallel.advance(IntStream.range(0, traces.length).boxed().toList(), threads, statistics.work(), chain -> {
            context.check();
            statistics.record(states.get(chain), thresholds, traces[chain]);
            return 0;
        });
        draws++;
        Diagnostics verdict = draws == EARLY_DRAWS || draws == DRAWS ? judge() : null;
        return verdict != null && (draws == DRAWS || isHopeless(verdict)) ? verdict : null;
    }

    /** After all the draws: keeps every second one, as the first half of a check whose draws are twice as far apart. */
    void thin() {
        for (int[] trace : traces) {
            for (int i = 0; i < trace.length; i++) {
                int kept = 0;
                for (int draw = 0; draw < DRAWS / 2; draw++) {
                    kept |= ((trace[i] >>> (2 * draw)) & 1) << draw;
                }
                trace[i] = kept;
            }
        }
        draws = DRAWS / 2;
    }

    /** After a verdict: the statistics on which the chains plainly disagreed. */
    IntStream stuck() {
        return IntStream.range(0, rHats.length).filter(i -> rHats[i] > CLOSE_R_HAT);
    }

    /** After a verdict: the statistics with so few changes that the added noise could hide how slow they are. */
    BitSet seldomChanged() {
        return (BitSet) seldomChanged.clone();
    }

    /** After a verdict: drops from the set each statistic that has its commoner value in this coloring. Returns the work. */
    long keepUnusual(BitSet some, int[] colors) {
        if (some.isEmpty()) {
            return 0;
        }
        int[] values = new int[statistics.size()];
        statistics.record(colors, thresholds, values);
        for (int i = some.nextSetBit(0); i >= 0; i = some.nextSetBit(i + 1)) {
            some.set(i, (values[i] == 1) != mostlyOne.get(i));
        }
        return statistics.work();
    }

    /** Whether draws two or four times as far apart may well pass.  */
    static boolean isClose(Diagnostics verdict) {
        return verdict.rHat() <= CLOSE_R_HAT;
    }

    /** Whether the chains are stuck, or at least would fail with draws twice as far apart. */
    static boolean isHopeless(Diagnostics verdict) {
        return verdict.rHat() > HOPELESS_R_HAT;
    }

    /** How many draws' lengths of a chain that has passed take its worst autocorrelation down to about e^−6. */
    static long drawsToForget(Diagnostics passed, int chains) {
        return (long) Math.ceil(3 * chains * DRAWS / passed.effectiveSize());
    }

    private Diagnostics judge() {
        int length = draws / 2;
        int halves = 2 * traces.length;
        int mask = (1 << length) - 1;
        double worstRHat = 1;
        double worstCorrelation = 0;
        for (int i = 0; i < rHats.length; i++) {
            int sum = 0;
            int squares = 0;
            int changes = 0;
            for (int half = 0; half < halves; half++) {
                int bits = (traces[half >> 1][i] >>> ((half & 1) * length)) & mask;
                int ones = Integer.bitCount(bits);
                sum += ones;
                squares += ones * ones;
                changes += Integer.bitCount((bits ^ bits >>> 1) & mask >>> 1);
            }
            double within = (sum - (double) squares / length) / (halves * (length - 1));
            double between = (squares - (double) sum * sum / halves) / ((halves - 1) * length * length);
            double variance = within * (length - 1) / length + between;
            double jumps = changes / (2.0 * halves * (length - 1));
            seldomChanged.set(i, changes <= FEW_CHANGES);
            mostlyOne.set(i, 2 * sum > halves * length);
            rHats[i] = Math.sqrt((variance + NOISE) / (within + NOISE));
            worstRHat = Math.max(worstRHat, rHats[i]);
            worstCorrelation = Math.max(worstCorrelation, 1 - (jumps + NOISE) / (variance + NOISE));
        }
        // The largest of so many standard normal variables is seldom above this.
        double z = Math.sqrt(2 * Maths.log(rHats.length + 20));
        double mostRHat = Math.sqrt(1 + (MOST_VARIANCE_RATIO * meanSquareAt(z, halves - 1) - 1) / length);
        double mostCorrelation = MOST_AUTOCORRELATION + z / Math.sqrt(halves * length);
        boolean passed = draws == DRAWS && worstRHat <= mostRHat && worstCorrelation <= mostCorrelation;
        double effectiveSize = halves * length * (1 - worstCorrelation) / (1 + worstCorrelation);
        List<Integer> disputed = passed ? List.of() : disputed((1 + worstRHat) / 2);
        return new Diagnostics(passed, worstRHat, effectiveSize, disputed);
    }

    /** The quantile of χ² over its degrees of freedom that answers to a normal one (Wilson and Hilferty). */
    private static double meanSquareAt(double z, int freedom) {
        double variance = 2.0 / (9 * freedom);
        double root = 1 - variance + z * Math.sqrt(variance);
        return root * root * root;
    }

    /** The vertices of the worst statistics, down to this R-hat. */
    private List<Integer> disputed(double least) {
        return verticesOf(IntStream.range(0, rHats.length)
                .filter(i -> rHats[i] >= least)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -rHats[i])));
    }

    /** The vertices of the first of these statistics, as many as a message names. */
    List<Integer> verticesOf(Stream<Integer> some) {
        return some.flatMap(i -> statistics.subjectsOf(i).stream())
                .distinct()
                .limit(MOST_DISPUTED)
                .toList();
    }
}
