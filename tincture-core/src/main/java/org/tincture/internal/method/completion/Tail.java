package org.tincture.internal.method.completion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.math.Maths;
import org.tincture.internal.model.Instance;
import org.tincture.internal.util.BucketQueue;
import org.tincture.internal.util.IntList;

/**
 * Which quotas completion keeps, and which vertices it sets aside for them. The kept quotas split the weight into
 * <em>cells</em>, such as the girls, the boys and the rest. Each vertex of the tail is one unit of one cell.
 *
 * @param cells by cell and vertex, the weight
 * @param tails by cell, its vertices in the tail
 * @param kept the quota of each cell but the rest, and then any quota on all cells together
 * @param loss about the logarithm of the trials that the kept quotas and the tail's edges and lists cost
 */
@SuppressWarnings("ArrayRecordComponent")
record Tail(int[][] cells, int[][] tails, List<Quota> kept, boolean hasTotal, double loss) {
    /** No table and no tail: a plain filter. */
    static final Tail NONE = new Tail(new int[0][], new int[0][], List.of(), false, 0);

    /** A quota with more weight than this for each member is left to the filter. */
    private static final int MOST_MEAN_WEIGHT = 4;

    private static final int MOST_SEEDS = 12;

    /** The sets of quotas that can be kept together, each without a tail. */
    static List<Tail> candidates(Instance instance) {
        List<Quota> usable = instance.impliedQuotas().stream()
                .filter(quota -> quota.blockOf() == null
                        && quota.negativeWeight() == 0
                        && quota.totalWeight() <= (long) MOST_MEAN_WEIGHT * quota.members().length)
                .sorted(Comparator.comparingLong(quota -> -quota.totalWeight()))
                .limit(MOST_SEEDS)
                .toList();
        List<int[]> weights =
                usable.stream().map(quota -> weights(quota, instance.size())).toList();
        int[] most = new int[instance.size()];
        Arrays.setAll(most, v -> weights.stream().mapToInt(row -> row[v]).max().orElse(0));
        boolean hasTotal = !usable.isEmpty() && Arrays.equals(weights.get(0), most);
        Map<Set<Integer>, Tail> distinct = new LinkedHashMap<>();
        for (int seed = 0; seed < usable.size(); seed++) {
            // From the seed on, take each quota that fits in the weight that is left. The total by itself takes none.
            int[] rest = most.clone();
            Set<Integer> chosen = new TreeSet<>();
            for (int i = 0; i < usable.size() && (seed > 0 || !hasTotal); i++) {
                int next = (seed + i) % usable.size();
                int[] row = weights.get(next);
                if ((next > 0 || !hasTotal) && IntStream.range(0, rest.length).allMatch(v -> row[v] <= rest[v])) {
                    chosen.add(next);
                    Arrays.setAll(rest, v -> rest[v] - row[v]);
                }
            }
            boolean hasRest = hasTotal && Arrays.stream(rest).anyMatch(weight -> weight > 0);
            int[][] cells = Stream.concat(
                            chosen.stream().map(weights::get), Stream.of(rest).limit(hasRest ? 1 : 0))
                    .toArray(int[][]::new);
            List<Quota> kept = Stream.concat(
                            chosen.stream().map(usable::get), usable.stream().limit(hasTotal ? 1 : 0))
                    .toList();
            distinct.putIfAbsent(chosen, new Tail(cells, new int[cells.length][0], kept, hasTotal, 0));
        }
        return List.copyOf(distinct.values());
    }

    /**
     * These cells with a tail. One more vertex saves trials, since the core may then miss the table by more, and it costs
     * about 1/k for each edge that it brings. The tail grows while the saving, times a factor, is the larger.
     */
    Tail grown(Instance instance, double factor) {
        Adjacency graph = instance.graph();
        int k = instance.colors();
        double perEdge = -Maths.log1p(-1.0 / Math.max(2, k));
        int[] cellOf = new int[instance.size()];
        int[] degree = new int[instance.size()];
        BucketQueue[] waiting = new BucketQueue[cells.length];
        Arrays.setAll(waiting, cell -> new BucketQueue(instance.size(), graph.maxDegree() + k));
        for (int v = 0; v < cellOf.length; v++) {
            int vertex = v;
            int[] own = IntStream.range(0, cells.length)
                    .filter(cell -> cells[cell][vertex] > 0)
                    .toArray();
            cellOf[v] = own.length == 1 && cells[own[0]][v] == 1 ? own[0] : -1;
            // A list counts as the edges that would cost as much.
            degree[v] = graph.degree(v)
                    + (int) Math.ceil(
                            Maths.log((double) k / instance.lists().of(v).size()) / perEdge);
            if (cellOf[v] >= 0) {
                waiting[cellOf[v]].put(v, degree[v]);
            }
        }
        IntList[] chosen = new IntList[cells.length];
        Arrays.setAll(chosen, cell -> new IntList());
        double total = 0;
        for (boolean grew = true; grew; ) {
            grew = false;
            for (int cell = 0; cell < cells.length; cell++) {
                int v = waiting[cell].size() > 0 ? waiting[cell].take() : -1;
                int size = chosen[cell].size();
                if (v >= 0 && degree[v] * perEdge > factor * spread(size + 1, size, k)) {
                    waiting[cell].put(v, degree[v]);
                } else if (v >= 0) {
                    grew = true;
                    chosen[cell].add(v);
                    total += degree[v] * perEdge;
                    for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
                        int u = graph.target[p];
                        if (cellOf[u] >= 0 && waiting[cellOf[u]].contains(u)) {
                            waiting[cellOf[u]].put(u, --degree[u]);
                        }
                    }
                }
            }
        }
        for (int cell = 0; cell < cells.length; cell++) {
            total += spread(weight(cell), chosen[cell].size(), k);
        }
        return new Tail(
                cells, Arrays.stream(chosen).map(IntList::toArray).toArray(int[][]::new), kept, hasTotal, total);
    }

    int weight(int cell) {
        return Arrays.stream(cells[cell]).sum();
    }

    /** The vertices that are not in the tail, ascending. */
    int[] core(int vertices) {
        BitSet inTail = new BitSet();
        Arrays.stream(tails).flatMapToInt(Arrays::stream).forEach(inTail::set);
        return IntStream.range(0, vertices).filter(v -> !inTail.get(v)).toArray();
    }

    /** For each unit of weight, its cell. */
    int[] units() {
        return IntStream.range(0, cells.length)
                .flatMap(cell -> IntStream.range(0, weight(cell)).map(unit -> cell))
                .toArray();
    }

    /** The kept quotas as quotas on the {@link #units}. */
    List<Quota> onUnits() {
        int[] units = units();
        List<Quota> quotas = new ArrayList<>();
        for (Quota quota : kept) {
            int cell = quotas.size();
            boolean isTotal = hasTotal && cell == kept.size() - 1;
            Quota counting = Quota.counting(
                    quota.rule(),
                    IntStream.range(0, units.length)
                            .filter(unit -> isTotal || units[unit] == cell)
                            .toArray());
            quotas.add(
                    new Quota(quota.rule(), counting.members(), counting.weights(), null, quota.lows(), quota.highs()));
        }
        return quotas;
    }

    /** The logarithm of how many more splits into k colors are likely for one number of vertices than for another. */
    private static double spread(int more, int fewer, int k) {
        return (k - 1) / 2.0 * Maths.log((more + k / 6.0) / (fewer + k / 6.0));
    }

    private static int[] weights(Quota quota, int vertices) {
        int[] row = new int[vertices];
        for (int i = 0; i < quota.members().length; i++) {
            row[quota.members()[i]] = (int) quota.weights()[i];
        }
        return row;
    }
}
