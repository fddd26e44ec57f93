package org.tincture.internal.method.rejection;

import java.util.Arrays;
import org.tincture.internal.model.Palette;
import org.tincture.internal.util.IntList;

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
            this.palette = palette.bits();
        }

        @Override
        public long ways(StepWorkspace workspace) {
            workspace.sets[0] = palette & ~workspace.bitsAt(earlier);
            return Long.bitCount(workspace.sets[0]);
        }

        @Override
        public void take(long way, StepWorkspace workspace) {
            long open = workspace.sets[0];
            for (int i = 0; i < (int) way; i++) {
                open &= open - 1;
            }
            workspace.colors[vertex] = Long.numberOfTrailingZeros(open) + 1;
            workspace.work += 20;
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
        public long ways(StepWorkspace workspace) {
            IntList taken = workspace.taken;
            taken.clear();
            for (int u : earlier) {
                taken.addTimes(workspace.colors[u], palette.allows(workspace.colors[u]) ? 1 : 0);
            }
            Arrays.sort(taken.backingArray(), 0, taken.size());
            int ways = palette.size();
            for (int i = 0; i < taken.size(); i++) {
                ways -= isNew(taken, i) ? 1 : 0;
            }
            workspace.work += 40 + 30L * earlier.length;
            return ways;
        }

        @Override
        public void take(long way, StepWorkspace workspace) {
            int rank = (int) way;
            for (int i = 0; i < workspace.taken.size() && workspace.taken.get(i) <= palette.get(rank); i++) {
                rank += isNew(workspace.taken, i) ? 1 : 0;
            }
            workspace.colors[vertex] = palette.get(rank);
        }

        private static boolean isNew(IntList sorted, int at) {
            return at == 0 || sorted.get(at) != sorted.get(at - 1);
        }
    }
}
