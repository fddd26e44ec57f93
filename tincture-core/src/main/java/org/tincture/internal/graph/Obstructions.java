package org.tincture.internal.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.collections.IntList;
import org.tincture.internal.run.Watch;

/** Looks, for about linear time, for a short proof that a graph has no coloring with k colors. */
public final class Obstructions {
    private static final long LEAST_PROBES = 5_000_000;
    private static final long PROBES_PER_EDGE = 8;

    private final Adjacency graph;
    private final int k;
    private final Watch watch;
    private long probes;

    private Obstructions(Adjacency graph, int k, Watch watch) {
        this.graph = graph;
        this.k = k;
        this.watch = watch;
    }

    /** An odd cycle if k is 2, else a clique on k + 1 vertices. Null proves nothing, unless k is at most 2. */
    public static @Nullable Obstruction find(Instance instance, Watch watch) {
        Obstructions search = new Obstructions(instance.graph(), instance.colors(), watch);
        return instance.colors() == 2 ? search.oddCycle() : search.clique();
    }

    private @Nullable Obstruction oddCycle() {
        byte[] side = new byte[graph.vertexCount()];
        IntList waiting = new IntList();
        for (int root = 0; root < side.length; root++) {
            if (side[root] == 0) {
                side[root] = 1;
                waiting.add(root);
            }
            while (!waiting.isEmpty()) {
                int v = waiting.removeLast();
                for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
                    int w = graph.target[p];
                    if (side[w] == side[v]) {
                        return new Obstruction(Obstruction.Kind.ODD_CYCLE, List.of(v, w));
                    }
                    if (side[w] == 0) {
                        side[w] = (byte) -side[v];
                        waiting.add(w);
                    }
                }
            }
        }
        return null;
    }

    private @Nullable Obstruction clique() {
        long allowed = LEAST_PROBES + PROBES_PER_EDGE * graph.edgeCount();
        for (int v = 0; v < graph.vertexCount() && probes < allowed; v++) {
            if (graph.degree(v) >= k && graph.target[graph.start[v] + k - 1] < v) {
                watch.check();
                Obstruction found = cliqueEndingAt(v);
                if (found != null) {
                    return found;
                }
            }
        }
        return null;
    }

    /** Backtracks among the earlier neighbors of v, for only so long that other vertices get their turn. */
    private @Nullable Obstruction cliqueEndingAt(int v) {
        int[] earlier = Arrays.copyOfRange(graph.target, graph.start[v], ~graph.find(v, v));
        long allowed = probes + 4L * earlier.length * Math.min(earlier.length, 4L * k);
        Deque<Member> clique = new ArrayDeque<>(List.of(new Member(v, earlier, earlier.length)));
        while (!clique.isEmpty() && clique.size() <= k && probes < allowed) {
            Member last = clique.getLast();
            if (clique.size() + last.untried <= k) {
                clique.removeLast();
            } else {
                clique.addLast(nextAfter(last));
            }
        }
        return clique.size() <= k
                ? null
                : new Obstruction(
                        Obstruction.Kind.CLIQUE,
                        clique.stream().map(member -> member.vertex).toList());
    }

    private Member nextAfter(Member last) {
        int vertex = last.candidates[--last.untried];
        int[] common = new int[last.untried];
        int count = 0;
        for (int i = 0; i < last.untried; i++) {
            if (graph.adjacent(vertex, last.candidates[i])) {
                common[count++] = last.candidates[i];
            }
        }
        probes += last.untried;
        return new Member(vertex, common, count);
    }

    /** A vertex of the growing clique, with the earlier vertices that are adjacent to all the clique so far. */
    private static final class Member {
        final int vertex;
        final int[] candidates;
        int untried;

        Member(int vertex, int[] candidates, int count) {
            this.vertex = vertex;
            this.candidates = candidates;
            untried = count;
        }
    }
}
