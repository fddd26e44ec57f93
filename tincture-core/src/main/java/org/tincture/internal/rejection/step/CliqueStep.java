package org.tincture.internal.rejection.step;

import java.util.Arrays;
import org.tincture.internal.graph.IntList;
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
    private final long bound;

    /** The step of a clique whose members have these neighbors in earlier steps. */
    public CliqueStep(int[] members, int[][] earlier, Lists lists, long bound) {
        this.members = members;
        this.earlier = earlier;
        this.bound = bound;
        colors = lists.colors();
        palettes =
                Arrays.stream(members).mapToLong(v -> Board.bitsOf(lists.of(v))).toArray();
    }

    @Override
    public long bound() {
        return bound;
    }

    @Override
    public long ways(Board board) {
        long[] table = board.clearedTable(colors);
        IntList reached = board.filled;
        table[0] = 1;
        reached.add(0);
        int from = 0;
        for (int i = 0; i < members.length; i++) {
            board.sets[i] = palettes[i] & ~board.bitsAt(earlier[i]);
            int to = reached.size();
            board.work += extend(table, reached, from, (int) board.sets[i]);
            from = to;
        }
        long ways = 0;
        for (int at = from; at < reached.size(); at++) {
            ways += table[reached.get(at)];
        }
        return ways;
    }

    /** Gives one more member a color, after each of the sets from this position on. Returns the work. */
    private static long extend(long[] table, IntList reached, int from, int open) {
        int terms = 0;
        int to = reached.size();
        for (int at = from; at < to; at++) {
            int used = reached.get(at);
            long ways = table[used];
            for (int free = open & ~used; free != 0; free &= free - 1) {
                int next = used | (free & -free);
                reached.addTimes(next, table[next] == 0 ? 1 : 0);
                table[next] += ways;
                terms++;
            }
        }
        return 2L * terms + 10L * (to - from);
    }

    @Override
    public void take(long way, Board board) {
        long[] table = board.table();
        long rest = way;
        int at = board.filled.size() - 1;
        for (; rest >= table[board.filled.get(at)]; at--) {
            rest -= table[board.filled.get(at)];
        }
        int used = board.filled.get(at);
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
