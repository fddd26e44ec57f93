package org.tincture.internal.method.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.ComponentSample;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.model.Palette;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.IntList;
import org.tincture.testing.BranchCoverage;
import org.tincture.testing.Outcomes;
import org.tincture.testing.SmallGraphs;

/** Follows every draw of the search, and compares with brute force. */
class SearchExactnessTest {
    private static final Method SEARCH = new SearchMethod();

    /** Small instances that reach every rule. */
    public static final class EveryDraw implements Runnable {
        @Override
        public void run() {
            Random random = new Random(1);
            for (int n = 1; n <= 5; n++) {
                for (Adjacency graph : SmallGraphs.connected(n)) {
                    for (int k = 1; k <= 4; k++) {
                        assertExact(Instance.free(graph, k));
                        assertExact(new Instance(graph, SmallGraphs.randomLists(n, k, random)));
                    }
                }
            }
            for (int round = 0; round < 150; round++) {
                assertExact(new Instance(SmallGraphs.random(8, 0.75, random), SmallGraphs.randomLists(8, 5, random)));
            }
            for (int round = 0; round < 6; round++) {
                assertExact(band(random));
            }
        }

        /** Three words of vertices, nearly a power of a path, and so with few colorings. */
        private static Instance band(Random random) {
            IntList ends = new IntList();
            for (int v = 0; v < 150; v++) {
                for (int u = Math.max(0, v - 7); u < v; u++) {
                    if (v - u != 5 && random.nextDouble() < 0.85) {
                        ends.add(u);
                        ends.add(v);
                    }
                }
            }
            Lists lists = Lists.of(5, 150, v -> v % 7 == 0 ? Palette.of(5, 1 + v % 5) : Palette.full(5));
            return new Instance(Adjacency.ofPairs(150, ends.toArray()), lists);
        }
    }

    @Test
    void everyColoringIsEquallyLikelyAtOnePriceWhicheverRulesApply() throws Exception {
        assertThat(BranchCoverage.missedBy(EveryDraw.class, Propagator.class, SignatureBoard.class))
                .isEmpty();
    }

    @Property(tries = 300, seed = "1")
    void countsAndFindsAsBruteForceDoes(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(11);
        int k = 1 + random.nextInt(n > 7 ? 4 : 6);
        Adjacency graph = SmallGraphs.random(n, 0.3 + 0.6 * random.nextDouble(), random);
        Instance instance = random.nextBoolean()
                ? Instance.free(graph, k)
                : new Instance(graph, SmallGraphs.randomLists(n, k, random));
        List<List<Integer>> all = SmallGraphs.colorings(instance);
        // With little memory, a count forgets its cache again and again.
        Report<BigInteger> count = finish(new SearchMethod(3000, 0).count(instance), 1);
        Report<int[]> found = finish(SEARCH.find(instance), 1 + random.nextInt(5000));
        if (all.isEmpty()) {
            assertThat(List.of(count.state(), found.state())).containsOnly(Report.State.IMPOSSIBLE);
        } else {
            assertThat(count.result()).isEqualTo(all.size());
            assertThat(all.contains(boxed(found.result()))).isTrue();
        }
    }

    /** With a catalog of the colorings, and without. */
    private static void assertExact(Instance instance) {
        assertExact(SEARCH, instance);
        assertExact(new SearchMethod(Task.MOST_BYTES, 0), instance);
    }

    private static void assertExact(Method search, Instance instance) {
        List<List<Integer>> all = SmallGraphs.colorings(instance);
        Report<Sampler> prepared = finish(search.prepare(instance), 500);
        assertThat(prepared.state() == Report.State.IMPOSSIBLE).isEqualTo(all.isEmpty());
        if (all.isEmpty()) {
            return;
        }
        Sampler.Drawer drawer = prepared.result().newDrawer();
        Map<List<Integer>, BigFraction> law = new HashMap<>();
        Set<Long> prices = new HashSet<>();
        Outcomes.<Report<ComponentSample>>enumerate(
                draws -> drawer.start(draws).advance(1, RunContext.NONE), (report, chance) -> {
                    law.merge(boxed(report.result().colors()), chance, BigFraction::add);
                    prices.add(report.work());
                });
        assertThat(law.keySet()).isEqualTo(Set.copyOf(all));
        assertThat(Set.copyOf(law.values())).containsOnly(BigFraction.of(1, all.size()));
        assertThat(prices).hasSize(1);
    }

    static <T> Report<T> finish(Task<T> task, long slice) {
        Report<T> report;
        do {
            report = task.advance(slice, RunContext.NONE);
        } while (report.state() == Report.State.GOING);
        return report;
    }

    private static List<Integer> boxed(int[] colors) {
        return Arrays.stream(colors).boxed().toList();
    }
}
