package org.tincture.internal.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.ColorArray;
import org.tincture.internal.graph.ColorSet;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.graph.Lists;
import org.tincture.testing.SmallGraphs;

class RatiosTest {
    /** Summed over every coloring of the vertices before v, the estimates count the colorings that include v. */
    @Property(tries = 400, seed = "1")
    void everyEstimateIsUnbiasedAndWithinItsRange(@ForAll @IntRange(min = 2, max = 5) int k, @ForAll long seed) {
        Random random = new Random(seed);
        int n = 6;
        Lists lists = random.nextBoolean() ? Lists.free(k) : SmallGraphs.randomLists(n, k, random);
        Instance instance = new Instance(SmallGraphs.random(n, random.nextDouble(), random), lists);
        VertexRatios ratios = new VertexRatios(instance);
        ColorSet first = new ColorSet();
        ColorSet second = new ColorSet();
        for (int v = 0; v < n; v++) {
            DoubleSummaryStatistics estimates = new DoubleSummaryStatistics();
            for (List<Integer> coloring : SmallGraphs.colorings(prefix(instance, v))) {
                ColorArray colors = new ColorArray(n, k);
                for (int u = 0; u < v; u++) {
                    colors.set(u, coloring.get(u));
                }
                estimates.accept(ratios.estimate(v, colors, first, second));
            }
            assertThat(estimates.getSum())
                    .isCloseTo(SmallGraphs.colorings(prefix(instance, v + 1)).size(), within(1e-9));
            assertThat(estimates.getMax() - estimates.getMin()).isLessThanOrEqualTo(ratios.range(v));
        }
    }

    private static Instance prefix(Instance instance, int size) {
        Adjacency graph = Adjacency.of(
                size,
                sink -> instance.graph().listTo((u, v) -> {
                    if (v < size) {
                        sink.edge(u, v);
                    }
                }));
        return new Instance(graph, instance.lists().slice(0, size));
    }
}
