package org.tincture.internal.method.rerandomization;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.constraint.Similar;
import org.tincture.internal.util.IntList;
import org.tincture.internal.util.Orders;

/**
 * Scores allocations that are given as masks. For each covariate and each byte of a mask, a table has the sums of all 256
 * subsets. It adds up one covariate after another, and stops once the score is too large. Safe to share between threads.
 */
final class PartialSums {
    /** Past this many sums, the tables are for half bytes, and so an eighth of the size. */
    private static final long MOST_SUMS = 1 << 21;

    final Similar similar;

    /** The bits of a mask that one lookup covers, and the lookups for a mask. */
    private final int width;

    private final int lookups;

    // By covariate.
    private final long[][] tables;
    private final long[] totals;

    /** The bits of a mask stand for the members in this order. */
    PartialSums(Similar similar, int[] members, int width) {
        this.similar = similar;
        this.width = width;
        lookups = (members.length + width - 1) / width;
        tables = new long[similar.dimensions()][lookups << width];
        totals = new long[tables.length];
        for (int j = 0; j < tables.length; j++) {
            for (int place = 0; place < members.length; place++) {
                long coordinate = similar.coordinate(members[place], j);
                int first = (place / width) << width;
                int bit = 1 << (place % width);
                for (int lower = 0; lower < bit; lower++) {
                    tables[j][first + bit + lower] = tables[j][first + lower] + coordinate;
                }
                totals[j] += coordinate;
            }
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
        long sums = 32L * members.length * similar.dimensions();
        return new PartialSums(similar, members, sums > MOST_SUMS ? Byte.SIZE / 2 : Byte.SIZE);
    }

    /** One thread's buffers. */
    final class Scorer {
        private final int[][] entries;
        private final long[] squares;
        long work;

        Scorer(int k) {
            entries = new int[k - 1][lookups];
            squares = new long[k];
        }

        /** The score if it is at most the limit, and otherwise some number above that. The last color needs no mask. */
        long score(long[][] masks, int[] sizes, long limit) {
            for (int color = 0; color < entries.length; color++) {
                findEntries(masks[color], entries[color]);
            }
            Arrays.fill(squares, 0);
            long score = 0;
            int j = 0;
            for (; j < tables.length && score <= limit; j++) {
                long rest = totals[j];
                score = 0;
                for (int color = 0; color < squares.length; color++) {
                    long sum = color < entries.length ? sum(tables[j], entries[color]) : rest;
                    rest -= sum;
                    squares[color] += similar.square(sum);
                    score += squares[color] / Math.max(1, sizes[color]);
                }
            }
            work += (j + 1L) * (8L * squares.length + (long) entries.length * lookups);
            return score;
        }

        private void findEntries(long[] mask, int[] found) {
            int digit = (1 << width) - 1;
            for (int i = 0, place = 0; i < found.length; i++, place += width) {
                found[i] = (i << width) | ((int) (mask[place >> 6] >>> place) & digit);
            }
        }

        private static long sum(long[] table, int[] found) {
            long sum = 0;
            for (int entry : found) {
                sum += table[entry];
            }
            return sum;
        }
    }
}
