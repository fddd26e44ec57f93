package org.tincture.internal.questions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.schedule.WorkBudget;
import org.tincture.testing.SmallGraphs;

class EnumerationTest {
    /** With few visits allowed, the oracle is asked at every turn. Sparse graphs here are mostly disconnected. */
    @Property(tries = 400, seed = "1")
    void listsWhatBruteForceDoesHoweverOftenItAsksTheOracle(@ForAll long seed) {
        Random random = new Random(seed);
        int n = random.nextInt(9);
        int k = 1 + random.nextInt(n > 6 ? 4 : 5);
        Adjacency graph = SmallGraphs.random(n, (n > 6 ? 0.4 : 0) + 0.6 * random.nextDouble(), random);
        long visits = random.nextBoolean() ? random.nextInt(12) - 1 : 1_000_000;

        Instance listed = new Instance(graph, SmallGraphs.randomLists(n, k, random));
        assertLists(listed, false, visits, Set.copyOf(SmallGraphs.colorings(listed)));
        Instance free = Instance.free(graph, k);
        List<List<Integer>> all = SmallGraphs.colorings(free);
        assertLists(free, false, visits, Set.copyOf(all));
        assertLists(
                free,
                true,
                visits,
                all.stream().filter(EnumerationTest::growsByOne).collect(Collectors.toSet()));
    }

    private static void assertLists(Instance instance, boolean upToRenaming, long visits, Set<List<Integer>> expected) {
        Enumeration enumeration =
                new Enumeration(instance, upToRenaming, Methods.ALL, WorkBudget.USUAL, RunContext.NONE, visits);
        List<List<Integer>> found = new ArrayList<>();
        for (int[] colors = enumeration.next(); colors != null; colors = enumeration.next()) {
            found.add(Arrays.stream(colors).boxed().toList());
        }
        assertThat(found.size()).isEqualTo(expected.size());
        assertThat(new HashSet<>(found)).isEqualTo(expected);
        assertThat(enumeration.next()).isNull();
    }

    private static boolean growsByOne(List<Integer> colors) {
        int highest = 0;
        for (int color : colors) {
            if (color > highest + 1) {
                return false;
            }
            highest = Math.max(highest, color);
        }
        return true;
    }
}
