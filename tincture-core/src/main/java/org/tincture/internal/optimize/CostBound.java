package org.tincture.internal.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.constraint.Separable;
import org.tincture.internal.constraint.Wishes;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.model.Palette;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.Orders;

/**
 * A lower bound on the cost, by Lagrangian relaxation. Put a price on each block of each quota, drop all rules but the
 * lists, and let each vertex take the color where its own wishes and the prices add up to least. A valid coloring pays
 * no more in prices than the quotas' bounds do, so that total, less the price of the bounds, is at most its cost. Any
 * prices give a true bound; subgradient steps look for good ones. Wishes on several vertices add what they cost alone.
 */
public final class CostBound {
    private static final long MOST_WORK = 200 * Task.MILLISECOND;
    private static final long MOST_TERMS = 1_000_000;
    private static final int WORK_PER_TERM = 3;
    private static final int STEPS_PER_HALVING = 40;
    private static final double LEAST_PACE = 1e-4;

    /** More than rounding can take from so many terms, as a share of their sizes. */
    private static final double ROUNDING = 1e-9;

    private final int k;
    private final List<Quota> quotas;

    /** By vertex and color less one: the cost of its own wishes, and the same with the prices. */
    private final double[][] own;

    private final double[][] priced;

    /** By quota and block: the price, and how far the cheapest colors miss the bounds. */
    private final double[][] prices;

    private final double[][] misses;

    private CostBound(Instance instance, List<Quota> quotas, List<Wishes.Wish> single) {
        this.quotas = quotas;
        k = instance.colors();
        own = new double[instance.size()][k];
        priced = new double[instance.size()][k];
        for (int v = 0; v < own.length; v++) {
            int vertex = v;
            Arrays.setAll(own[v], c -> instance.lists().of(vertex).allows(c + 1) ? 0 : Double.POSITIVE_INFINITY);
        }
        for (Wishes.Wish wish : single) {
            Separable constraint = wish.constraint();
            int[] all = Orders.identity(constraint.members().length);
            for (int c = 0; c < k; c++) {
                own[constraint.members()[0]][c] += (double) wish.weight() * constraint.breachesIn(c, all, all.length);
            }
        }
        prices = quotas.stream().map(quota -> new double[quota.blocks(k)]).toArray(double[][]::new);
        misses = quotas.stream().map(quota -> new double[quota.blocks(k)]).toArray(double[][]::new);
    }

    /** What is proved: no valid coloring costs less than {@code low}, and one of a given cost keeps to the lists for it. */
    public record Result(long low, LongFunction<Lists> listsFor) {}

    /** The cost of a valid coloring that is known guides the steps. */
    public static Result of(Instance instance, Wishes wishes, long known, RunContext context) {
        int k = instance.colors();
        List<Wishes.Wish> single = new ArrayList<>();
        List<Wishes.Wish> others = new ArrayList<>();
        wishes.all().forEach(wish -> (isSingle(wish.constraint()) ? single : others).add(wish));
        List<Quota> quotas = Stream.concat(instance.impliedQuotas().stream(), instance.cliques().stream())
                .map(Quota::clamped)
                .toList();
        long memberships =
                quotas.stream().mapToLong(quota -> quota.members().length + 1).sum();
        long terms = k * (2L * instance.size() + memberships);
        if (single.isEmpty() || terms > MOST_TERMS) {
            return new Result(wishes.leastCost(k), cost -> instance.lists());
        }
        long ofOthers = new Wishes(others).leastCost(k);
        CostBound bound = new CostBound(instance, quotas, single);
        long ofSingle = bound.climb(known - ofOthers, MOST_WORK / (WORK_PER_TERM * terms), context);
        return new Result(Math.max(wishes.leastCost(k), ofOthers + ofSingle), cost -> bound.within(cost - ofOthers));
    }

    /** A color adds to the bound what it costs beyond the cheapest, so near the bound few colors are left to a vertex. */
    private Lists within(long cost) {
        double spare = Math.max(0, cost - bound());
        return Lists.of(k, own.length, v -> {
            double most = Arrays.stream(priced[v]).min().orElseThrow() + spare;
            return Palette.of(
                    k,
                    IntStream.rangeClosed(1, k)
                            .filter(c -> priced[v][c - 1] <= most)
                            .toArray());
        });
    }

    /** Whether it is on one vertex, so that the block of that vertex has all that it can prove. */
    private static boolean isSingle(Separable wish) {
        return wish.blockOf() == null
                && Arrays.stream(wish.members()).distinct().count() == 1;
    }

    private long climb(long known, long steps, RunContext context) {
        double best = 0;
        double pace = 1;
        for (long step = 0, stale = 0; step < steps && pace > LEAST_PACE && Math.ceil(best) < known; step++) {
            context.check();
            double bound = bound();
            stale = bound > best ? 0 : stale + 1;
            best = Math.max(best, bound);
            pace /= stale % STEPS_PER_HALVING == STEPS_PER_HALVING - 1 ? 2 : 1;
            double squares = 0;
            for (double[] row : misses) {
                for (double miss : row) {
                    squares += miss * miss;
                }
            }
            if (squares == 0) {
                break;
            }
            for (int q = 0; q < prices.length; q++) {
                for (int block = 0; block < prices[q].length; block++) {
                    double next = prices[q][block] + pace * (known - bound) / squares * misses[q][block];
                    // The other sign prices the other bound, so a price stops at 0 on its way there.
                    prices[q][block] = next * prices[q][block] < 0 ? 0 : next;
                }
            }
        }
        return (long) Math.ceil(best);
    }

    /** The bound at these prices. It notes the misses. */
    private double bound() {
        for (int v = 0; v < own.length; v++) {
            System.arraycopy(own[v], 0, priced[v], 0, k);
        }
        for (int q = 0; q < prices.length; q++) {
            Quota quota = quotas.get(q);
            for (int i = 0; i < quota.members().length; i++) {
                for (int c = 0; c < k; c++) {
                    priced[quota.members()[i]][c] += quota.weights()[i] * prices[q][quota.block(c + 1)];
                }
            }
        }
        int[] cheapest = new int[own.length];
        double bound = 0;
        double size = 0;
        for (int v = 0; v < own.length; v++) {
            for (int c = 1; c < k; c++) {
                cheapest[v] = priced[v][c] < priced[v][cheapest[v]] ? c : cheapest[v];
            }
            bound += priced[v][cheapest[v]];
            size += own[v][cheapest[v]];
        }
        for (int q = 0; q < prices.length; q++) {
            Quota quota = quotas.get(q);
            double weight = 0;
            Arrays.fill(misses[q], 0);
            for (int i = 0; i < quota.members().length; i++) {
                misses[q][quota.block(cheapest[quota.members()[i]] + 1)] += quota.weights()[i];
                weight += Math.abs(quota.weights()[i]);
            }
            for (int block = 0; block < prices[q].length; block++) {
                double price = prices[q][block];
                double nearest =
                        Math.max((double) quota.low(block), Math.min((double) quota.high(block), misses[q][block]));
                double end = price > 0 ? (double) quota.high(block) : price < 0 ? (double) quota.low(block) : nearest;
                misses[q][block] -= end;
                bound -= price * end;
                size += Math.abs(price) * (weight + Math.abs(end));
            }
        }
        return bound - ROUNDING * size;
    }
}
