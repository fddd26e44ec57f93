package org.tincture.internal.method.chain;

import java.util.Arrays;
import java.util.List;
import org.tincture.internal.run.RunContext;

/**
 * Watches several chains for some blocks of equal length. They pass if a chain agrees with its own last snapshot no
 * more than with the others', and no probe always holds in one chain and never in another. Passing is evidence of
 * mixing, and no proof.
 */
final class MixingCheck {
    private static final int LEAST_BLOCKS = 12;
    private static final double MOST_EXCESS = 2;

    /** An excess so far beyond the limit that the remaining blocks are not worth running. */
    private static final double HOPELESS_EXCESS = 3.2;

    /** How often well-mixed chains may, at worst, seem to differ in some probe by chance. */
    private static final double FALSE_ALARMS = 0.05;

    private final int chains;
    private final int blocks;
    private final int[] tally;

    /** Over all pairs, and then over each family of probes. */
    private final Agreement[] agreements = new Agreement[1 + WatchedStatistics.FAMILIES];

    /** By chain and family: the probes that have held in every snapshot, and in any. */
    private final long[][][] always;

    private final long[][][] ever;
    private List<Snapshot> last;
    private int done;

    /** The sums behind a z-score. */
    private static final class Agreement {
        double own;
        double others;
        double squares;
    }

    MixingCheck(WatchedStatistics probes, List<Snapshot> first) {
        chains = first.size();
        last = first;
        tally = new int[probes.vertices];
        Arrays.setAll(agreements, i -> new Agreement());
        always = new long[chains][WatchedStatistics.FAMILIES][];
        ever = new long[chains][WatchedStatistics.FAMILIES][];
        for (int chain = 0; chain < chains; chain++) {
            for (int family = 0; family < WatchedStatistics.FAMILIES; family++) {
                always[chain][family] = first.get(chain).answers[family].clone();
                ever[chain][family] = first.get(chain).answers[family].clone();
            }
        }
        int enough = LEAST_BLOCKS;
        while (Math.scalb((double) chains * chains * probes.count(), -2 * (enough + 1)) > FALSE_ALARMS) {
            enough++;
        }
        blocks = enough;
    }

    /** Takes the chains' snapshots at the end of a block, and returns the work. */
    long add(List<Snapshot> snapshots, RunContext context) {
        for (int chain = 0; chain < chains; chain++) {
            context.check();
            Snapshot now = snapshots.get(chain);
            for (int other = 0; other < chains; other++) {
                record(0, now.agreementOverAllPairs(last.get(other), tally), other == chain);
                for (int family = 0; family < WatchedStatistics.FAMILIES; family++) {
                    record(1 + family, now.agreementOver(family, last.get(other)), other == chain);
                }
            }
            for (int family = 0; family < WatchedStatistics.FAMILIES; family++) {
                for (int word = 0; word < now.answers[family].length; word++) {
                    always[chain][family][word] &= now.answers[family][word];
                    ever[chain][family][word] |= now.answers[family][word];
                }
            }
        }
        last = snapshots;
        done++;
        return 5L * chains * chains * tally.length;
    }

    /** Whether there is a verdict. Chains can fail early, but pass only at the end. */
    boolean isOver() {
        return done == blocks || (done > 0 && excess() > HOPELESS_EXCESS);
    }

    boolean passed() {
        return done == blocks && excess() <= MOST_EXCESS && dividingProbes() == 0;
    }

    /** By how many standard deviations a chain agrees more with its last snapshot than with the others', at most. */
    double memory() {
        double largest = 0;
        double samples = (double) done * chains;
        for (Agreement sums : agreements) {
            double mean = sums.others / (samples * (chains - 1));
            double variance = sums.squares / (samples * (chains - 1)) - mean * mean;
            double deviation = Math.sqrt(Math.max(variance, 1e-14)); // Agreement may be constant.
            largest = Math.max(largest, (sums.own / samples - mean) / deviation);
        }
        return largest;
    }

    /** The memory as a z-score. */
    private double excess() {
        return memory() * Math.sqrt((double) done * chains);
    }

    /** How many probes have always held in one chain and never in another. */
    private int dividingProbes() {
        int count = 0;
        for (int family = 0; family < WatchedStatistics.FAMILIES; family++) {
            for (int word = 0; word < ever[0][family].length; word++) {
                long alwaysInOne = 0;
                long neverInOne = 0;
                for (int chain = 0; chain < chains; chain++) {
                    alwaysInOne |= always[chain][family][word];
                    neverInOne |= ~ever[chain][family][word];
                }
                count += Long.bitCount(alwaysInOne & neverInOne);
            }
        }
        return count;
    }

    private void record(int measure, double agreement, boolean own) {
        Agreement sums = agreements[measure];
        if (own) {
            sums.own += agreement;
        } else {
            sums.others += agreement;
            sums.squares += agreement * agreement;
        }
    }
}
