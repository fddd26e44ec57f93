package org.tincture.internal.method.chain;

import java.util.Arrays;

/** A coloring, in the form in which it is compared with others. */
public final class Snapshot {
    /** The vertices, class by class, and the number of each one's class. */
    private final int[] byClass;

    private final int[] classOf;
    private final long alikePairs;

    /** For each family of probes, a bit for each that holds. */
    final long[][] answers;

    Snapshot(int[] colors, long[][] answers) {
        this.answers = answers;
        long[] sorted = new long[colors.length];
        Arrays.setAll(sorted, v -> (long) colors[v] << 32 | v);
        Arrays.sort(sorted);
        byClass = new int[colors.length];
        classOf = new int[colors.length];
        long pairs = 0;
        for (int place = 0, first = 0; place < sorted.length; place++) {
            byClass[place] = (int) sorted[place];
            first = colors[byClass[place]] == colors[byClass[first]] ? first : place;
            classOf[byClass[place]] = first;
            pairs += place - first;
        }
        alikePairs = pairs;
    }

    /** The share of all pairs that are alike here that are alike there too. The tally is zeros, before and after. */
    double agreementOverAllPairs(Snapshot other, int[] tally) {
        long shared = 0;
        for (int from = 0, to = 0; from < byClass.length; from = to) {
            for (; to < byClass.length && classOf[byClass[to]] == from; to++) {
                shared += tally[other.classOf[byClass[to]]]++;
            }
            for (int place = from; place < to; place++) {
                tally[other.classOf[byClass[place]]] = 0;
            }
        }
        return share(shared, alikePairs);
    }

    /** The share of a family's probes that hold here that hold there too. */
    double agreementOver(int family, Snapshot other) {
        long held = 0;
        long shared = 0;
        for (int word = 0; word < answers[family].length; word++) {
            held += Long.bitCount(answers[family][word]);
            shared += Long.bitCount(answers[family][word] & other.answers[family][word]);
        }
        return share(shared, held);
    }

    private static double share(long part, long whole) {
        return whole == 0 ? 0 : (double) part / whole;
    }
}
