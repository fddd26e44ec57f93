package org.tincture.internal.method.chain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.ComponentSample.Diagnostics;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.chain.move.Assignment;
import org.tincture.internal.method.chain.move.Chance;
import org.tincture.internal.method.chain.move.Moves;
import org.tincture.internal.method.heuristic.HeuristicSearch;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.model.Palette;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.BitDraws;
import org.tincture.testing.TightProblems;

/** The chains here are cut down to sweeps, which never pass through a conflict. */
class MixingCheckTest {
    /** All eight chains start in one class once in 128 runs, so three runs of 20 pass once in 2,000 times. */
    @Test
    void failsOnThePrism() {
        for (int tail : new int[] {0, 100}) {
            Instance prism = TightProblems.prism(tail);
            assertThat(IntStream.range(0, 20).filter(seed -> passes(prism, color -> 0, seed, 10)))
                    .hasSizeLessThanOrEqualTo(2);
        }
    }

    /** So long a tail would drown the prism in any average, and leaves each vertex only a few pairs. The
     * seed is one whose starts are in both classes. */
    @Test
    void failsOnThePrismWithALongTail() {
        assertThat(passes(TightProblems.prism(40_000), color -> 0, 2, 2)).isFalse();
    }

    @Test
    void failsWhereOnlyListsTellTheColoringsApart() {
        Instance triangle = new Instance(
                Adjacency.ofPairs(3, 0, 1, 1, 2, 2, 0),
                Lists.of(3, 3, v -> Palette.full(3).without(v + 1)));
        assertThat(IntStream.range(0, 20).filter(seed -> passes(triangle, color -> color, seed, 10)))
                .hasSizeLessThanOrEqualTo(2);
    }

    /** A well-mixed run fails less than one time in ten, so seven of 20 fail once in 400 times at most. */
    @Test
    void passesWhereSweepsDoMix() {
        Instance roomy = Instance.free(TightProblems.prism(30).graph(), 5);
        assertThat(IntStream.range(0, 20).filter(seed -> passes(roomy, color -> 0, seed, 10)))
                .hasSizeGreaterThan(13);
    }

    @Test
    void failsWhenBlocksAreTooShort() {
        assertThat(passes(Instance.free(TightProblems.queens(8), 11), color -> 0, 1, 1))
                .isFalse();
    }

    @Test
    void aHubAddsFewProbes() {
        Instance star = Instance.free(TightProblems.joining(3000, (u, v) -> u == 0), 3);
        assertThat(new WatchedStatistics(star, color -> 0, List.of(), new int[0], BitDraws.seeded(1, 1)).size())
                .isBetween(3000, 1 << 17);
    }

    /** No pair is always alike in one chain and never in another, but the open colors differ. */
    @Test
    void namesTheVerticesOfASmallStuckPart() {
        Adjacency bipartiteWithTail = TightProblems.joining(2040, (u, v) -> v < 40 ? u < 20 && v >= 20 : u == v - 1);
        Diagnostics verdict = verdict(Instance.free(bipartiteWithTail, 5), color -> 0, 1, 3);
        assertThat(verdict.passed()).isFalse();
        assertThat(verdict.rHat()).isGreaterThan(2);
        assertThat(verdict.effectiveSize()).isLessThan(16);
        assertThat(verdict.disputed()).isNotEmpty().allMatch(v -> v < 40);
    }

    @Test
    void aLargeMixedGraphPassesDespiteItsManyStatistics() {
        Diagnostics verdict = verdict(Instance.free(TightProblems.prism(5000).graph(), 6), color -> 0, 1, 2);
        assertThat(verdict.passed()).isTrue();
        assertThat(verdict.rHat()).isBetween(1.0, 1.14);
        assertThat(verdict.disputed()).isEmpty();
    }

    /** Two vertices are alike in every second draw, so the thinned half never has them alike, and the new half always. */
    @Test
    void aThinnedCheckKeepsEverySecondDrawAndNeedsHalfAsManyMore() {
        Instance path = Instance.free(Adjacency.ofPairs(3, 0, 1, 1, 2), 3);
        List<List<int[]>> states =
                List.of(Collections.nCopies(8, new int[] {1, 2, 1}), Collections.nCopies(8, new int[] {1, 2, 3}));
        MixingCheck check = new MixingCheck(
                new WatchedStatistics(path, color -> 0, states.get(0), new int[0], BitDraws.seeded(1, 1)),
                states.get(0));
        IntStream.range(0, 32).forEach(draw -> check.add(states.get(draw % 2), 1, RunContext.NONE));
        check.thin();
        for (int draw = 0; draw < 15; draw++) {
            assertThat(check.add(states.get(0), 1, RunContext.NONE)).isNull();
        }
        assertThat(check.add(states.get(0), 1, RunContext.NONE).rHat()).isGreaterThan(3);
    }

    private static boolean passes(Instance instance, IntUnaryOperator kindOf, long seed, int roundsPerBlock) {
        return verdict(instance, kindOf, seed, roundsPerBlock).passed();
    }

    private static Diagnostics verdict(Instance instance, IntUnaryOperator kindOf, long seed, int roundsPerBlock) {
        Chance chance = Chance.of(BitDraws.seeded(seed, 0));
        List<int[]> colorings = IntStream.range(0, 8)
                .mapToObj(chain -> HeuristicSearch.scattering(instance, chance)
                        .advance(Task.SECOND, RunContext.NONE)
                        .result())
                .toList();
        MixingCheck check =
                new MixingCheck(new WatchedStatistics(instance, kindOf, colorings, new int[0], chance), colorings);
        Assignment state = new Assignment(instance);
        Moves moves = new Moves(state, chance);
        Diagnostics verdict = null;
        while (verdict == null) {
            for (int[] colors : colorings) {
                state.load(colors);
                for (int round = 0; round < roundsPerBlock; round++) {
                    moves.heatBathSweep(0);
                    moves.kempeSweep(0);
                }
                System.arraycopy(state.colors(), 0, colors, 0, colors.length);
            }
            verdict = check.add(colorings, 1, RunContext.NONE);
        }
        return verdict;
    }
}
