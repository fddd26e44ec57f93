package org.tincture.internal.rejection.step;

import java.util.Arrays;
import org.tincture.internal.collections.IntList;
import org.tincture.internal.graph.Palette;

/** Colors one vertex. */
public abstract class VertexStep implements Step {
    final int vertex;
    final int[] earlier;
    private final int bound;

    private VertexStep(int vertex, int[] earlier, int bound) {
        this.vertex = vertex;
        this.earlier = earlier;
        this.bound = bound;
    }

    /** The step of a vertex that has these earlier neighbors, in a problem with k colors. */
    public static Step of(int vertex, int[] earlier, Palette palette, int k, int bound) {
        return k <= Long.SIZE ? new Bits(vertex, earlier, palette, bound) : new Sorted(vertex, earlier, palette, bound);
    }

    @Override
    public long bound() {
        return bound;
    }

    /** For colors that fit one word. */
    private static final class Bits extends VertexStep {
        private final long palette;

        Bits(int vertex, int[] earlier, Palette palette, int bound) {
            super(vertex, earlier, bound);
            this.palette = Board.bitsOf(palette);
        }

        @Override
        public long ways(Board board) {
            board.sets[0] = palette & ~board.bitsAt(earlier);
            return Long.bitCount(board.sets[0]);
        }

        @Override
        public void take(long way, Board board) {
            long open = board.sets[0];
            for (int i = 0; i < (int) way; i++) {
                open &= open - 1;
            }
            board.colors[vertex] = Long.numberOfTrailingZeros(open) + 1;
            board.work += 20;
        }
    }

    /** For any number of colors, at a cost that does not grow with it. */
    private static final class Sorted extends VertexStep {
        private final Palette palette;

        Sorted(int vertex, int[] earlier, Palette palette, int bound) {
            super(vertex, earlier, bound);
            this.palette = palette;
        }

        @Override
        public long ways(Board board) {
            IntList taken = board.taken;
            taken.clear();
            for (int u : earlier) {
                taken.addTimes(board.colors[u], palette.allows(board.colors[u]) ? 1 : 0);
            }
            Arrays.sort(taken.backingArray(), 0, taken.size());
            int ways = palette.size();
            for (int i = 0; i < taken.size(); i++) {
                ways -= isNew(taken, i) ? 1 : 0;
            }
            board.work += 40 + 30L * earlier.length;
            return ways;
        }

        @Override
        public void take(long way, Board board) {
            int rank = (int) way;
            for (int i = 0; i < board.taken.size() && board.taken.get(i) <= palette.get(rank); i++) {
                rank += isNew(board.taken, i) ? 1 : 0;
            }
            board.colors[vertex] = palette.get(rank);
        }

        private static boolean isNew(IntList sorted, int at) {
            return at == 0 || sorted.get(at) != sorted.get(at - 1);
        }
    }
}
