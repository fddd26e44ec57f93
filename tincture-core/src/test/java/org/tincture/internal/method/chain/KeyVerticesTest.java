package org.tincture.internal.method.chain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tincture.internal.constraint.Constraint;
import org.tincture.internal.constraint.NotAlone;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.chain.move.Chance;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.BitDraws;
import org.tincture.internal.util.Orders;

class KeyVerticesTest {
    private static final int LARGE = 1000;

    @Test
    void theHeaviestMembersOfEachQuotaAreKeysAndEqualWeightsMakeNone() {
        Quota sizes = Quota.counting("sizes", Orders.identity(LARGE), LARGE / 2);
        assertThat(new KeyVertices(withRules(sizes)).heaviest()).isEmpty();
        assertThat(new KeyVertices(withRules(sizes, totalWith(500, 700, 900), totalWith(-400, 5))).heaviest())
                .contains(5, 700, 900);
    }

    @Test
    void theHeaviestPairDecidesWhichStartIsRemote() {
        KeyVertices keys = new KeyVertices(withRules(totalWith(500, 700, 900)));
        int[] first = new int[LARGE];
        int[] lightDiffer = IntStream.range(0, LARGE).map(v -> v < 700 ? v : 0).toArray();
        int[] heavyDiffer = IntStream.range(0, LARGE).map(v -> v == 900 ? 1 : 0).toArray();
        assertThat(keys.distance(first, heavyDiffer)).isGreaterThan(100 * keys.distance(first, lightDiffer));
    }

    @Test
    void verticesThatARuleHoldsStillAreFound() {
        Instance instance = withRules(new NotAlone("not alone", new int[] {17, 400, 999}, null));
        int[] start = IntStream.range(0, LARGE).map(v -> 1).toArray();
        RoundSettings settings = RoundSettings.guessed(RoundSettings.MoveSchedule.SWEEPING, instance);
        ChainRunner pilot = new ChainRunner(instance, start, settings, Chance.of(BitDraws.seeded(1, 1)));
        assertThat(new KeyVertices(instance).leastMoved(pilot, settings, BitDraws.seeded(1, 2), RunContext.NONE))
                .contains(17, 400, 999);
    }

    @Test
    void everyPairOfASmallProblemIsWatchedAndEveryPairOfKeysOfALargeOne() {
        assertThat(watchedPairs(Instance.free(Adjacency.ofPairs(200, 0, 1), 2))).hasSize(200 * 199 / 2 - 1);
        assertThat(watchedPairs(withRules(), 900, 3, 700))
                .containsExactly(List.of(3, 700), List.of(3, 900), List.of(700, 900));
    }

    private static List<List<Integer>> watchedPairs(Instance instance, int... keys) {
        WatchedStatistics statistics =
                new WatchedStatistics(instance, color -> 0, List.of(), keys, BitDraws.seeded(1, 1));
        return IntStream.range(0, statistics.size())
                .mapToObj(statistics::subjectsOf)
                .filter(subjects -> subjects.size() == 2)
                .toList();
    }

    private static Quota totalWith(long weight, int... heavy) {
        long[] weights = IntStream.range(0, LARGE).mapToLong(v -> 1 + v % 7).toArray();
        Arrays.stream(heavy).forEach(v -> weights[v] = weight);
        return new Quota("total", Orders.identity(LARGE), weights, null, new long[] {0}, new long[] {3000});
    }

    private static Instance withRules(Constraint... rules) {
        return new Instance(Adjacency.ofPairs(LARGE), Lists.free(2), List.of(rules), List.of());
    }
}
