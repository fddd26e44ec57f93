package org.tincture.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.tincture.internal.constraint.Constraint;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.model.Palette;
import org.tincture.internal.util.IntList;

/** Small graphs and lists to test on, and their colorings by brute force. */
public final class SmallGraphs {
    private SmallGraphs() {}

    /** Every connected graph on n vertices, once for each isomorphism class. */
    public static List<Adjacency> connected(int n) {
        List<List<Integer>> permutations = colorings(Instance.free(ofMask(n, -1), n));
        Set<Integer> seen = new HashSet<>();
        List<Adjacency> graphs = new ArrayList<>();
        for (int mask = 0; mask < 1 << (n * (n - 1) / 2); mask++) {
            Adjacency graph = ofMask(n, mask);
            if (!seen.contains(mask) && isConnected(graph)) {
                graphs.add(graph);
                permutations.forEach(image -> seen.add(maskOf(graph, image)));
            }
        }
        return graphs;
    }

    public static Adjacency random(int n, double density, Random random) {
        IntList ends = new IntList();
        ofMask(n, -1).listTo((u, v) -> {
            if (random.nextDouble() < density) {
                ends.add(u);
                ends.add(v);
            }
        });
        return Adjacency.ofPairs(n, ends.toArray());
    }

    /** About half the vertices are free; the others get a non-empty list, which may be a pin. */
    public static Lists randomLists(int n, int k, Random random) {
        return Lists.of(k, n, v -> {
            int mask = random.nextBoolean() ? -1 : 1 + random.nextInt((1 << k) - 1);
            return Palette.of(
                    k,
                    IntStream.rangeClosed(1, k)
                            .filter(c -> (mask >> (c - 1) & 1) != 0)
                            .toArray());
        });
    }

    /**
     * Few edges, now and then lists, and one to three quotas with ranges near their mean loads. Some quotas are on
     * blocks, and some have weights of two, as merged vertices do, or negative ones.
     */
    public static Instance withQuotas(int n, int k, Random random) {
        List<Constraint> quotas = new ArrayList<>();
        for (int i = random.nextInt(3); i >= 0; i--) {
            boolean isOnAll = random.nextBoolean();
            int first = random.nextInt(n);
            int[] members = IntStream.range(0, n)
                    .filter(v -> isOnAll || v == first || random.nextBoolean())
                    .toArray();
            long[] possible = random.nextBoolean()
                    ? new long[] {1}
                    : random.nextInt(3) > 0 ? new long[] {1, 1, 2} : new long[] {1, 3, -1};
            long[] weights = random.ints(members.length, 0, possible.length)
                    .mapToLong(j -> possible[j])
                    .toArray();
            int blocks = k > 2 && random.nextInt(4) == 0 ? 2 : k;
            int[] blockOf = blocks == k
                    ? null
                    : IntStream.range(0, k).map(color -> color % 2).toArray();
            long mean = Math.floorDiv(Arrays.stream(weights).sum(), blocks);
            int ranges = random.nextInt(4) == 0 ? blocks : 1;
            long[] lows = random.longs(ranges, mean - 1, mean + 1).toArray();
            long[] highs = random.longs(ranges, mean + 1, mean + 3).toArray();
            quotas.add(new Quota("quota " + i, members, weights, blockOf, lows, highs).clamped());
        }
        Lists lists = random.nextInt(3) == 0 ? randomLists(n, k, random) : Lists.free(k);
        return new Instance(random(n, 0.2, random), lists, quotas, List.of());
    }

    /** The same, with up to two more constraints of any kind. */
    public static Instance withConstraints(int n, int k, Random random) {
        Instance some = withQuotas(n, k, random);
        List<Constraint> all = new ArrayList<>(some.constraints());
        for (int i = random.nextInt(3); i > 0; i--) {
            all.add(RandomConstraints.any(n, k, random));
        }
        return new Instance(some.graph(), some.lists(), all, List.of());
    }

    /** Every proper coloring that keeps to the lists and the quotas, with colors from 1. */
    public static List<List<Integer>> colorings(Instance instance) {
        List<List<Integer>> found = new ArrayList<>();
        extend(instance, new int[instance.size()], 0, found);
        instance.constraints().forEach(quota -> found.removeIf(colors -> !keeps(colors, quota, instance.colors())));
        return found;
    }

    private static boolean keeps(List<Integer> colors, Constraint constraint, int k) {
        if (!(constraint instanceof Quota quota)) {
            return constraint
                    .breaches(colors.stream().mapToInt(c -> c).toArray(), k)
                    .isEmpty();
        }
        long[] loads = new long[quota.blocks(k)];
        for (int i = 0; i < quota.members().length; i++) {
            loads[quota.block(colors.get(quota.members()[i]))] += quota.weights()[i];
        }
        return IntStream.range(0, loads.length).allMatch(b -> loads[b] >= quota.low(b) && loads[b] <= quota.high(b));
    }

    private static void extend(Instance instance, int[] colors, int v, List<List<Integer>> found) {
        if (v == colors.length) {
            found.add(Arrays.stream(colors).boxed().toList());
            return;
        }
        for (int color = 1; color <= instance.colors(); color++) {
            boolean open = instance.lists().of(v).allows(color);
            for (int u = 0; u < v && open; u++) {
                open = colors[u] != color || !instance.graph().adjacent(u, v);
            }
            if (open) {
                colors[v] = color;
                extend(instance, colors, v + 1, found);
            }
        }
    }

    private static Adjacency ofMask(int n, int mask) {
        return Adjacency.of(n, sink -> {
            for (int v = 0; v < n; v++) {
                for (int u = 0; u < v; u++) {
                    if ((mask & bit(u, v)) != 0) {
                        sink.edge(u, v);
                    }
                }
            }
        });
    }

    private static int maskOf(Adjacency graph, List<Integer> image) {
        int[] mask = {0};
        graph.listTo((u, v) -> mask[0] |= bit(image.get(u) - 1, image.get(v) - 1));
        return mask[0];
    }

    private static int bit(int u, int v) {
        int high = Math.max(u, v);
        return 1 << (high * (high - 1) / 2 + Math.min(u, v));
    }

    private static boolean isConnected(Adjacency graph) {
        Set<Integer> reached = new HashSet<>(Set.of(0));
        for (int round = 0; round < graph.vertexCount(); round++) {
            graph.listTo((u, v) -> {
                if (reached.contains(u) || reached.contains(v)) {
                    reached.addAll(List.of(u, v));
                }
            });
        }
        return reached.size() == graph.vertexCount();
    }
}
