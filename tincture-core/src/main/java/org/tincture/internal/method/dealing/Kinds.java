package org.tincture.internal.method.dealing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.util.IntList;
import org.tincture.internal.util.Orders;

/**
 * Some quotas, seen by kinds of vertex and classes of color. Vertices with the same weight in every quota are of one
 * <em>kind</em>, and colors that no quota tells apart are of one <em>class</em>. Immutable.
 *
 * <p>Some colors are filled in a fixed order. After them, the next color is whichever holds the first vertex left, so
 * the kinds are used up from the first on. A quota then stops telling colors apart once its last kind is gone.
 */
final class Kinds {
    private static final int MOST_KINDS = 400;

    final int colors;
    final Quota[] quotas;

    /** The vertices of each kind, and those that are in no quota. */
    final int[][] members;

    final int[] loose;

    /** By kind: its quotas, and its weight in each. */
    final int[][] quotasOf;

    final long[][] weightsOf;

    /** By quota. */
    final int[] lastKind;

    /** By color less one, its class; and the colors of each class. */
    final int[] classOf;

    final int[][] classes;

    /** By the first kind left, and by class: the lowest class that the quotas still in play treat like it. */
    final int[][] alike;

    Kinds(int vertices, int colors, List<Quota> kept) {
        this.colors = colors;
        quotas = kept.toArray(new Quota[0]);
        List<List<Long>> signatures = IntStream.range(0, vertices)
                .<List<Long>>mapToObj(v -> new ArrayList<>())
                .toList();
        for (int q = 0; q < quotas.length; q++) {
            for (int i = 0; i < quotas[q].members().length; i++) {
                signatures
                        .get(quotas[q].members()[i])
                        .addAll(List.of((long) q, quotas[q].weights()[i]));
            }
        }
        loose = IntStream.range(0, vertices)
                .filter(v -> signatures.get(v).isEmpty())
                .toArray();
        // Small kinds go first, since states differ only in the kinds that are left. Before them go those in a
        // quota on blocks, whose loads are part of a state.
        Predicate<int[]> isPlain =
                kind -> evenPlaces(signatures.get(kind[0]), 0).allMatch(q -> quotas[(int) q].blockOf() == null);
        members = grouped(vertices, signatures::get).stream()
                .filter(kind -> !signatures.get(kind[0]).isEmpty())
                .sorted(Comparator.comparing(isPlain::test).thenComparingInt(kind -> kind.length))
                .toArray(int[][]::new);
        quotasOf = new int[members.length][];
        weightsOf = new long[members.length][];
        lastKind = new int[quotas.length];
        for (int kind = 0; kind < members.length; kind++) {
            quotasOf[kind] = evenPlaces(signatures.get(members[kind][0]), 0)
                    .mapToInt(q -> (int) q)
                    .toArray();
            weightsOf[kind] = evenPlaces(signatures.get(members[kind][0]), 1).toArray();
            for (int q : quotasOf[kind]) {
                lastKind[q] = kind;
            }
        }
        // With too many kinds there will be no table, and sorting the colors could take minutes.
        int[] telling = IntStream.range(0, areTooMany() ? 0 : quotas.length)
                .filter(q -> !quotas[q].isUniform())
                .toArray();
        // Sorted by their blocks, so that few blocks are partly filled at any time.
        classes = grouped(colors, color -> traits(telling, color + 1, 0)).stream()
                .map(group -> Arrays.stream(group).map(color -> color + 1).toArray())
                .sorted(Comparator.comparing(group -> blocksOf(group[0]), Orders::lexicographically))
                .toArray(int[][]::new);
        classOf = new int[colors];
        for (int x = 0; x < classes.length; x++) {
            for (int color : classes[x]) {
                classOf[color - 1] = x;
            }
        }
        alike = new int[members.length + 1][classes.length];
        for (int first = 0; first < alike.length; first++) {
            int firstKind = first;
            for (int[] group : grouped(classes.length, x -> traits(telling, classes[x][0], firstKind))) {
                Arrays.stream(group).forEach(x -> alike[firstKind][x] = group[0]);
            }
        }
    }

    boolean areTooMany() {
        return members.length > MOST_KINDS;
    }

    /** About the work of the constructor. */
    long work() {
        long memberships =
                Arrays.stream(quotas).mapToLong(quota -> quota.members().length).sum();
        long telling = areTooMany()
                ? 0
                : Arrays.stream(quotas).filter(quota -> !quota.isUniform()).count();
        return 100 * (memberships + loose.length)
                + 60 * (1 + telling) * (colors + (long) alike.length * classes.length);
    }

    /**
     * The classes to fill in a fixed order, one for each color: those to which a vertex is pinned, and then all but the
     * largest group of colors that are alike from this kind on.
     */
    int[] orderUpTo(int firstKind) {
        boolean[] isPinned = new boolean[classes.length];
        for (Quota quota : quotas) {
            int[] open = IntStream.range(0, quota.highs().length)
                    .filter(color -> quota.high(color) > 0)
                    .toArray();
            if (quota.blockOf() == null && quota.highs().length > 1 && open.length == 1) {
                isPinned[classOf[open[0]]] = true;
            }
        }
        int[] group = alike[firstKind];
        int[] size = new int[classes.length];
        IntStream.range(0, classes.length).filter(x -> !isPinned[x]).forEach(x -> size[group[x]] += classes[x].length);
        int largest = IntStream.range(0, classes.length)
                .boxed()
                .max(Comparator.comparingInt(x -> size[x]))
                .orElseThrow();
        IntStream pinned = IntStream.range(0, classes.length).filter(x -> isPinned[x]);
        IntStream others = IntStream.range(0, classes.length).filter(x -> !isPinned[x] && group[x] != largest);
        return IntStream.concat(pinned, others)
                .flatMap(x -> Arrays.stream(classes[x]).map(color -> x))
                .toArray();
    }

    /** What the quotas that are still in play say of a color. A lower bound stays in play to the end. */
    private List<Long> traits(int[] telling, int color, int firstKind) {
        List<Long> traits = new ArrayList<>();
        for (int q : telling) {
            Quota quota = quotas[q];
            if (quota.blockOf() != null && lastKind[q] >= firstKind) {
                traits.add((long) quota.block(color));
            } else if (quota.blockOf() == null && (lastKind[q] >= firstKind || !quota.allowsEmptyBlocks())) {
                traits.addAll(List.of(quota.low(color - 1), quota.high(color - 1)));
            }
        }
        return traits;
    }

    private int[] blocksOf(int color) {
        return Arrays.stream(quotas)
                .filter(quota -> quota.blockOf() != null)
                .sorted(Comparator.comparingInt(quota -> quota.blocks(colors)))
                .mapToInt(quota -> quota.block(color))
                .toArray();
    }

    private static LongStream evenPlaces(List<Long> pairs, int offset) {
        return IntStream.range(0, pairs.size() / 2).mapToLong(i -> pairs.get(2 * i + offset));
    }

    /** The numbers below a count, grouped by their keys, in the order of first appearance. */
    private static List<int[]> grouped(int count, IntFunction<List<Long>> key) {
        Map<List<Long>, IntList> groups = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            groups.computeIfAbsent(key.apply(i), any -> new IntList()).add(i);
        }
        return groups.values().stream().map(IntList::toArray).toList();
    }
}
