package org.tincture.internal.decompose;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tincture.internal.constraint.Constraint;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.Components;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Palette;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.BucketQueue;
import org.tincture.internal.util.ColorSet;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.Factors;
import org.tincture.internal.util.IntList;

/**
 * An instance taken apart, for every question. Some vertices are <em>peeled</em> off, one after another, because any
 * coloring of the rest extends to them. The rest is the <em>core</em>, whose components can be colored independently.
 * A vertex in a constraint is never peeled, and a constraint lies within one component.
 */
public final class Decomposition {
    private static final int IN_CORE = Integer.MAX_VALUE;

    private final Instance whole;
    private final Adjacency graph;
    private final IntList peeled = new IntList();

    /** By vertex, its place among the peeled. */
    private final int[] rank;

    /** By vertex, its neighbors that were not peeled before it. */
    private final int[] degree;

    private final BitSet constrained = new BitSet();
    private int largestDegree;

    /** A component of the core: its vertices in the whole, ascending, and the instance on them. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Component(int[] vertices, Instance instance) {
        /** Writes a coloring of the component into one of the whole. */
        public void place(int[] own, int[] colors) {
            for (int v = 0; v < vertices.length; v++) {
                colors[vertices[v]] = own[v];
            }
        }
    }

    private Decomposition(Instance whole) {
        this.whole = whole;
        graph = whole.graph();
        rank = new int[whole.size()];
        Arrays.fill(rank, IN_CORE);
        degree = new int[whole.size()];
        Arrays.setAll(degree, graph::degree);
        for (Constraint constraint : whole.constraints()) {
            Arrays.stream(constraint.members()).forEach(constrained::set);
        }
    }

    /**
     * For counts and samples. It peels the vertices that have the same number of open colors however the rest is
     * colored: those without a list whose neighbors form a clique, and isolated ones. That takes all of a forest or a
     * chordal graph.
     *
     * @throws Impossible if it meets a clique larger than k, or an empty list
     */
    public static Decomposition forCounting(Instance instance, RunContext context) {
        Decomposition parts = new Decomposition(instance);
        parts.peelSimplicial(context);
        return parts;
    }

    /** The same for a method that is to get no help. It peels only the isolated vertices, which pins make by the million. */
    public static Decomposition ofIsolated(Instance instance) {
        Decomposition parts = new Decomposition(instance);
        for (int v = instance.size() - 1; v >= 0; v--) {
            if (parts.degree[v] == 0 && !parts.constrained.get(v)) {
                parts.peel(v);
            }
        }
        return parts;
    }

    /** For finding and listing colorings. It peels the vertices that have more colors than neighbors. */
    public static Decomposition forFinding(Instance instance) {
        Decomposition parts = new Decomposition(instance);
        parts.peelSlack();
        return parts;
    }

    /** In the order of peeling. */
    public int[] peeled() {
        return peeled.toArray();
    }

    /** The vertices of the core, ascending. */
    public int[] kept() {
        int[] kept = new int[rank.length - peeled.size()];
        for (int v = 0, count = 0; count < kept.length; v++) {
            if (rank[v] == IN_CORE) {
                kept[count++] = v;
            }
        }
        return kept;
    }

    public Instance core() {
        return peeled.isEmpty() ? whole : whole.induced(kept());
    }

    /** Small components come first, so that a large one cannot use up their budget. */
    public List<Component> components() {
        List<Component> components = new ArrayList<>();
        int[] number = new int[rank.length];
        Arrays.fill(number, -1);
        Components.forEach(whole.ties(), v -> rank[v] == IN_CORE, found -> {
            int[] vertices = found.toArray();
            Arrays.sort(vertices);
            for (int i = 0; i < vertices.length; i++) {
                number[vertices[i]] = i;
            }
            components.add(new Component(vertices, whole.induced(vertices, number)));
        });
        components.sort(Comparator.comparingInt(component -> component.vertices().length));
        return components;
    }

    /** If made for counting: for each number of open colors, how many of the peeled vertices have it. */
    public Map<Integer, Integer> openColors() {
        Map<Integer, Integer> vertices = new TreeMap<>();
        for (int i = 0; i < peeled.size(); i++) {
            vertices.merge(open(peeled.get(i)), 1, Integer::sum);
        }
        return vertices;
    }

    /** If made for counting: the factor by which the count exceeds the core's. */
    public Factors factors() {
        Factors factors = new Factors();
        openColors().forEach((open, vertices) -> factors.multiplyBy(BigInteger.valueOf(open), vertices));
        return factors;
    }

    /** If made for counting: colors the peeled vertices uniformly, around the colors of the core. */
    public void drawPeeled(Draws draws, int[] colors) {
        int[] taken = new int[largestDegree];
        for (int i = peeled.size() - 1; i >= 0; i--) {
            int v = peeled.get(i);
            int count = 0;
            for (int p = graph.start[v]; count < degree[v]; p++) {
                if (rank[graph.target[p]] > i) {
                    taken[count++] = colors[graph.target[p]];
                }
            }
            colors[v] = whole.lists().of(v).drawOther(taken, count, draws);
        }
    }

    /** A coloring of the whole, with random colors around one of {@link #core}. */
    public int[] extended(int[] ofCore, Draws draws) {
        int[] colors = new int[rank.length];
        new Component(kept(), whole).place(ofCore, colors);
        return extend(colors, draws);
    }

    /** Gives the peeled vertices, which have the color 0, any colors that fit. It returns the same array. */
    public int[] extend(int[] colors, Draws draws) {
        ColorSet taken = new ColorSet();
        for (int i = peeled.size() - 1; i >= 0; i--) {
            int v = peeled.get(i);
            taken.reset(graph.degree(v));
            for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
                if (rank[graph.target[p]] > i) {
                    taken.add(colors[graph.target[p]]);
                }
            }
            Palette palette = whole.lists().of(v);
            do {
                colors[v] = palette.get(draws.below(palette.size()));
            } while (taken.contains(colors[v]));
        }
        return colors;
    }

    private int open(int v) {
        return whole.lists().of(v).size() - degree[v];
    }

    private void peel(int v) {
        rank[v] = peeled.size();
        peeled.add(v);
        largestDegree = Math.max(largestDegree, degree[v]);
    }

    private void peelSlack() {
        for (int v = 0; v < rank.length; v++) {
            if (open(v) > 0 && !constrained.get(v)) {
                peel(v);
            }
        }
        for (int i = 0; i < peeled.size(); i++) {
            for (int p = graph.start[peeled.get(i)]; p < graph.start[peeled.get(i) + 1]; p++) {
                int u = graph.target[p];
                degree[u]--;
                if (rank[u] == IN_CORE && open(u) > 0 && !constrained.get(u)) {
                    peel(u);
                }
            }
        }
    }

    private void peelSimplicial(RunContext context) {
        SimplicialCheck cliques = new SimplicialCheck(graph, whole.colors(), v -> rank[v] != IN_CORE, context);
        BucketQueue waiting = new BucketQueue(rank.length, 0);
        for (int v = 0; v < rank.length; v++) {
            waiting.put(v, 0);
        }
        while (waiting.size() > 0) {
            int v = waiting.take();
            if (!constrained.get(v)
                    && (degree[v] == 0 || (whole.lists().of(v).isFull() && cliques.isSimplicial(v, degree[v])))) {
                if (open(v) <= 0) {
                    throw Impossible.counted(null);
                }
                peel(v);
                detach(v, cliques, waiting);
            }
        }
        if (cliques.foundTooLarge()) {
            throw Impossible.counted(null);
        }
    }

    private void detach(int v, SimplicialCheck cliques, BucketQueue waiting) {
        for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
            int u = graph.target[p];
            if (rank[u] == IN_CORE) {
                if (degree[u]-- == degree[v]) {
                    cliques.markSimplicial(u); // it has no neighbor outside v's clique
                }
                if (!waiting.contains(u)) {
                    waiting.put(u, 0);
                }
            }
        }
    }
}
