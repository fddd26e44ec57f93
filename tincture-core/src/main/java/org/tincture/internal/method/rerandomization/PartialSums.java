package org.tincture.internal.method.rerandomization;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.constraint.Similar;
import org.tincture.internal.util.IntList;
import org.tincture.internal.util.Orders;

/**
 * Scores allocations that are given as masks. Safe to share between threads.
 *
 * <p>Most are ruled out by a lower bound. For each byte of a mask, a table has the rounded sums of all 256 subsets, with
 * several covariates side by side in a long. It adds up one table after another, and stops once the bound is too large. Only
 * the allocations that pass get their true score, so the rounding decides nothing.
 */
final class PartialSums {
    private static final int SUBSETS = 1 << Byte.SIZE;
    private static final int SUMS_PER_WORD = SUBSETS * Long.BYTES;
    private static final int MOST_SUMS = 1 << 23;

    /** With more members, the errors of rounding would take up too much of a quarter of a long. */
    private static final int MOST_FOR_FOUR = 4096;

    final Similar similar;

    /** By bit of a mask. */
    private final int[] members;

    /** The covariates in a long, and the bits of each. */
    private final int lanes;

    private final int width;

    /** The binary places that the tables round off. */
    private final int dropped;

    /** The most that a lane can be off: half a unit for each byte, and what the lane below carries over. */
    private final long error;

    // For the first covariates, as many as there is room for.
    private final long[][] tables;
    private final long[] totals;

    /** The bits of a mask stand for the members in this order. */
    PartialSums(Similar similar, int[] members, int lanes) {
        this.similar = similar;
        this.members = members;
        this.lanes = lanes;
        width = Long.SIZE / lanes;
        // A lane holds at least four standard deviations of a sum. A larger sum wraps around, and so only seems
        // smaller.
        dropped = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(longestColumn()) + 2 - width);
        error = members.length / (2 * Byte.SIZE) + (long) Math.sqrt(members.length) + 4;
        long sums = (long) SUMS_PER_WORD * ((members.length + Long.SIZE - 1) / Long.SIZE);
        tables = new long[(int) Math.min((similar.dimensions() + lanes - 1) / lanes, MOST_SUMS / Math.max(1, sums))][];
        Arrays.setAll(tables, table -> new long[(int) sums]);
        totals = new long[tables.length];
        for (int j = 0; j < Math.min(similar.dimensions(), lanes * tables.length); j++) {
            tabulate(j);
        }
    }

    /** Whether a constraint is about single colors, and each of so many vertices is one of its members. */
    static boolean canScore(@Nullable Similar similar, int vertices) {
        return similar != null
                && similar.blockOf() == null
                && similar.members().length == vertices
                && Arrays.stream(similar.members()).distinct().count() == vertices;
    }

    /** For masks whose bits stand for the vertices in this order. */
    static PartialSums of(Similar similar, IntList order) {
        int[] memberOf = Orders.inverse(similar.members());
        int[] members = Arrays.stream(order.toArray()).map(v -> memberOf[v]).toArray();
        return new PartialSums(similar, members, members.length > MOST_FOR_FOUR ? 3 : 4);
    }

    private long longestColumn() {
        double most = 0;
        for (int j = 0; j < similar.dimensions(); j++) {
            double squares = 0;
            for (int member : members) {
                squares += (double) similar.coordinate(member, j) * similar.coordinate(member, j);
            }
            most = Math.max(most, squares);
        }
        return (long) Math.sqrt(most) + 1;
    }

    private void tabulate(int covariate) {
        long[] table = tables[covariate / lanes];
        int offset = covariate % lanes * width;
        long[] sums = new long[SUBSETS];
        long total = 0;
        for (int place = 0; place < members.length; place++) {
            long coordinate = similar.coordinate(members[place], covariate);
            int bit = 1 << (place % Byte.SIZE);
            int first = place / Byte.SIZE * SUBSETS + bit;
            for (int lower = 0; lower < bit; lower++) {
                sums[bit + lower] = sums[lower] + coordinate;
                table[first + lower] += rounded(sums[bit + lower]) << offset;
            }
            total += coordinate;
        }
        totals[covariate / lanes] += rounded(total) << offset;
    }

    private long rounded(long sum) {
        return (sum + (1L << dropped >> 1)) >> dropped;
    }

    /** One thread's buffers. */
    final class Scorer {
        private final long[] squares;
        private final long[] sums = new long[similar.dimensions()];
        long work;

        Scorer(int k) {
            squares = new long[k];
        }

        /** The score if it is at most the limit, and otherwise some number above that. There is a mask for each color. */
        long score(long[][] masks, int[] sizes, long limit) {
            Arrays.fill(squares, 0);
            long least = 0;
            for (int table = 0; table < tables.length && least <= limit; table++) {
                long rest = totals[table];
                least = 0;
                for (int color = 0; color < masks.length; color++) {
                    boolean isLast = color == masks.length - 1;
                    long packed = isLast ? rest : lookUp(tables[table], masks[color]);
                    rest -= packed;
                    squares[color] += leastSquares(packed, isLast ? color * error + 1 : error);
                    least += squares[color] / Math.max(1, sizes[color]);
                }
                work += 12L * masks.length + (masks.length - 1L) * members.length / Byte.SIZE;
            }
            return least > limit ? least : trueScore(masks, sizes);
        }

        private long leastSquares(long packed, long slack) {
            long total = 0;
            long higher = packed;
            for (int lane = 0; lane < lanes; lane++) {
                long sum = higher << -width >> -width;
                higher = (higher - sum) >> width;
                total += similar.square(Math.max(0, Math.abs(sum) - slack) << dropped);
            }
            return total;
        }

        private long trueScore(long[][] masks, int[] sizes) {
            long score = 0;
            for (int color = 0; color < masks.length; color++) {
                Arrays.fill(sums, 0);
                for (int word = 0; word < masks[color].length; word++) {
                    for (long bits = masks[color][word]; bits != 0; bits &= bits - 1) {
                        similar.addTo(sums, members[(word << 6) + Long.numberOfTrailingZeros(bits)], 1);
                    }
                }
                score += similar.part(sums, sizes[color]);
            }
            work += (3L + sums.length / 2) * members.length;
            return score;
        }

        private static long lookUp(long[] table, long[] mask) {
            long sum = 0;
            for (int word = 0; word < mask.length; word++) {
                long bits = mask[word];
                for (int i = 0; i < Long.BYTES; i++) {
                    sum += table[
                            word * SUMS_PER_WORD + i * SUBSETS + ((int) (bits >>> (i * Byte.SIZE)) & (SUBSETS - 1))];
                }
            }
            return sum;
        }
    }
}
