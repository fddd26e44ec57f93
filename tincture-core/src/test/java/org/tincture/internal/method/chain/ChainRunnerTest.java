package org.tincture.internal.method.chain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tincture.internal.constraint.Constraint;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.chain.move.Chance;
import org.tincture.internal.method.chain.move.ListedWeights;
import org.tincture.internal.method.chain.move.TransitionMatrix;
import org.tincture.internal.method.heuristic.HeuristicSearch;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.model.Palette;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.BitDraws;
import org.tincture.testing.TightProblems;

class ChainRunnerTest {
    /** Every excursion that is not back after its second move is undone. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theShippedVisitIsReversibleForTheUniformLaw(boolean hasQuota) {
        List<Palette> lists = List.of(Palette.of(3, 1, 2), Palette.full(3), Palette.full(3), Palette.of(3, 2, 3));
        List<Constraint> quotas =
                hasQuota ? List.of(Quota.counting("sizes", new int[] {0, 1, 2, 3}, 2, 1, 2)) : List.of();
        Instance paw = new Instance(
                Adjacency.ofPairs(4, 0, 1, 1, 2, 2, 0, 2, 3), Lists.of(3, 4, lists::get), quotas, List.of());
        RoundSettings plan = new RoundSettings(
                RoundSettings.MoveSchedule.SWEEPING, new TunedWeights(new double[] {0.3, 0.6}, 0.4), 2, 1, 1);
        TransitionMatrix visit = new TransitionMatrix(paw, ListedWeights.PROPER_ONLY, (colors, chance) -> {
            ChainRunner chain = new ChainRunner(paw, colors, plan, chance);
            chain.visit(RunContext.NONE);
            return chain.colors();
        });
        assertThat(visit.imbalance()).isLessThan(1e-9);
        assertThat(visit.bias((from, to) -> true)).isLessThan(1e-6);
    }

    /** No Kempe move leads from one class to another. */
    @Test
    void visitsAllTwentyClassesOfTheSixBySixQueens() {
        Instance queens = Instance.free(TightProblems.queens(6), 7);
        Chance chance = Chance.of(BitDraws.seeded(1, 0));
        int[] start = HeuristicSearch.scattering(queens, chance)
                .advance(Task.SECOND, RunContext.NONE)
                .result();
        RoundSettings plan = RoundSettings.guessed(RoundSettings.MoveSchedule.ROAMING, queens)
                .forBlocksOf(Task.SECOND);
        ChainRunner chain = new ChainRunner(queens, start, plan, chance);
        BurnIn burnIn = new BurnIn(plan, 0);
        Set<List<Integer>> classes = new HashSet<>();
        for (long spent = 0; classes.size() < 20 && spent < 5 * Task.SECOND; ) {
            chain.plan(plan, 1, burnIn);
            spent += chain.advance(Long.MAX_VALUE, RunContext.NONE);
            List<Integer> colors = Arrays.stream(chain.colors()).boxed().toList();
            classes.add(colors.stream().map(colors::indexOf).toList());
        }
        assertThat(classes).hasSize(20);
    }

    @Test
    void aLevelThatIsNeverReachedDoesNotStopTheTuningOfTheOthers() {
        TunedWeights levels = new TunedWeights(new double[] {0.5, 0.5}, 0);
        for (int i = 0; i < 100_000; i++) {
            levels.discourage(i % 2 == 0 ? 0 : 2, 0.01);
        }
        assertThat(levels.step(0) * levels.step(1)).isBetween(0.24, 0.26);
    }
}
