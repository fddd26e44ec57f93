package org.tincture.internal.method.elimination;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tincture.internal.decompose.Decomposition;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.Account;
import org.tincture.internal.method.ComponentSample;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.HeapTooSmallException;
import org.tincture.internal.run.Meter;
import org.tincture.internal.run.OverBudgetException;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.BitDraws;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.Factors;

/**
 * Variable elimination over color partitions: exact counts and samples of narrow graphs, at any k. A draw takes linear
 * time. Counting and preparing throw {@link HeapTooSmallException} if the heap runs out.
 */
public final class Elimination implements Method {
    private static final int TWO_COLOR_WORK_PER_ITEM = 20;
    private static final int WORK_PER_VERTEX_DRAWN = 100;

    /** Writes uniform colorings of one component, on one thread. */
    @FunctionalInterface
    private interface ComponentWalk {
        void draw(Draws draws, int[] colors);
    }

    /** Elimination over joined partitions: exact counts of narrow planar graphs with many colors. */
    public static final class Joined implements Method {
        /** With fewer, there are fewer partitions into colors than into joined blocks. */
        private static final int LEAST_COLORS = 4;

        @Override
        public String name() {
            return "joined";
        }

        @Override
        public Task<BigInteger> count(Instance component) {
            BigInteger colors = BigInteger.valueOf(component.colors());
            return component.colors() < LEAST_COLORS || !JoinedCounter.suits(component)
                    ? Task.declined()
                    : countBy(component, (part, meter) -> JoinedCounter.count(part, colors, meter));
        }
    }

    @Override
    public String name() {
        return "elimination";
    }

    @Override
    public Task<Sampler> prepare(Instance component) {
        Meter meter = new Meter(Task.MOST_BYTES);
        return new DecomposedTask<Supplier<ComponentWalk>, Sampler>(
                component,
                meter,
                part -> walks(part, meter),
                (parts, components, walks) -> (work, context) ->
                        Report.done(0, () -> drawer(parts, components, walks, new int[component.size()])));
    }

    @Override
    public Task<BigInteger> count(Instance component) {
        return countBy(
                component,
                (part, meter) -> part.colors() == 2
                        ? withTwoColors(part, two -> BigInteger.valueOf(two.count()))
                        : TableCounter.count(part, meter));
    }

    /** Any coloring will do, so here a heap that is too small only leaves the question to the other methods. */
    @Override
    public Task<int[]> find(Instance component) {
        Task<Sampler> tables = prepare(component);
        return (work, context) -> {
            try {
                return tables.advance(work, context).map(sampler -> anyColoring(sampler, context));
            } catch (HeapTooSmallException tooSmall) {
                return Report.unfit(work, tooSmall.getMessage() + "; give Java a larger one");
            }
        };
    }

    private static Task<BigInteger> countBy(Instance instance, BiFunction<Instance, Meter, Task<BigInteger>> counter) {
        Meter meter = new Meter(TableCounter.MOST_BYTES);
        return new DecomposedTask<>(
                instance, meter, part -> counter.apply(part, meter), (parts, components, counts) -> {
                    Factors factors = parts.factors();
                    counts.forEach(count -> factors.multiplyBy(count, 1));
                    return product(factors);
                });
    }

    private static Task<BigInteger> product(Factors factors) {
        double price = factors.productWork();
        Account account = Account.of(String.valueOf(OverBudgetException.digits().getMessage()));
        long[] offered = {0};
        return (work, context) -> {
            offered[0] += Math.min(work, Long.MAX_VALUE / 4);
            if (offered[0] < price) {
                return price == Report.HOPELESS ? Report.unfit(0, account) : Report.notYet(0, price, () -> account);
            }
            return factors.isZero()
                    ? Report.impossible(0)
                    : Report.done((long) price, factors.product(offered[0], context));
        };
    }

    /** Draws each component of the core, and then the peeled vertices. */
    private static Sampler.Drawer drawer(
            Decomposition parts,
            List<Decomposition.Component> components,
            List<Supplier<ComponentWalk>> tables,
            int[] colors) {
        List<ComponentWalk> walks = tables.stream().map(Supplier::get).toList();
        int[] own = new int[colors.length];
        return draws -> (work, context) -> {
            for (int i = 0; i < walks.size(); i++) {
                walks.get(i).draw(draws, own);
                components.get(i).place(own, colors);
            }
            parts.drawPeeled(draws, colors);
            return Report.done((long) WORK_PER_VERTEX_DRAWN * colors.length, ComponentSample.exactly(colors));
        };
    }

    private static int[] anyColoring(Sampler sampler, RunContext context) {
        Report<ComponentSample> walk =
                sampler.newDrawer().start(BitDraws.seeded(0, 0)).advance(Long.MAX_VALUE, context);
        return Objects.requireNonNull(walk.result()).colors();
    }

    private static Task<Supplier<ComponentWalk>> walks(Instance part, Meter meter) {
        if (part.colors() == 2) {
            return withTwoColors(part, two -> () -> two::draw);
        }
        return TableSampler.prepare(part, meter).map(sampler -> () -> sampler.newWalk()::draw);
    }

    private static <T> Task<T> withTwoColors(Instance part, Function<TwoColorings, T> result) {
        return (work, context) -> {
            TwoColorings two = new TwoColorings(part);
            long spent = TWO_COLOR_WORK_PER_ITEM * part.units();
            return two.count() == 0 ? Report.impossible(spent) : Report.done(spent, result.apply(two));
        };
    }

    /** With two colors, one vertex settles its whole component, however wide that is. */
    private static final class TwoColorings {
        private final int size;
        private final IntUnaryOperator distance;
        private final int[] firstColors; // the colors of vertex 0 that extend to all

        TwoColorings(Instance component) {
            size = component.size();
            distance = FrontOrders.distancesFrom(component.graph(), 0);
            firstColors = IntStream.of(1, 2)
                    .filter(first -> IntStream.range(0, component.size()).allMatch(v -> fits(component, first, v)))
                    .toArray();
        }

        int count() {
            return firstColors.length;
        }

        void draw(Draws draws, int[] colors) {
            int first = firstColors[draws.below(firstColors.length)];
            for (int v = 0; v < size; v++) {
                colors[v] = colorOf(v, first);
            }
        }

        private boolean fits(Instance component, int first, int v) {
            Adjacency graph = component.graph();
            for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
                if (colorOf(graph.target[p], first) == colorOf(v, first)) {
                    return false;
                }
            }
            return component.lists().of(v).allows(colorOf(v, first));
        }

        private int colorOf(int v, int first) {
            return distance.applyAsInt(v) % 2 == 0 ? first : 3 - first;
        }
    }
}
