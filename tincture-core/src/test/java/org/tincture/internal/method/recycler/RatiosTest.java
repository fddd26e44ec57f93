package org.tincture.internal.method.recycler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.ColorArray;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.model.Palette;
import org.tincture.testing.SmallGraphs;

class RatiosTest {
    /** Summed over every coloring of the vertices before v, the estimates count the colorings that include v. */
    @Property(tries = 400, seed = "1")
    void everyEstimateIsUnbiasedAndWithinItsRange(@ForAll @IntRange(min = 2, max = 5) int k, @ForAll long seed) {
        Random random = new Random(seed);
        int n = 6;
        Lists lists = random.nextBoolean() ? Lists.free(k) : SmallGraphs.randomLists(n, k, random);
        Instance instance = new Instance(SmallGraphs.random(n, random.nextDouble(), random), lists);
        assertUnbiased(instance, new HashedRatios(instance));
        assertUnbiased(instance, new MaskedRatios(instance));
    }

    @Test
    void theLastColorThatFitsAMaskCounts() {
        int k = MaskedRatios.MOST_COLORS;
        Lists lists = Lists.of(k, 4, v -> Palette.of(k, 1 + v % 2, k - 1, k));
        Instance square = new Instance(Adjacency.ofPairs(4, 0, 1, 0, 2, 1, 3, 2, 3), lists);
        ColorArray colors = new ColorArray(4, k);
        colors.set(0, k - 1);
        // Vertex 1 takes 2 or k, and vertex 2 takes 1 or k; they leave vertex 3 two, one, two and two colors.
        assertThat(new MaskedRatios(square).estimate(3, colors)).isEqualTo(7 / 4.0);
    }

    private static void assertUnbiased(Instance instance, VertexRatios ratios) {
        int n = instance.size();
        for (int v = 0; v < n; v++) {
            DoubleSummaryStatistics estimates = new DoubleSummaryStatistics();
            for (List<Integer> coloring : SmallGraphs.colorings(prefix(instance, v))) {
                ColorArray colors = new ColorArray(n, instance.colors());
                for (int u = 0; u < v; u++) {
                    colors.set(u, coloring.get(u));
                }
                estimates.accept(ratios.newGauge().estimate(v, colors));
            }
            assertThat(estimates.getSum())
                    .isCloseTo(SmallGraphs.colorings(prefix(instance, v + 1)).size(), within(1e-9));
            assertThat(estimates.getMax() - estimates.getMin()).isLessThanOrEqualTo(ratios.range(v) + 1e-12);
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
