package org.tincture.internal.method.rejection;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.tincture.internal.model.Lists;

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
        palettes = Arrays.stream(members).mapToLong(v -> lists.of(v).bits()).toArray();
    }

    @Override
    public long bound() {
        return bound;
    }

    @Override
    public long ways(StepWorkspace workspace) {
        long[] table = workspace.table(colors);
        table[0] = 1;
        for (int i = 0; i < members.length; i++) {
            workspace.sets[i] = palettes[i] & ~workspace.bitsAt(earlier[i]);
            for (int used : subsets.all[i + 1]) {
                table[used] = 0;
            }
            for (int open = (int) workspace.sets[i]; open != 0; open &= open - 1) {
                int[] without = subsets.lacking[i][Integer.numberOfTrailingZeros(open)];
                extend(table, without, open & -open);
                workspace.work += 6 + without.length;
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
    public void take(long way, StepWorkspace workspace) {
        long[] table = workspace.table(colors);
        int[] last = subsets.all[members.length];
        long rest = way;
        int at = 0;
        for (; rest >= table[last[at]]; at++) {
            rest -= table[last[at]];
        }
        int used = last[at];
        for (int i = members.length - 1; i >= 0; i--) {
            int choices = used & (int) workspace.sets[i];
            for (; rest >= table[used ^ (choices & -choices)]; choices &= choices - 1) {
                rest -= table[used ^ (choices & -choices)];
            }
            used ^= choices & -choices;
            workspace.colors[members[i]] = Integer.numberOfTrailingZeros(choices) + 1;
        }
        workspace.work += 20L * members.length;
    }

    /** The subsets of k colors as bits, listed by size, so that loops over them have no branch to guess. Immutable. */
    private static final class Subsets {
        private static final Map<Integer, Subsets> BY_COLORS = new ConcurrentHashMap<>();

        /** By size. */
        final int[][] all;

        /** By size and color, those that lack the color. */
        final int[][][] lacking;

        private Subsets(int colors) {
            all = new int[colors + 1][];
            lacking = new int[colors + 1][colors][];
            for (int size = 0; size <= colors; size++) {
                int wanted = size;
                all[size] = IntStream.range(0, 1 << colors)
                        .filter(set -> Integer.bitCount(set) == wanted)
                        .toArray();
                for (int color = 0; color < colors; color++) {
                    int bit = 1 << color;
                    lacking[size][color] = IntStream.of(all[size])
                            .filter(set -> (set & bit) == 0)
                            .toArray();
                }
            }
        }

        static Subsets of(int colors) {
            return BY_COLORS.computeIfAbsent(colors, Subsets::new);
        }
    }
}
