package org.tincture.internal.method.completion;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.dealing.DealingTable;
import org.tincture.internal.method.dealing.Table;
import org.tincture.internal.method.dealing.WholeTables;
import org.tincture.internal.method.trial.Trial;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.Draws;
import org.tincture.testing.SmallGraphs;
import org.tincture.testing.Tasks;
import org.tincture.testing.TrialLaw;

/** The exact check of completion: every draw of a trial is enumerated, for each choice of cells and several tails. */
class CompletionTest {
    /** Four vertices with one edge, in two colors of one to three each. Two of them are the tail. */
    private static final Quota SIZE =
            new Quota("size", new int[] {0, 1, 2, 3}, new long[] {1, 1, 1, 1}, null, new long[] {1}, new long[] {3});

    private static final Instance SIZED =
            new Instance(Adjacency.ofPairs(4, 0, 2), Lists.free(2), List.of(SIZE), List.of());
    private static final Tail TWO = new Tail(new int[][] {{1, 1, 1, 1}}, new int[][] {{2, 3}}, List.of(SIZE), true, 0);

    @Property(tries = 150, seed = "20")
    void everyColoringHasTheSameChance(@ForAll long seed) {
        Random random = new Random(seed);
        int k = 2 + random.nextInt(2);
        Instance instance = SmallGraphs.withQuotas(k == 2 ? 6 : 4, k, random);
        assertExact(instance, Tail.NONE, null, CompletionTrial::new);
        for (Tail cells : Tail.candidates(instance)) {
            Table table = tableOfCounts(instance, cells);
            for (double factor : table == null ? new double[0] : new double[] {0.3, 2, 100}) {
                assertExact(instance, cells.grown(instance, factor), table, CompletionTrial::new);
            }
        }
    }

    @Test
    void theCheckFailsWithoutStepThree() {
        Table table = tableOfCounts(SIZED, TWO);
        assertExact(SIZED, TWO, table, CompletionTrial::new);
        assertThatThrownBy(() -> assertExact(SIZED, TWO, table, (plan, core) -> new CompletionTrial(plan, core) {
                    @Override
                    boolean goesOn(int[] row, Draws draws) {
                        return true;
                    }
                }))
                .hasMessageContaining("the chances");
    }

    @Test
    void theCheckFailsIfTheTableIsDrawnWithBinomials() {
        Instance units = new Instance(Adjacency.ofPairs(4), Lists.free(2), List.copyOf(TWO.onUnits()), List.of());
        Table weighted = finish(WholeTables.of(units, Table.Aim.SAMPLE));
        assertThatThrownBy(() -> assertExact(SIZED, TWO, weighted, CompletionTrial::new))
                .hasMessageContaining("the chances");
    }

    /** The core is drawn from its list of colorings; the methods that draw it otherwise have their own checks. */
    private static void assertExact(
            Instance instance,
            Tail tail,
            Table table,
            BiFunction<CompletionTrial.Split, CompletionTrial.CoreDraws, Trial> trials) {
        CompletionTrial.Split plan = CompletionTrial.Split.of(instance, tail, table);
        List<List<Integer>> cores =
                SmallGraphs.colorings(instance.withoutConstraints().induced(plan.core()));
        CompletionTrial.CoreDraws core = (draws, colors, context) -> {
            Arrays.setAll(colors, cores.get(draws.below(cores.size()))::get);
            return 1;
        };
        if (!cores.isEmpty()) {
            TrialLaw.assertExact(trials.apply(plan, core), instance, cores.size());
        }
    }

    private static Table tableOfCounts(Instance instance, Tail tail) {
        return finish(DealingTable.ofCounts(tail.units().length, instance.colors(), tail.onUnits()));
    }

    private static Table finish(Task<Table> table) {
        return Tasks.finish(table, Task.SECOND, RunContext.NONE).result();
    }
}
