package org.tincture.internal.method.chain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.chain.move.Chance;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.BitDraws;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.Orders;

/** Two heavy vertices balance each other, or else ten light ones together. A check has seen them only apart. */
class EscapesTest {
    private static final int[] APART = {1, 2, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2};
    private static final int[] TOGETHER = {1, 1, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2};

    @Test
    void aStateThatHoldsAChainIsNamed() {
        WatchedStatistics statistics = statisticsOf(withSlack(0));
        Escapes escapes = finished(withSlack(0), true);
        assertThat(escapes.stuck().stream().mapToObj(statistics::subjectsOf)).containsExactly(List.of(0, 1));
    }

    @Test
    void aStateThatIsLeftSetsTheLengthOfASample() {
        Escapes escapes = finished(withSlack(10), true);
        assertThat(escapes.stuck().isEmpty()).isTrue();
        assertThat(escapes.blocksToForget()).isBetween(2L, 60L);
    }

    @Test
    void whatWasNeverStuckCostsNothing() {
        assertThat(finished(withSlack(0), false).blocksToForget()).isZero();
    }

    private static Instance withSlack(long slack) {
        long[] weights = IntStream.range(0, 12).mapToLong(v -> v < 2 ? 5 : 1).toArray();
        Quota total = new Quota(
                "total", Orders.identity(12), weights, null, new long[] {10 - slack}, new long[] {10 + slack});
        return new Instance(Adjacency.ofPairs(12), Lists.free(2), List.of(total), List.of());
    }

    private static WatchedStatistics statisticsOf(Instance instance) {
        return new WatchedStatistics(instance, color -> 0, List.of(), new int[0], BitDraws.seeded(1, 1));
    }

    /** The chains here can never break the total, so without slack they cannot part the pair. */
    private static Escapes finished(Instance instance, boolean wasStuck) {
        WatchedStatistics statistics = statisticsOf(instance);
        MixingCheck check = new MixingCheck(statistics, List.of(APART, APART));
        IntStream.range(0, 32).forEach(draw -> check.add(Collections.nCopies(2, APART), 1, RunContext.NONE));
        BitSet wereStuck = new BitSet();
        IntStream.range(0, statistics.size())
                .filter(i -> wasStuck && statistics.subjectsOf(i).equals(List.of(0, 1)))
                .forEach(wereStuck::set);
        RoundSettings plan = RoundSettings.balanced(
                RoundSettings.MoveSchedule.SWEEPING, new TunedWeights(new double[] {1}, 0), 10, 1000, 1000);
        Draws draws = BitDraws.seeded(1, 2);
        Escapes escapes = new Escapes(
                check,
                wereStuck,
                List.of(APART, TOGETHER),
                plan,
                1,
                start -> new ChainRunner(instance, start, plan, Chance.of(draws)));
        while (!escapes.isOver()) {
            escapes.advance(Task.MILLISECOND, 1, RunContext.NONE);
        }
        return escapes;
    }
}
