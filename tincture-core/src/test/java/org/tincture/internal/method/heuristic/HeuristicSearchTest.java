package org.tincture.internal.method.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.BitDraws;
import org.tincture.testing.SmallGraphs;
import org.tincture.testing.TightProblems;

class HeuristicSearchTest {
    @Property(tries = 150, seed = "1")
    void findsAColoringExactlyWhenThereIsOne(@ForAll long seed, @ForAll boolean scatters, @ForAll boolean hasQuotas) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(7);
        Instance instance = hasQuotas
                ? SmallGraphs.withQuotas(n, 2 + random.nextInt(2), random)
                : new Instance(
                        SmallGraphs.random(n, random.nextDouble(), random),
                        SmallGraphs.randomLists(n, 1 + random.nextInt(4), random));
        BitDraws draws = BitDraws.seeded(seed, 0);
        Task<int[]> finder =
                scatters ? HeuristicSearch.scattering(instance, draws) : HeuristicSearch.greedy(instance, draws);
        Report<int[]> report = finder.advance(Task.MILLISECOND, RunContext.NONE);
        List<List<Integer>> colorings = SmallGraphs.colorings(instance);
        if (colorings.isEmpty()) {
            assertThat(report.state()).isEqualTo(Report.State.GOING);
            assertThat(report.account().get().text()).contains("does not prove");
        } else {
            assertThat(Arrays.stream(report.result()).boxed().toList()).isIn(colorings);
        }
    }

    @Test
    void solvesWhatDsaturAloneDoesNot() {
        for (Instance instance : List.of(Instance.free(TightProblems.queens(8), 9), TightProblems.latin(20))) {
            int[] colors = new HeuristicMethod()
                    .find(instance)
                    .advance(Task.SECOND, RunContext.NONE)
                    .result();
            TightProblems.assertProper(instance, colors);
        }
    }

    @Test
    void slicesDoNotChangeTheColoring() {
        Instance instance = Instance.free(TightProblems.queens(8), 9);
        Task<int[]> sliced = new HeuristicMethod().find(instance);
        Report<int[]> report;
        do {
            report = sliced.advance(10_000, RunContext.NONE);
        } while (report.result() == null);
        Report<int[]> whole = new HeuristicMethod().find(instance).advance(Task.SECOND, RunContext.NONE);
        assertThat(report.result()).isEqualTo(whole.result());
    }

    @Test
    void takesNoMemoryForColors() {
        Instance instance = Instance.free(TightProblems.queens(8), 1_000_000_000);
        Report<int[]> report = new HeuristicMethod().find(instance).advance(1, RunContext.NONE);
        TightProblems.assertProper(instance, report.result());
    }
}
