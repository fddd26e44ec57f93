package org.tincture.internal.method.dealing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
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
import org.tincture.internal.util.Orders;
import org.tincture.testing.SmallGraphs;
import org.tincture.testing.Tasks;
import org.tincture.testing.TrialLaw;

/** The exact check of dealing: every draw of a trial is enumerated, whichever constraints its table keeps. */
class DealingTest {
    @Property(tries = 200, seed = "20")
    @Tag("slow")
    void everyColoringHasTheSameChance(@ForAll long seed) {
        Random random = new Random(seed);
        int k = 2 + random.nextInt(3);
        Instance instance = SmallGraphs.withConstraints(k == 4 ? 4 : 5, k, random);
        boolean keepsAll = random.nextBoolean();
        List<Roles> kept = Roles.ofKeepable(Violations.constraintsOf(instance)).stream()
                .filter(any -> keepsAll || random.nextBoolean())
                .toList();
        for (Table table : tables(instance, kept, true, Table.Aim.SAMPLE)) {
            assertExact(instance, table, table.newDeals());
        }
    }

    @Property(tries = 500, seed = "20")
    void wholeTablesHoldTheCountAndTheProbabilities(@ForAll long seed) {
        Random random = new Random(seed);
        Instance instance = SmallGraphs.withConstraints(2 + random.nextInt(5), 1 + random.nextInt(5), random);
        List<List<Integer>> colorings = SmallGraphs.colorings(instance);
        List<Constraint> all = Violations.constraintsOf(instance);
        List<Roles> kept = Roles.ofKeepable(all);
        int kinds = kept.size() < all.size() ? 1 : GroupTable.takes(instance.size(), kept) ? 4 : 3;
        for (Table.Aim aim : Table.Aim.values()) {
            List<Table> tables = tables(instance, kept, kept.size() == all.size(), aim);
            assertThat(tables).hasSize(colorings.isEmpty() ? 0 : kinds);
            for (Table table : tables) {
                assertThat(table.count()).isEqualTo(colorings.size());
                if (aim == Table.Aim.PAIRS || aim == Table.Aim.COLORS) {
                    assertMarginals(instance, table.marginals(), aim == Table.Aim.PAIRS, colorings);
                }
            }
        }
    }

    @Test
    void theGroupsOfManyColorsAreCountedPastALong() {
        Instance instance = new Instance(
                Adjacency.ofPairs(12),
                Lists.free(1000),
                List.of(Quota.counting("size", Orders.identity(12), 2)),
                List.of());
        List<Roles> kept = Roles.ofKeepable(instance.constraints());
        BigInteger count =
                finish(DealingTable.of(12, 1000, kept, Table.Aim.COUNT)).count();
        assertThat(count.bitLength()).isGreaterThan(Long.SIZE);
        assertThat(finish(GroupTable.of(12, 1000, kept, Table.Aim.COUNT)).count())
                .isEqualTo(count);
    }

    @Test
    void theCheckFailsIfAlikeColorsAreNotShuffled() {
        Instance instance = new Instance(
                Adjacency.ofPairs(4),
                Lists.free(2),
                List.of(Quota.counting("size", new int[] {0, 1, 2, 3}, 2)),
                List.of());
        DealingTable table = (DealingTable)
                finish(DealingTable.of(4, 2, Roles.ofKeepable(instance.constraints()), Table.Aim.SAMPLE));
        Dealer unshuffled = new Dealer(table) {
            @Override
            int chooseAlike(int choices, Draws draws) {
                return 0;
            }
        };
        assertExact(instance, table, table.newDeals());
        assertThatThrownBy(() -> assertExact(instance, table, unshuffled.newDeals()))
                .isInstanceOf(AssertionError.class);
    }

    private static void assertExact(Instance instance, Table table, Table.Deals deals) {
        TrialLaw.assertExact(new Dealing.DealingTrial(instance, deals, Factors.ln(table.count())), instance);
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

    /** The list and, if wanted, every other table that can keep these constraints; less those that prove to be empty. */
    private static List<Table> tables(Instance instance, List<Roles> kept, boolean withOthers, Table.Aim aim) {
        List<Task<Table>> tasks = new ArrayList<>(List.of(new ListedTable(instance, aim)));
        Kinds kinds = new Kinds(instance.size(), instance.colors(), kept);
        if (withOthers) {
            DealingTable.orders(kinds, aim)
                    .forEach(order -> tasks.add(new DealingTable(kinds, order, aim, Task.MOST_BYTES)));
        }
        if (withOthers && GroupTable.takes(instance.size(), kept)) {
            tasks.add(GroupTable.of(instance.size(), instance.colors(), kept, aim));
        }
        return tasks.stream().map(DealingTest::finish).filter(Objects::nonNull).toList();
    }

    private static Table finish(Task<Table> table) {
        return Tasks.finish(table, 100 * Task.SECOND, RunContext.NONE).result();
    }
}
