package org.tincture.internal.decompose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.Components;
import org.tincture.internal.graph.LargestClique;
import org.tincture.internal.graph.SmallestLast;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;

/** Looks, for about linear time, for a short proof that an instance has no coloring. */
public final class QuickProofs {
    private static final long LEAST_WORK = 20_000_000;
    private static final long WORK_PER_EDGE = 60;

    private QuickProofs() {}

    /** An odd cycle if k is 2, else a clique on k + 1 vertices. Null proves nothing, unless k is at most 2. */
    public static @Nullable Impossible find(Instance instance, RunContext context) {
        return instance.colors() == 2
                ? oddCycle(instance.graph())
                : clique(instance.graph(), instance.colors(), context);
    }

    /** Throws the proof that {@link #find} finds. */
    public static void check(Instance instance, RunContext context) {
        Impossible proof = find(instance, context);
        if (proof != null) {
            throw proof;
        }
    }

    private static @Nullable Impossible oddCycle(Adjacency graph) {
        byte[] side = new byte[graph.vertexCount()];
        List<Integer> clash = new ArrayList<>();
        Components.forEach(graph, v -> true, found -> {
            side[found.get(0)] = 1;
            for (int i = 0; i < found.size() && clash.isEmpty(); i++) {
                int v = found.get(i);
                for (int p = graph.start[v]; p < graph.start[v + 1] && clash.isEmpty(); p++) {
                    if (side[graph.target[p]] == side[v]) {
                        clash.addAll(List.of(v, graph.target[p]));
                    }
                    side[graph.target[p]] = (byte) -side[v];
                }
            }
        });
        return clash.isEmpty() ? null : new Impossible(Impossible.Proof.ODD_CYCLE, clash, null);
    }

    private static @Nullable Impossible clique(Adjacency graph, int k, RunContext context) {
        SmallestLast order = graph.maxDegree() < k ? null : new SmallestLast(graph);
        if (order == null || order.degeneracy() < k) {
            return null;
        }
        LargestClique cliques = new LargestClique(graph, order, k);
        long allowed = LEAST_WORK + WORK_PER_EDGE * graph.edgeCount();
        while (cliques.best().length <= k) {
            if (cliques.isOver() || cliques.work() > allowed) {
                return null;
            }
            context.check();
            cliques.step();
        }
        return new Impossible(
                Impossible.Proof.CLIQUE,
                Arrays.stream(cliques.best(), 0, k + 1).boxed().toList(),
                null);
    }
}
