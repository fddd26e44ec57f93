package org.tincture.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.order.OrderedInstance;
import org.tincture.internal.random.BitDraws;
import org.tincture.internal.run.Watch;
import org.tincture.testing.ChiSquare;
import org.tincture.testing.SmallGraphs;

/** With an allowance so short that many samples change method midway. Two tests at one in a million each. */
class ContractionPlanTest {
    @Test
    void aSwitchToThePapersRecyclerAddsNoBias() {
        Instance square = Instance.free(Adjacency.ofPairs(4, 0, 2, 0, 3, 1, 2, 1, 3), 8);
        assertUniformWithSwitchesTo(Sample.Route.PAPER, square, new Allowance(-1, 0, 0), 1);
    }

    @Test
    void aSwitchToEliminationOnOneComponentAddsNoBias() {
        Instance twoCycles =
                Instance.free(Adjacency.ofPairs(9, 0, 1, 1, 2, 2, 3, 3, 0, 4, 5, 5, 6, 6, 7, 7, 8, 8, 4), 3);
        assertUniformWithSwitchesTo(Sample.Route.ELIMINATION, twoCycles, new Allowance(45, 0, 0), 0.1);
    }

    private static void assertUniformWithSwitchesTo(
            Sample.Route route, Instance instance, Allowance first, double share) {
        int colorings = SmallGraphs.colorings(instance).size();
        Plan.Worker worker = new ContractionPlan(OrderedInstance.of(instance), true, first).newWorker();
        List<Sample> samples = IntStream.rangeClosed(1, 30 * colorings)
                .mapToObj(i -> worker.draw(BitDraws.seeded(3, i), Allowance.LAST, Watch.NONE))
                .toList();
        assertThat((double)
                        samples.stream().filter(sample -> sample.route == route).count())
                .isGreaterThanOrEqualTo(share * samples.size());
        ChiSquare.assertUniform(
                samples.stream()
                        .map(sample -> IntStream.range(0, sample.size())
                                .map(sample::color)
                                .boxed()
                                .toList()),
                colorings);
    }
}
