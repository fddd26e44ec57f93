package org.tincture.internal.method.elimination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.Meter;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.Draws;
import org.tincture.testing.Outcomes;
import org.tincture.testing.SmallGraphs;

/** Enumerates every draw of the shipped samplers, and adds up each coloring's probability in rational arithmetic. */
class EliminationExactnessTest {
    private static final List<Integer> REJECTED = List.of(-1);

    @Test
    void isUniformOnEveryConnectedGraphOfUpToFiveVertices() {
        Random random = new Random(1);
        for (int n = 1; n <= 5; n++) {
            for (Adjacency graph : SmallGraphs.connected(n)) {
                for (int k = 1; k <= 3; k++) {
                    assertUniform(Instance.free(graph, k));
                    assertUniform(new Instance(graph, SmallGraphs.randomLists(n, k, random)));
                }
            }
        }
    }

    @Property(tries = 150, seed = "1")
    void isUniformOnRandomInstances(
            @ForAll @IntRange(max = 4) int n, @ForAll @IntRange(min = 1, max = 4) int k, @ForAll long seed) {
        assertUniform(Instances.random(n, k, seed));
    }

    /** With two bits almost every weight is rounded, which the shipped precision does only on large graphs. */
    @Test
    void roundingLeavesEveryColoringEquallyLikely() {
        Random random = new Random(2);
        int withRejections = 0;
        for (Adjacency graph : List.of(Instances.cycle(4), Instances.cycle(5), Instances.completeBipartite(2, 3))) {
            for (Instance instance : List.of(
                    Instance.free(graph, 3),
                    new Instance(graph, SmallGraphs.randomLists(graph.vertexCount(), 4, random)))) {
                int[] order = IntStream.range(0, instance.size()).toArray();
                TableSampler sampler = TableSampler.prepare(
                                instance, order, new UpperBounds(2), new Meter(Task.MOST_BYTES))
                        .advance(Task.SECOND, RunContext.NONE)
                        .result();
                Map<List<Integer>, BigFraction> law =
                        law(instance, (draws, colors) -> sampler.newWalk().attempt(draws, colors, v -> true));
                assertThat(-Math.log(
                                law.get(SmallGraphs.colorings(instance).get(0)).doubleValue()))
                        .isCloseTo(sampler.lnBound(), within(1e-9));
                withRejections += law.remove(REJECTED) == null ? 0 : 1;
                assertEquallyLikely(law, instance);
            }
        }
        assertThat(withRejections).isGreaterThanOrEqualTo(4);
    }

    private static void assertUniform(Instance instance) {
        Report<Sampler> report = Instances.prepared(instance);
        assertThat(report.state() == Report.State.IMPOSSIBLE)
                .isEqualTo(SmallGraphs.colorings(instance).isEmpty());
        if (report.state() != Report.State.IMPOSSIBLE) {
            assertEquallyLikely(
                    law(instance, (draws, colors) -> {
                        System.arraycopy(Instances.draw(report.result(), draws), 0, colors, 0, colors.length);
                        return true;
                    }),
                    instance);
        }
    }

    private static void assertEquallyLikely(Map<List<Integer>, BigFraction> law, Instance instance) {
        assertThat(law.keySet()).isEqualTo(Set.copyOf(SmallGraphs.colorings(instance)));
        assertThat(Set.copyOf(law.values())).hasSize(1);
    }

    private static Map<List<Integer>, BigFraction> law(Instance instance, BiPredicate<Draws, int[]> attempt) {
        Map<List<Integer>, BigFraction> law = new HashMap<>();
        Outcomes.enumerate(
                draws -> {
                    int[] colors = new int[instance.size()];
                    return attempt.test(draws, colors)
                            ? Arrays.stream(colors).boxed().toList()
                            : REJECTED;
                },
                (coloring, probability) -> law.merge(coloring, probability, BigFraction::add));
        return law;
    }
}
