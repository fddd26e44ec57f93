package org.tincture.internal.method.chain.move;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tincture.internal.constraint.Constraint;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.chain.move.PlainMove.Reading;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.model.Palette;
import org.tincture.testing.SmallGraphs;

/** Builds the transition matrices of the shipped moves, by running them for every outcome of their draws. */
class MoveLawTest {
    private static final double ROUNDING = 1e-9;
    private static final ConflictWeights UNEVEN = new ListedWeights(List.of(0.3, 0.6, 0.2), 0.25);

    /** A triangle with a tail, whose lists differ in length. */
    private static final Instance PAW = new Instance(
            Adjacency.ofPairs(4, 0, 1, 1, 2, 2, 0, 2, 3),
            Lists.of(
                    4,
                    4,
                    List.of(Palette.of(4, 1, 2), Palette.full(4), Palette.of(4, 1, 2, 3), Palette.of(4, 2, 3))::get));

    @Property(tries = 24, seed = "1")
    void movesAreReversibleForTheirWeights(@ForAll long seed, @ForAll boolean capped, @ForAll boolean hasQuotas) {
        Instance instance = randomInstance(new Random(seed), 5, hasQuotas);
        ConflictWeights weights = capped ? UNEVEN : new ConflictWeights.Geometric(0.4);
        assertThat(clusterMove(instance, weights).imbalance()).isLessThan(ROUNDING);
        assertThat(hop(instance, weights).imbalance()).isLessThan(ROUNDING);
        assertThat(swap(instance, weights).imbalance()).isLessThan(ROUNDING);
    }

    @Property(tries = 12, seed = "2")
    void sweepsKeepTheLaw(@ForAll long seed, @ForAll boolean hasQuotas) {
        Instance instance = randomInstance(new Random(seed), 4, hasQuotas);
        ConflictWeights warm = new ConflictWeights.Geometric(0.4);
        ConflictWeights proper = ListedWeights.PROPER_ONLY;
        assertThat(shipped(instance, warm, (state, chance) -> new HeatBath(state).sweep(0.4, chance))
                        .drift())
                .isLessThan(ROUNDING);
        assertThat(shipped(instance, proper, (state, chance) -> new HeatBath(state).sweep(0, chance))
                        .drift())
                .isLessThan(ROUNDING);
        if (!hasQuotas) {
            assertThat(kempe(instance, warm).imbalance()).isLessThan(ROUNDING);
        }
    }

    /** The sizes allow a couple to trade places with two singles, and nothing less. */
    @Test
    void kempeSweepsKeepTheQuotas() {
        Quota sizes =
                new Quota("sizes", new int[] {0, 1, 2}, new long[] {2, 1, 1}, null, new long[] {2}, new long[] {2});
        Instance instance = new Instance(Adjacency.ofPairs(4, 2, 3), Lists.free(2), List.of(sizes), List.of());
        assertThat(kempe(instance, new ConflictWeights.Geometric(0.4)).drift()).isLessThan(ROUNDING);
        assertThat(kempe(instance, ListedWeights.PROPER_ONLY).bias((from, to) -> true))
                .isLessThan(ROUNDING);
    }

    @Test
    void swapsReachEveryColoringWhereNoVertexCanMoveAlone() {
        Instance instance = new Instance(
                Adjacency.ofPairs(6, 0, 1, 1, 2),
                Lists.free(3),
                List.of(Quota.counting("sizes", new int[] {0, 1, 2, 3, 4, 5}, 2)),
                List.of());
        assertThat(swap(instance, ListedWeights.PROPER_ONLY).bias((from, to) -> true))
                .isLessThan(ROUNDING);
        assertThat(hop(instance, ListedWeights.PROPER_ONLY).bias((from, to) -> true))
                .isGreaterThan(1);
    }

    @Test
    void aListTooLongToGoThroughKeepsTheLawToo() {
        Instance instance = new Instance(
                Adjacency.ofPairs(2, 0, 1), Lists.of(20, 2, v -> v == 0 ? Palette.full(20) : Palette.of(20, 3, 7)));
        ConflictWeights warm = new ConflictWeights.Geometric(0.4);
        TransitionMatrix sweep = shipped(instance, warm, (state, chance) -> new HeatBath(state).sweep(0.4, chance));
        assertThat(sweep.bias((from, to) -> true)).isLessThan(ROUNDING);
        assertThat(hop(instance, warm).imbalance()).isLessThan(ROUNDING);
    }

    @Test
    void aHopLeavesACrowdedColorAlone() {
        Instance star = Instance.free(Adjacency.ofPairs(5, 0, 1, 0, 2, 0, 3, 0, 4), 2);
        assertThat(hop(star, new ConflictWeights.Geometric(0.4)).imbalance()).isLessThan(ROUNDING);
    }

    @Test
    void visitsAreUniformInTheLongRun() {
        for (Instance instance : List.of(PAW, Instance.free(Adjacency.ofPairs(4, 0, 1, 1, 2, 2, 3, 3, 0), 3))) {
            assertThat(clusterMove(instance, UNEVEN).bias((from, to) -> true)).isLessThan(ROUNDING);
            assertThat(hop(instance, UNEVEN).bias((from, to) -> true)).isLessThan(ROUNDING);
        }
    }

    @Test
    void countingOnlyReturnsOrOnlyAcceptedMovesIsBiased() {
        TransitionMatrix matrix = clusterMove(PAW, UNEVEN);
        assertThat(matrix.bias((from, to) -> !matrix.isProper(from))).isGreaterThan(0.05);
        assertThat(matrix.bias((from, to) -> !from.equals(to))).isGreaterThan(0.05);
    }

    @Test
    void theShippedMoveIsThePlainOneAndItsMisreadingsAreBiased() {
        assertThat(plain(Reading.SHIPPED).distanceTo(clusterMove(PAW, UNEVEN))).isLessThan(ROUNDING);
        assertThat(plain(Reading.ANY_COLOR).bias((from, to) -> true)).isLessThan(ROUNDING);
        assertThat(plain(Reading.UNWEIGHTED_LIST).bias((from, to) -> true)).isGreaterThan(0.002);
        assertThat(plain(Reading.OLD_FOCUS).bias((from, to) -> true)).isGreaterThan(0.002);
    }

    @Test
    void aChanceBelowTheGrainOfOneDrawTakesAnother() {
        double chance = 0.25 / Chance.GRAIN;
        assertThat(scripted(0, Chance.GRAIN / 4 - 1).happens(chance)).isTrue();
        assertThat(scripted(0, Chance.GRAIN / 4).happens(chance)).isFalse();
        assertThat(scripted(1).happens(chance)).isFalse();
    }

    @Test
    void aPickNeverTakesWhatHasNoWeight() {
        double[] sums = {0, 1, 1, 4, 4};
        assertThat(IntStream.of(0, Chance.GRAIN / 4 - 1, Chance.GRAIN / 4, Chance.GRAIN - 1)
                        .map(draw -> scripted(draw).pick(sums, 5)))
                .containsExactly(1, 1, 3, 3);
    }

    private static Chance scripted(int... draws) {
        PrimitiveIterator.OfInt next = Arrays.stream(draws).iterator();
        return bound -> next.nextInt();
    }

    private static Instance randomInstance(Random random, int mostVertices, boolean hasQuotas) {
        int n = 3 + random.nextInt(mostVertices - 2);
        int k = n == mostVertices ? 3 : 2 + random.nextInt(3);
        List<Constraint> quotas =
                hasQuotas ? SmallGraphs.withConstraints(n, k, random).constraints() : List.of();
        return new Instance(
                SmallGraphs.random(n, 0.7, random), SmallGraphs.randomLists(n, k, random), quotas, List.of());
    }

    private static TransitionMatrix plain(Reading reading) {
        return new TransitionMatrix(PAW, UNEVEN, new PlainMove(PAW, UNEVEN, reading)::apply);
    }

    private static TransitionMatrix clusterMove(Instance instance, ConflictWeights weights) {
        return shipped(instance, weights, (state, chance) -> new ClusterMove(state).move(weights, chance));
    }

    private static TransitionMatrix hop(Instance instance, ConflictWeights weights) {
        return shipped(instance, weights, (state, chance) -> new Hop(state).move(weights, chance));
    }

    private static TransitionMatrix swap(Instance instance, ConflictWeights weights) {
        return shipped(instance, weights, (state, chance) -> new Swap(state).move(weights, chance));
    }

    private static TransitionMatrix kempe(Instance instance, ConflictWeights weights) {
        return shipped(
                instance, weights, (state, chance) -> new KempeSweep(state).sweep(weights.excessFactor(), chance));
    }

    /** Also checks that the move leaves the faults counted as a fresh count has them. */
    private static TransitionMatrix shipped(
            Instance instance, ConflictWeights weights, BiConsumer<Assignment, Chance> move) {
        Assignment state = new Assignment(instance);
        Assignment fresh = new Assignment(instance);
        return new TransitionMatrix(instance, weights, (colors, chance) -> {
            state.load(colors);
            move.accept(state, chance);
            fresh.load(state.colors());
            if (state.conflicts != fresh.conflicts
                    || state.excess() != fresh.excess()
                    || state.inConflict.size() != fresh.inConflict.size()
                    || !Arrays.equals(state.clashes, fresh.clashes)) {
                throw new AssertionError("faults miscounted after a move from " + Arrays.toString(colors));
            }
            return state.colors();
        });
    }
}
