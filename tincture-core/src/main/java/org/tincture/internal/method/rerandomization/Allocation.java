package org.tincture.internal.method.rerandomization;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.method.trial.Filter;
import org.tincture.internal.method.trial.Trial;
import org.tincture.internal.util.Draws;

/**
 * One thread's trials. Each draws the sizes of the colors in every stratum and then their members, which is uniform among the
 * assignments that keep the strata. It fails on the total sizes, on a crossing quota, on the score, or last on any other rule.
 */
public final class Allocation implements Trial {
    private static final int WORK_PER_SIZE = 4;

    private final Strata strata;
    private final PartialSums.@Nullable Scorer scorer;
    private final long bound;
    private final @Nullable Filter filter;
    private final int k;

    /** By stratum and then by color, and the same added up over the strata. */
    private final int[] sizes;

    private final int[] totals;

    /** By color less one. The last is the pool, since that color takes what is left. */
    private final long[][] masks;

    private final Subsets subsets;
    private final int[] colors;
    private long work;

    /** The filter is null if the strata and the sums keep every rule. */
    Allocation(Strata strata, @Nullable PartialSums sums, @Nullable Filter filter) {
        this.strata = strata;
        this.filter = filter;
        k = strata.lows.length;
        scorer = sums == null ? null : sums.new Scorer(k);
        bound = sums == null ? 0 : sums.similar.bound();
        sizes = new int[k * strata.sizes.size()];
        totals = new int[k];
        colors = new int[strata.order.size()];
        subsets = new Subsets(new long[(colors.length + Long.SIZE - 1) / Long.SIZE]);
        masks = new long[k][subsets.pool.length];
        masks[k - 1] = subsets.pool;
    }

    @Override
    public boolean attempt(Draws draws) {
        if (!draw(draws) || score(bound) > bound) {
            return false;
        }
        unpack();
        if (filter == null) {
            return true;
        }
        filter.clear();
        for (int i = 0; i < colors.length; i++) {
            int v = strata.order.get(i);
            if (!filter.add(v, colors[v])) {
                return false;
            }
        }
        return filter.keepsConstraints();
    }

    /** Proposes an assignment, and returns whether it has the right total sizes and keeps the crossing quotas. */
    public boolean draw(Draws draws) {
        if (!propose(draws)) {
            return false;
        }
        for (Strata.Crossing crossing : strata.crossing) {
            for (int color = 0; color < k; color++) {
                int count = 0;
                for (int word = 0; word < masks[color].length; word++) {
                    count += Long.bitCount(masks[color][word] & crossing.mask()[word]);
                }
                work += WORK_PER_SIZE + masks[color].length;
                if (count < crossing.quota().low(color)
                        || count > crossing.quota().high(color)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Draws an assignment that keeps the strata, or returns false since the total sizes are wrong. */
    boolean propose(Draws draws) {
        if (!drawSizes(draws)) {
            return false;
        }
        for (int color = 0; color < k - 1; color++) {
            Arrays.fill(masks[color], 0);
        }
        Arrays.setAll(subsets.pool, word -> Subsets.range(word, 0, colors.length));
        for (int stratum = 0, from = 0; stratum < strata.ends.size(); from = strata.ends.get(stratum++)) {
            int to = strata.ends.get(stratum);
            for (int color = 0, left = to - from; color < k - 1; left -= sizes[k * stratum + color++]) {
                if (sizes[k * stratum + color] > 0) {
                    subsets.take(masks[color], from, to, left, sizes[k * stratum + color], draws);
                }
            }
        }
        return true;
    }

    /** The score of the assignment just proposed if it is at most the limit, and otherwise some number above that. */
    public long score(long limit) {
        return scorer == null ? 0 : scorer.score(masks, totals, limit);
    }

    /** The logarithm of the number of assignments that keep each stratum, whatever their total sizes. */
    public double lnAssignments() {
        return strata.lnAssignments;
    }

    private boolean drawSizes(Draws draws) {
        Arrays.fill(totals, 0);
        for (int stratum = 0; stratum < strata.ends.size(); stratum++) {
            strata.sizes.get(stratum).draw(sizes, k * stratum, draws);
            for (int color = 0; color < k; color++) {
                totals[color] += sizes[k * stratum + color];
            }
        }
        work += WORK_PER_SIZE * (sizes.length + 4L);
        for (int color = 0; color < k; color++) {
            if (totals[color] < strata.lows[color] || totals[color] > strata.highs[color]) {
                return false;
            }
        }
        return true;
    }

    /** The colors of the assignment just proposed, in an array that the next one reuses. */
    int[] unpack() {
        Arrays.fill(colors, k);
        for (int color = 1; color < k; color++) {
            long[] mask = masks[color - 1];
            for (int word = 0; word < mask.length; word++) {
                for (long bits = mask[word]; bits != 0; bits &= bits - 1) {
                    colors[strata.order.get((word << 6) + Long.numberOfTrailingZeros(bits))] = color;
                }
            }
        }
        work += 2L * colors.length;
        return colors;
    }

    @Override
    public int[] colors() {
        return colors;
    }

    @Override
    public double lnWeight(Draws draws) {
        return attempt(draws) ? strata.lnAssignments : Double.NEGATIVE_INFINITY;
    }

    @Override
    public long work() {
        return work + subsets.work + (scorer == null ? 0 : scorer.work) + (filter == null ? 0 : filter.work());
    }
}
