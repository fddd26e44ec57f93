package org.tincture.internal.method.dealing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.tincture.internal.constraint.Constraint;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.Marginals;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.trial.Violations;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.Factors;
import org.tincture.testing.SmallGraphs;
import org.tincture.testing.Tasks;
import org.tincture.testing.TrialLaw;

/** The exact check of dealing: every draw of a trial is enumerated, whichever constraints its table keeps. */
class DealingTest {
    @Property(tries = 150, seed = "20")
    void everyColoringHasTheSameChance(@ForAll long seed) {
        Random random = new Random(seed);
        int k = 2 + random.nextInt(3);
        Instance instance = SmallGraphs.withQuotas(k == 4 ? 4 : 5, k, random);
        boolean keepsAll = random.nextBoolean();
        List<Constraint> kept = Violations.constraintsOf(instance).stream()
                .filter(any -> keepsAll || random.nextBoolean())
                .toList();
        for (DealingTable table : tables(instance, kept, DealingTable.Aim.SAMPLE)) {
            assertExact(instance, table, new Dealer(table));
        }
    }

    @Property(tries = 300, seed = "20")
    void wholeTablesHoldTheCountAndTheProbabilities(@ForAll long seed) {
        Random random = new Random(seed);
        Instance instance = SmallGraphs.withQuotas(2 + random.nextInt(5), 1 + random.nextInt(5), random);
        List<List<Integer>> colorings = SmallGraphs.colorings(instance);
        for (DealingTable.Aim aim : DealingTable.Aim.values()) {
            List<DealingTable> tables = tables(instance, Violations.constraintsOf(instance), aim);
            assertThat(tables).hasSize(colorings.isEmpty() ? 0 : 2);
            for (DealingTable table : tables) {
                assertThat(table.count()).isEqualTo(colorings.size());
                if (aim == DealingTable.Aim.PAIRS || aim == DealingTable.Aim.COLORS) {
                    assertMarginals(
                            instance, table.marginals(instance.size()), aim == DealingTable.Aim.PAIRS, colorings);
                }
            }
        }
    }

    @Test
    void theCheckFailsIfAlikeColorsAreNotShuffled() {
        Instance instance = new Instance(
                Adjacency.ofPairs(4),
                Lists.free(2),
                List.of(Quota.counting("size", new int[] {0, 1, 2, 3}, 2)),
                List.of());
        DealingTable table = tables(instance, instance.constraints(), DealingTable.Aim.SAMPLE)
                .get(0);
        Dealer unshuffled = new Dealer(table) {
            @Override
            int chooseAlike(int choices, Draws draws) {
                return 0;
            }
        };
        assertExact(instance, table, new Dealer(table));
        assertThatThrownBy(() -> assertExact(instance, table, unshuffled)).isInstanceOf(AssertionError.class);
    }

    private static void assertExact(Instance instance, DealingTable table, Dealer dealer) {
        TrialLaw.assertExact(new Dealing.DealingTrial(instance, dealer, Factors.ln(table.count())), instance);
    }

    private static void assertMarginals(
            Instance instance, Marginals marginals, boolean ofPairs, List<List<Integer>> colorings) {
        for (int v = 0; v < instance.size(); v++) {
            for (int other = ofPairs ? v + 1 : 1;
                    other < (ofPairs ? instance.size() : instance.colors() + 1);
                    other++) {
                long hits = 0;
                for (List<Integer> colors : colorings) {
                    hits += colors.get(v).equals(ofPairs ? colors.get(other) : other) ? 1 : 0;
                }
                Marginals.Ratio ratio = marginals.of(v, other);
                assertThat(BigFraction.of(ratio.favorable(), ratio.all()))
                        .isEqualTo(BigFraction.of(hits, colorings.size()));
            }
        }
    }

    /** The table in both orders of filling the colors, or none if it proves that there is no assignment. */
    private static List<DealingTable> tables(Instance instance, List<Constraint> kept, DealingTable.Aim aim) {
        Kinds kinds = new Kinds(
                instance.size(),
                instance.colors(),
                kept.stream()
                        .map(each -> DealingTable.keepable(each).orElseThrow())
                        .toList());
        return DealingTable.orders(kinds, aim).stream()
                .map(order -> new DealingTable(kinds, order, aim, Task.MOST_BYTES))
                .map(table ->
                        Tasks.finish(table, 100 * Task.SECOND, RunContext.NONE).result())
                .filter(Objects::nonNull)
                .toList();
    }
}
