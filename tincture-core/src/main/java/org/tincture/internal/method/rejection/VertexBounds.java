package org.tincture.internal.method.rejection;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.Neighborhoods;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.model.Palette;
import org.tincture.internal.util.BitDraws;
import org.tincture.internal.util.Draws;

/** Bounds the open colors of a vertex by a clique among its earlier neighbors, and keeps the planners' work count. */
public final class VertexBounds {
    /** A fixed stream, since a plan may depend on the component alone. */
    final Draws ties = BitDraws.seeded(1, 0);

    private final Adjacency graph;
    private final Lists lists;
    private final Neighborhoods neighborhoods;
    private long work;

    /** At most so many colors are open, since the clique's vertices all differ. */
    @SuppressWarnings("ArrayRecordComponent")
    record Bound(int open, int[] clique) {}

    public VertexBounds(Instance component) {
        graph = component.graph();
        lists = component.lists();
        neighborhoods = new Neighborhoods(graph);
    }

    public long work() {
        return work + neighborhoods.work();
    }

    void spend(long more) {
        work += more;
    }

    int[] cliqueAround(int v, IntPredicate admitted) {
        return neighborhoods.cliqueAround(v, admitted, ties);
    }

    /** Any clique takes colors out of the k. One whose lists lie inside v's takes them out of that list. */
    Bound of(int v, IntPredicate isEarlier) {
        int[] any = cliqueAround(v, isEarlier);
        Bound ofAll = new Bound(lists.colors() - any.length, any);
        if (lists.isFree(v)) {
            return ofAll;
        }
        Palette list = lists.of(v);
        int[] inside = cliqueAround(v, u -> isEarlier.test(u) && isInside(lists.of(u), list));
        int open = list.size() - inside.length;
        return open <= ofAll.open() ? new Bound(open, inside) : ofAll;
    }

    Step step(int v, IntPredicate isEarlier, int bound) {
        return VertexStep.of(v, neighbors(v, isEarlier), lists.of(v), lists.colors(), bound);
    }

    int[] neighbors(int v, IntPredicate admitted) {
        work += 50 + 5L * graph.degree(v);
        int[] found = new int[graph.degree(v)];
        int count = 0;
        for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
            if (admitted.test(graph.target[p])) {
                found[count++] = graph.target[p];
            }
        }
        return Arrays.copyOf(found, count);
    }

    private boolean isInside(Palette inner, Palette outer) {
        work += 10L * inner.listedCount();
        return inner.size() <= outer.size() && inner.sharedWith(outer) == inner.size();
    }
}
