package org.tincture.internal.method.thinning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.elimination.TableSampler;
import org.tincture.internal.method.trial.SuccessRate;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.BitDraws;
import org.tincture.testing.SmallGraphs;
import org.tincture.testing.Tasks;
import org.tincture.testing.TrialLaw;

class ThinningTest {
    private static final SuccessRate ANY = new SuccessRate(0, 1, 100, true);

    private final Random random = new Random(1);

    @Test
    void everyDrawIsEnumeratedOnSmallGraphsWithLists() {
        int dropped = 0;
        for (int n = 3; n <= 5; n++) {
            for (Adjacency graph : SmallGraphs.connected(n)) {
                for (Instance instance : new Instance[] {
                    Instance.free(graph, 3), new Instance(graph, SmallGraphs.randomLists(n, 3, random))
                }) {
                    ThinnedGraph cut = cut(instance, 1.5);
                    TableSampler tables = tables(cut);
                    if (tables == null) {
                        assertThat(SmallGraphs.colorings(instance)).isEmpty();
                    } else {
                        TrialLaw.assertExact(new Thinning.Tables(tables, cut.dropped(), ANY).newTrial(), instance);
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
        Thinning.Tables forgetful = new Thinning.Tables(tables(cut(square, 1.5)), new int[4][0], ANY);

        assertThatThrownBy(() -> TrialLaw.assertExact(forgetful.newTrial(), square))
                .isInstanceOf(AssertionError.class);
    }

    @Test
    void theLossIsTheStakeOfTheEdgesThatAreDropped() {
        for (int i = 0; i < 50; i++) {
            Instance instance = Instance.free(SmallGraphs.random(30, 0.3, random), 9);
            EdgeCosts costs = costs(instance);
            EdgeDropper dropper = new EdgeDropper(instance.graph(), costs, new TableSizes(instance.graph(), 9));
            double loss =
                    dropper.loss(OrderAnnealer.FirstOrders.of(instance.graph()).get(i % 3), Math.log(50), 1e9);
            double[] dropped = {0};
            instance.graph()
                    .listTo((u, v) -> dropped[0] += dropper.keeps(u, v)
                            ? 0
                            : costs.ofEntry[instance.graph().find(u, v)]);

            assertThat(loss).isPositive().isCloseTo(dropped[0], within(1e-9));
        }
    }

    @Test
    void aCliqueIsNotThinnedHoweverWide() {
        ThinnedGraph cut = cut(Instance.free(SmallGraphs.random(40, 1, random), 40), 2);

        assertThat(Arrays.stream(cut.dropped())).allMatch(ends -> ends.length == 0);
    }

    private static ThinnedGraph cut(Instance instance, double limit) {
        Adjacency graph = instance.graph();
        EdgeDropper dropper = new EdgeDropper(graph, costs(instance), new TableSizes(graph, instance.colors()));
        int[] order = OrderAnnealer.FirstOrders.of(graph).get(0);
        dropper.loss(order, Math.log(limit), Double.POSITIVE_INFINITY);
        return ThinnedGraph.of(instance, order, dropper::keeps);
    }

    private static EdgeCosts costs(Instance instance) {
        EdgeCosts costs = new EdgeCosts(instance);
        for (int v = 0; v < instance.size(); v++) {
            costs.guessAt(v, BitDraws.seeded(0, 0));
        }
        return costs;
    }

    private static TableSampler tables(ThinnedGraph cut) {
        return Tasks.finish(TableSampler.prepare(cut.kept(), cut.order()), Task.SECOND, RunContext.NONE)
                .result();
    }
}
