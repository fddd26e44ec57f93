package org.tincture.internal.thinning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tincture.internal.elimination.sampling.TableSampler;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.Tasks;
import org.tincture.internal.random.BitDraws;
import org.tincture.internal.run.Watch;
import org.tincture.internal.trial.Odds;
import org.tincture.testing.SmallGraphs;
import org.tincture.testing.TrialLaw;

class ThinningTest {
    private static final Odds ANY = new Odds(0, 1, 100, true);

    private final Random random = new Random(1);

    @Test
    void everyDrawIsEnumeratedOnSmallGraphsWithLists() {
        int dropped = 0;
        for (int n = 3; n <= 5; n++) {
            for (Adjacency graph : SmallGraphs.connected(n)) {
                for (Instance instance : new Instance[] {
                    Instance.free(graph, 3), new Instance(graph, SmallGraphs.randomLists(n, 3, random))
                }) {
                    Cut cut = cut(instance, 1.5);
                    TableSampler tables = tables(cut);
                    if (tables == null) {
                        assertThat(SmallGraphs.colorings(instance)).isEmpty();
                    } else {
                        TrialLaw.assertExact(new Thinned(tables, cut.dropped(), ANY).newTrial(), instance);
                        dropped += graph.edgeCount() - cut.kept().graph().edgeCount();
                    }
                }
            }
        }
        assertThat(dropped).isGreaterThan(20);
    }

    @Test
    void theCheckFailsIfADroppedEdgeIsForgotten() {
        Instance square = Instance.free(Adjacency.ofPairs(4, 0, 1, 1, 2, 2, 3, 3, 0), 3);
        Thinned forgetful = new Thinned(tables(cut(square, 1.5)), new int[4][0], ANY);

        assertThatThrownBy(() -> TrialLaw.assertExact(forgetful.newTrial(), square))
                .isInstanceOf(AssertionError.class);
    }

    @Test
    void theLossIsTheStakeOfTheEdgesThatAreDropped() {
        for (int i = 0; i < 50; i++) {
            Instance instance = Instance.free(SmallGraphs.random(30, 0.3, random), 9);
            Stakes stakes = stakes(instance);
            Cutter cutter = new Cutter(instance.graph(), stakes, new TableSizes(instance.graph(), 9));
            double loss = cutter.loss(FirstOrders.of(instance.graph()).get(i % 3), Math.log(50), 1e9);
            double[] dropped = {0};
            instance.graph()
                    .listTo((u, v) -> dropped[0] += cutter.keeps(u, v)
                            ? 0
                            : stakes.ofEntry[instance.graph().find(u, v)]);

            assertThat(loss).isPositive().isCloseTo(dropped[0], within(1e-9));
        }
    }

    @Test
    void aCliqueIsNotThinnedHoweverWide() {
        Cut cut = cut(Instance.free(SmallGraphs.random(40, 1, random), 40), 2);

        assertThat(Arrays.stream(cut.dropped())).allMatch(ends -> ends.length == 0);
    }

    private static Cut cut(Instance instance, double limit) {
        Adjacency graph = instance.graph();
        Cutter cutter = new Cutter(graph, stakes(instance), new TableSizes(graph, instance.colors()));
        int[] order = FirstOrders.of(graph).get(0);
        cutter.loss(order, Math.log(limit), Double.POSITIVE_INFINITY);
        return Cut.of(instance, order, cutter::keeps);
    }

    private static Stakes stakes(Instance instance) {
        Stakes stakes = new Stakes(instance);
        for (int v = 0; v < instance.size(); v++) {
            stakes.guessAt(v, BitDraws.seeded(0, 0));
        }
        return stakes;
    }

    private static TableSampler tables(Cut cut) {
        return Tasks.finish(TableSampler.prepare(cut.kept(), cut.order()), Task.SECOND, Watch.NONE)
                .result();
    }
}
