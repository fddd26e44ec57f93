package org.tincture.internal.method.rerandomization;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.constraint.Constraint;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.model.Instance;
import org.tincture.internal.util.IntList;
import org.tincture.internal.util.Orders;

/**
 * A partition of the vertices into strata, each with bounds on what every color takes from it. The bounds are the quotas of
 * the one rule that leaves the fewest assignments, and the pins. Every coloring keeps them. Not changed once it is made.
 */
final class Strata {
    private static final int MOST_COLORS = 64;
    private static final int MOST_CROSSING = 256;

    /** The vertices, stratum by stratum. */
    final IntList order = new IntList();

    /** By stratum: where it ends in the order, and its sizes. */
    final IntList ends = new IntList();

    final List<ArmSizes> sizes = new ArrayList<>();

    /** By color less one, the bounds on what it takes from all strata together. */
    final long[] lows;

    final long[] highs;

    /** The quotas of other rules that only count, each with its members as a mask of the order. */
    final List<Crossing> crossing = new ArrayList<>();

    /** The logarithm of the number of assignments that keep the bounds of each stratum. */
    double lnAssignments;

    private final Instance instance;
    private final int k;
    private final BitSet placed = new BitSet();
    private final List<Quota> kept = new ArrayList<>();

    /** By vertex, a number that it shares only with vertices to which its stratum gives other colors; or 0. */
    private final int[] cliqueOf;

    /** Many strata have the same size and bounds. */
    private final Map<String, @Nullable ArmSizes> known;

    @SuppressWarnings("ArrayRecordComponent")
    record Crossing(Quota quota, long[] mask) {}

    private Strata(Instance instance, List<Quota> ofAll, List<Quota> ofRule, Map<String, @Nullable ArmSizes> known) {
        this.instance = instance;
        this.known = known;
        k = instance.colors();
        cliqueOf = new int[instance.size()];
        lows = new long[k];
        highs = filled(instance.size());
        for (Quota quota : ofAll) {
            Arrays.setAll(lows, color -> Math.max(lows[color], quota.low(color)));
            Arrays.setAll(highs, color -> Math.min(highs[color], quota.high(color)));
        }
        int[] all = IntStream.range(0, instance.size()).toArray();
        ofRule.forEach(this::keep);
        if (ofRule.isEmpty()) {
            addUnpinned(all, lows.clone(), highs.clone());
        }
        addPinned();
        addFree(Arrays.stream(all).filter(v -> !placed.get(v)).toArray());
    }

    /** Null if there are too many colors for a mask each. */
    static @Nullable Strata of(Instance instance) {
        if (instance.colors() > MOST_COLORS) {
            return null;
        }
        List<Quota> ofAll = new ArrayList<>();
        Map<String, List<Quota>> byRule = new LinkedHashMap<>();
        Stream.concat(instance.impliedQuotas().stream(), instance.cliques().stream())
                .filter(Strata::countsByColor)
                .forEach(quota -> (quota.members().length == instance.size()
                                ? ofAll
                                : byRule.computeIfAbsent(quota.rule(), any -> new ArrayList<>()))
                        .add(quota));
        Map<String, @Nullable ArmSizes> known = new LinkedHashMap<>();
        Strata best = new Strata(instance, ofAll, List.of(), known);
        for (List<Quota> ofRule : byRule.values()) {
            Strata strata = new Strata(instance, ofAll, ofRule, known);
            // Sizes that miss the bounds on the whole cost next to nothing, so a rule is better than those bounds
            // alone.
            best = strata.lnAssignments < best.lnAssignments || (best.kept.isEmpty() && strata.isComplete(ofRule))
                    ? strata
                    : best;
        }
        best.kept.addAll(ofAll);
        best.addCrossing();
        return best;
    }

    /** Whether an assignment that keeps its bounds and crossing quotas keeps the edges, the lists, and every constraint but this one. */
    boolean keepsAllBut(@Nullable Constraint other) {
        boolean[] keepsEdges = {true};
        instance.graph().listTo((u, v) -> keepsEdges[0] &= cliqueOf[u] > 0 && cliqueOf[u] == cliqueOf[v]);
        List<Constraint> left = new ArrayList<>(instance.constraints());
        left.removeAll(new LinkedHashSet<Constraint>(kept));
        left.remove(other);
        return keepsEdges[0]
                && left.isEmpty()
                && IntStream.range(0, instance.size())
                        .allMatch(v -> instance.lists().isFree(v) || pin(v) > 0);
    }

    private void addCrossing() {
        Set<Quota> done = new LinkedHashSet<>(kept);
        int[] place = Orders.inverse(order.toArray());
        for (Quota quota : instance.impliedQuotas()) {
            if (crossing.size() < MOST_CROSSING && !done.contains(quota) && countsByColor(quota)) {
                long[] mask = new long[(place.length + Long.SIZE - 1) / Long.SIZE];
                Arrays.stream(quota.members()).forEach(v -> mask[place[v] >> 6] |= 1L << place[v]);
                crossing.add(new Crossing(quota, mask));
                kept.add(quota);
            }
        }
    }

    /** Whether these quotas are kept, and cover most vertices. */
    private boolean isComplete(List<Quota> quotas) {
        return kept.size() == quotas.size()
                && 2 * kept.stream().mapToLong(quota -> quota.members().length).sum() > instance.size();
    }

    private static boolean countsByColor(Quota quota) {
        return quota.blockOf() == null
                && Arrays.stream(quota.weights()).allMatch(weight -> weight == 1)
                && Arrays.stream(quota.members()).distinct().count() == quota.members().length;
    }

    private void keep(Quota quota) {
        long[] least = IntStream.range(0, k).mapToLong(quota::low).toArray();
        long[] most = IntStream.range(0, k).mapToLong(quota::high).toArray();
        if (Arrays.stream(quota.members()).noneMatch(placed::get) && addUnpinned(quota.members(), least, most)) {
            kept.add(quota);
        }
    }

    /** Adds the stratum of those that are not pinned, with what the others leave of the bounds, if it can be drawn. */
    private boolean addUnpinned(int[] vertices, long[] least, long[] most) {
        for (int v : vertices) {
            if (pin(v) > 0) {
                least[pin(v) - 1]--;
                most[pin(v) - 1]--;
            }
        }
        return add(Arrays.stream(vertices).filter(v -> pin(v) == 0).toArray(), least, most);
    }

    private void addPinned() {
        for (int color = 1; color <= k && !instance.lists().isFree(); color++) {
            int own = color;
            int[] pinned = IntStream.range(0, instance.size())
                    .filter(v -> pin(v) == own)
                    .toArray();
            long[] exactly = new long[k];
            exactly[color - 1] = pinned.length;
            add(pinned, exactly, exactly);
        }
    }

    /** Vertices without bounds go into strata so small that the ways to color each fit an int. */
    private void addFree(int[] vertices) {
        int most = (Integer.SIZE - 2) / Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(k - 1));
        for (int from = 0; from < vertices.length; from += most) {
            add(Arrays.copyOfRange(vertices, from, Math.min(vertices.length, from + most)), new long[k], filled(most));
        }
    }

    private boolean add(int[] vertices, long[] least, long[] most) {
        ArmSizes own = known.computeIfAbsent(
                vertices.length + Arrays.toString(least) + Arrays.toString(most),
                any -> ArmSizes.of(vertices.length, least, most));
        if (own != null && vertices.length > 0) {
            sizes.add(own);
            boolean isClique = Arrays.stream(most).allMatch(high -> high <= 1);
            for (int v : vertices) {
                order.add(v);
                placed.set(v);
                cliqueOf[v] = isClique ? sizes.size() : 0;
            }
            ends.add(order.size());
            lnAssignments += own.lnAssignments;
        }
        return own != null;
    }

    /** The only color that a vertex may take, or 0. */
    private int pin(int v) {
        return !instance.lists().isFree(v) && instance.lists().of(v).size() == 1
                ? instance.lists().of(v).get(0)
                : 0;
    }

    private long[] filled(long bound) {
        long[] bounds = new long[k];
        Arrays.fill(bounds, bound);
        return bounds;
    }
}
