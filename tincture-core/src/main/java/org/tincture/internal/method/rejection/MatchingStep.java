package org.tincture.internal.method.rejection;

import java.util.Arrays;
import org.tincture.internal.model.Lists;
import org.tincture.internal.util.IntList;

/**
 * Hands out one color, where the vertices are the edges of a <em>root</em> graph and each color is a perfect matching
 * of it. The colors go out in ascending order. The table holds, for each set of root vertices that can be left over
 * when the lowest is always matched first, in how many ways it is.
 */
public final class MatchingStep implements Step {
    /** The table has an entry for each set of root vertices. */
    public static final int MOST_ENDS = 18;

    /** Marks two root vertices without an edge. */
    public static final int NO_EDGE = -1;

    /** Marks an edge that is not to be colored: it says which color its real end goes without. */
    public static final int BYE = -2;

    private final int[][] edgeBetween;
    private final long[] allowed;
    private final int color;
    private final long bound;

    /** The step of one color. The matrix gives the vertex that each edge of the root graph is. */
    public MatchingStep(int[][] edgeBetween, int color, Lists lists, long bound) {
        this.edgeBetween = edgeBetween;
        this.color = color;
        this.bound = bound;
        allowed = new long[edgeBetween.length];
        Arrays.setAll(allowed, end -> partners(edgeBetween[end], color, lists));
    }

    /** The root vertices, as bits, that this row joins by an edge which may take the color. */
    public static long partners(int[] row, int color, Lists lists) {
        long partners = 0;
        for (int other = 0; other < row.length; other++) {
            boolean joins = row[other] == BYE
                    || (row[other] != NO_EDGE && lists.of(row[other]).allows(color));
            partners |= joins ? 1L << other : 0;
        }
        return partners;
    }

    @Override
    public long bound() {
        return bound;
    }

    @Override
    public long ways(StepWorkspace workspace) {
        if (color == 1) {
            Arrays.fill(workspace.sets, 0, allowed.length, -1);
        }
        long[] table = workspace.table(allowed.length);
        while (!workspace.filled.isEmpty()) {
            table[workspace.filled.removeLast()] = 0;
        }
        long ways = matchings((1 << allowed.length) - 1, workspace.sets, table, workspace.filled);
        workspace.work += 50 + 16L * workspace.filled.size();
        return ways;
    }

    /** The table keeps each number plus one, so that 0 can stand for none yet. */
    private long matchings(int ends, long[] unused, long[] table, IntList filled) {
        if (ends == 0) {
            return 1;
        }
        if (table[ends] == 0) {
            int lowest = Integer.numberOfTrailingZeros(ends);
            int others = ends & (ends - 1);
            long ways = 0;
            for (int free = others & (int) (allowed[lowest] & unused[lowest]); free != 0; free &= free - 1) {
                ways += matchings(others ^ (free & -free), unused, table, filled);
            }
            table[ends] = ways + 1;
            filled.add(ends);
        }
        return table[ends] - 1;
    }

    @Override
    public void take(long way, StepWorkspace workspace) {
        long rest = way;
        for (int ends = (1 << allowed.length) - 1; ends != 0; ) {
            int lowest = Integer.numberOfTrailingZeros(ends);
            ends &= ends - 1;
            int free = ends & (int) (allowed[lowest] & workspace.sets[lowest]);
            while (true) {
                long ways = matchings(
                        ends ^ (free & -free), workspace.sets, workspace.table(allowed.length), workspace.filled);
                if (rest < ways) {
                    break;
                }
                rest -= ways;
                free &= free - 1;
            }
            ends ^= free & -free;
            workspace.sets[lowest] &= ~(free & -free);
            int vertex = edgeBetween[lowest][Integer.numberOfTrailingZeros(free)];
            if (vertex != BYE) {
                workspace.colors[vertex] = color;
            }
        }
        workspace.work += 20L * allowed.length;
    }
}
