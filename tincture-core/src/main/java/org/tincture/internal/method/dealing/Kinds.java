package org.tincture.internal.method.dealing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.constraint.Separable;
import org.tincture.internal.util.IntList;
import org.tincture.internal.util.Orders;

/**
 * Some constraints, seen by kinds of vertex and classes of color. Vertices with the same role in every one are of one
 * <em>kind</em>, and colors that no quota tells apart are of one <em>class</em>. Immutable.
 *
 * <p>Some colors are filled in a fixed order. After them, the next color is whichever holds the first vertex left, so
 * the kinds are used up from the first on. A quota then stops telling colors apart once its last kind is gone.
 */
final class Kinds {
    private static final int MOST_KINDS = 400;

    final int colors;
    final Quota[] quotas;

    /** The constraints that are not quotas. */
    final List<Separable> tested = new ArrayList<>();

    /** The vertices of each kind, and those that are in no constraint. */
    final int[][] members;

    final int[] loose;

    /** By vertex; -1 for a loose one. */
    final int[] kindOf;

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

    Kinds(int vertices, int colors, List<Roles> kept) {
        this(vertices, colors, kept, false);
    }

    /** The same with each vertex as a kind of its own. */
    static Kinds singly(int vertices, int colors, List<Roles> kept) {
        return new Kinds(vertices, colors, kept, true);
    }

    private Kinds(int vertices, int colors, List<Roles> kept, boolean isSingly) {
        this.colors = colors;
        // By vertex, pairs of a constraint and its role there: for the quotas, and for the others.
        List<List<Long>> signatures = emptyLists(vertices);
        List<List<Long>> others = emptyLists(vertices);
        List<Quota> found = new ArrayList<>();
        for (Roles each : kept) {
            boolean isQuota = each.constraint() instanceof Quota;
            long number = isQuota ? found.size() : ~tested.size();
            for (int i = 0; i < each.vertices().length; i++) {
                (isQuota ? signatures : others).get(each.vertices()[i]).addAll(List.of(number, each.roles()[i]));
            }
            if (each.constraint() instanceof Quota quota) {
                found.add(quota);
            } else {
                tested.add(each.constraint());
            }
        }
        quotas = found.toArray(new Quota[0]);
        IntPredicate isLoose =
                v -> !isSingly && signatures.get(v).isEmpty() && others.get(v).isEmpty();
        loose = IntStream.range(0, vertices).filter(isLoose).toArray();
        // Small kinds go first, since states differ only in the kinds that are left. Before them go those in a
        // quota on blocks, whose loads are part of a state.
        Predicate<int[]> isPlain =
                kind -> evenPlaces(signatures.get(kind[0]), 0).allMatch(q -> quotas[(int) q].blockOf() == null);
        members = grouped(vertices, v -> isSingly ? v : List.of(signatures.get(v), others.get(v))).stream()
                .filter(kind -> !isLoose.test(kind[0]))
                .sorted(Comparator.comparing(isPlain::test).thenComparingInt(kind -> kind.length))
                .toArray(int[][]::new);
        kindOf = new int[vertices];
        Arrays.fill(kindOf, -1);
        quotasOf = new int[members.length][];
        weightsOf = new long[members.length][];
        lastKind = new int[quotas.length];
        for (int kind = 0; kind < members.length; kind++) {
            quotasOf[kind] = evenPlaces(signatures.get(members[kind][0]), 0)
                    .mapToInt(q -> (int) q)
                    .toArray();
            weightsOf[kind] = evenPlaces(signatures.get(members[kind][0]), 1).toArray();
            for (int v : members[kind]) {
                kindOf[v] = kind;
            }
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
        long memberships = Stream.concat(Arrays.stream(quotas), tested.stream())
                .mapToLong(each -> each.members().length)
                .sum();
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

    private static List<List<Long>> emptyLists(int count) {
        return IntStream.range(0, count)
                .<List<Long>>mapToObj(v -> new ArrayList<>())
                .toList();
    }

    private static LongStream evenPlaces(List<Long> pairs, int offset) {
        return IntStream.range(0, pairs.size() / 2).mapToLong(i -> pairs.get(2 * i + offset));
    }

    /** The numbers below a count, grouped by their keys, in the order of first appearance. */
    private static List<int[]> grouped(int count, IntFunction<Object> key) {
        Map<Object, IntList> groups = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            groups.computeIfAbsent(key.apply(i), any -> new IntList()).add(i);
        }
        return groups.values().stream().map(IntList::toArray).toList();
    }
}
