package org.tincture.internal.constraint;

import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.util.Orders;

/** The ends of each edge of a graph differ. A breach is an edge whose ends are alike. */
public final class Edges extends OnBlocks implements Separable {
    /** The most counts, one for each member and color, that a tracker keeps. Past that it looks at the neighbors. */
    private static final long MOST_COUNTS = 1 << 22;

    private final Adjacency graph;

    /** The graph is on the members. */
    public Edges(String rule, int[] members, Adjacency graph) {
        super(rule, members, null);
        this.graph = graph;
    }

    public Edges(String rule, Adjacency graph) {
        this(rule, Orders.identity(graph.vertexCount()), graph);
    }

    @Override
    public Edges renumbered(IntUnaryOperator number) {
        return new Edges(rule(), mapped(number), graph);
    }

    @Override
    public long role(int member) {
        return member;
    }

    @Override
    public long breachesIn(int block, int[] members, int count) {
        long inside = 0;
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < i; j++) {
                inside += graph.adjacent(members[i], members[j]) ? 1 : 0;
            }
        }
        return inside;
    }

    @Override
    public List<Breach> breaches(int[] colors, int k) {
        int[] members = members();
        List<Breach> breaches = new ArrayList<>();
        graph.listTo((u, v) -> {
            if (colors[members[u]] == colors[members[v]]) {
                breaches.add(new Breach(colors[members[u]] - 1, new int[] {members[u], members[v]}, 1));
            }
        });
        return breaches;
    }

    @Override
    public Tracker newTracker(int k) {
        return new Neighbors(k);
    }

    @Override
    public void writeTo(DataOutput out) throws IOException {
        write(out, "edges " + Arrays.toString(graph.start) + Arrays.toString(graph.target));
    }

    private final class Neighbors extends Tracker.Growing {
        private final int k;
        private final int[] colors = new int[graph.vertexCount()];

        /** By member and color, the neighbors that have it; empty if that would be too many. */
        private final int[] counts;

        Neighbors(int k) {
            this.k = k;
            counts = new int[(long) k * colors.length <= MOST_COUNTS ? k * colors.length : 0];
        }

        @Override
        public boolean add(int member, int color) {
            change(member, color, 1);
            colors[member] = color;
            return breaches() == 0;
        }

        @Override
        public void remove(int member, int color) {
            change(member, color, -1);
            colors[member] = 0;
        }

        @Override
        public long breachChange(int member, int from, int to) {
            return holders(member, to) - holders(member, from);
        }

        @Override
        public int steps(int member) {
            return 1 + graph.degree(member) / 4;
        }

        @Override
        public int stepsToAsk(int member) {
            return counts.length > 0 ? 1 : 2 * steps(member);
        }

        private void change(int member, int color, int sign) {
            count(sign * holders(member, color));
            for (int p = graph.start[member]; p < graph.start[member + 1] && counts.length > 0; p++) {
                counts[graph.target[p] * k + color - 1] += sign;
            }
        }

        private long holders(int member, int color) {
            if (counts.length > 0) {
                return counts[member * k + color - 1];
            }
            int holders = 0;
            for (int p = graph.start[member]; p < graph.start[member + 1]; p++) {
                holders += colors[graph.target[p]] == color ? 1 : 0;
            }
            return holders;
        }

        @Override
        protected void reset() {
            Arrays.fill(colors, 0);
            Arrays.fill(counts, 0);
        }
    }
}
