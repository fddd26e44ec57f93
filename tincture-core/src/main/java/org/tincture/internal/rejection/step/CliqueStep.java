package org.tincture.internal.rejection.step;

import java.util.Arrays;
import org.tincture.internal.graph.Lists;

/**
 * Colors a clique. Its ways are the permanent of its members' open colors. The table holds, for each set of colors that
 * the first members can use up, in how many ways they do.
 */
public final class CliqueStep implements Step {
    /** The table has an entry for each set of colors. */
    public static final int MOST_COLORS = 16;

    private final int[] members;
    private final int[][] earlier;
    private final long[] palettes;
    private final int colors;
    private final Subsets subsets;
    private final long bound;

    /** The step of a clique whose members have these neighbors in earlier steps. */
    public CliqueStep(int[] members, int[][] earlier, Lists lists, long bound) {
        this.members = members;
        this.earlier = earlier;
        this.bound = bound;
        colors = lists.colors();
        subsets = Subsets.of(colors);
        palettes =
                Arrays.stream(members).mapToLong(v -> Board.bitsOf(lists.of(v))).toArray();
    }

    @Override
    public long bound() {
        return bound;
    }

    @Override
    public long ways(Board board) {
        long[] table = board.table(colors);
        table[0] = 1;
        for (int i = 0; i < members.length; i++) {
            board.sets[i] = palettes[i] & ~board.bitsAt(earlier[i]);
            for (int used : subsets.all[i + 1]) {
                table[used] = 0;
            }
            for (int open = (int) board.sets[i]; open != 0; open &= open - 1) {
                int[] without = subsets.lacking[i][Integer.numberOfTrailingZeros(open)];
                extend(table, without, open & -open);
                board.work += 6 + without.length;
            }
        }
        long ways = 0;
        for (int used : subsets.all[members.length]) {
            ways += table[used];
        }
        return ways;
    }

    private static void extend(long[] table, int[] without, int color) {
        for (int used : without) {
            table[used | color] += table[used];
        }
    }

    @Override
    public void take(long way, Board board) {
        long[] table = board.table(colors);
        int[] last = subsets.all[members.length];
        long rest = way;
        int at = 0;
        for (; rest >= table[last[at]]; at++) {
            rest -= table[last[at]];
        }
        int used = last[at];
        for (int i = members.length - 1; i >= 0; i--) {
            int choices = used & (int) board.sets[i];
            for (; rest >= table[used ^ (choices & -choices)]; choices &= choices - 1) {
                rest -= table[used ^ (choices & -choices)];
            }
            used ^= choices & -choices;
            board.colors[members[i]] = Integer.numberOfTrailingZeros(choices) + 1;
        }
        board.work += 20L * members.length;
    }
}
