package org.tincture.internal.method.rerandomization;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.tincture.internal.constraint.Constraint;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.constraint.Similar;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.model.Palette;
import org.tincture.internal.util.BitDraws;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.Orders;
import org.tincture.testing.ChiSquare;
import org.tincture.testing.Outcomes;
import org.tincture.testing.RandomConstraints;
import org.tincture.testing.SmallGraphs;
import org.tincture.testing.TrialLaw;

/** The exact check of a whole trial, and of the steps that only large strata reach. */
class RerandomizationTest {
    @Property(tries = 250, seed = "28")
    void aTrialGivesEveryColoringTheSameChance(@ForAll long seed) {
        Instance instance = randomTrial(new Random(seed));
        TrialLaw.assertExact(
                Rerandomization.trials(instance, Strata.of(instance)).get(), instance);
    }

    @Property(tries = 60, seed = "28")
    void soItDoesUnderAnyQuotasEdgesAndLists(@ForAll long seed) {
        Random random = new Random(seed);
        Instance instance = SmallGraphs.withQuotas(2 + random.nextInt(4), 1 + random.nextInt(3), random);
        TrialLaw.assertExact(
                Rerandomization.trials(instance, Strata.of(instance)).get(), instance);
    }

    /** The pool has five of the places 61 to 66, which lie in two words, and bits outside them. */
    @Test
    void scatteringAndCorrectingGiveEverySubsetTheSameChance() {
        for (int wanted = 0; wanted <= 5; wanted++) {
            int size = wanted;
            for (int odds = 0; odds <= 2; odds++) {
                int own = odds;
                assertUniform(5, size, (subsets, draws) -> subsets.draw(61, 67, 5, size, own, 1, 2, draws));
            }
        }
    }

    @Test
    void soTheyDoWithOddsOfSeveralDigits() {
        for (int odds = 1; odds < 8; odds++) {
            int own = odds;
            assertUniform(3, 1, (subsets, draws) -> subsets.draw(63, 66, 3, 1, own, 3, 1, draws));
        }
    }

    /** One comparison at a level of 10^-6: the places, across draws and words, of a third of 200 bits. */
    @Test
    void aLargeSubsetHasItsSizeAndFavorsNoPlace() {
        Draws draws = BitDraws.seeded(1, 1);
        Random random = new Random(1);
        List<Integer> places = new ArrayList<>();
        for (int i = 0; i < 6000; i++) {
            Subsets subsets = new Subsets(new long[] {-1, -1, -1, -1});
            long[] mask = new long[4];
            subsets.take(mask, 30, 230, 200, 67, draws);
            int[] taken = BitSet.valueOf(mask).stream().toArray();
            assertThat(taken.length).isEqualTo(67);
            places.add(taken[random.nextInt(67)]);
        }
        assertThat(places).allMatch(place -> place >= 30 && place < 230);
        ChiSquare.assertUniform(places.stream(), 200);
    }

    @Property(tries = 100, seed = "28")
    void theTablesGiveThePlainScore(@ForAll long seed, @ForAll boolean hasThreeLanes) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(400);
        int k = 1 + random.nextInt(4);
        List<double[]> columns = Stream.generate(() -> random.doubles(n, -1, 1).toArray())
                .limit(random.nextInt(10))
                .toList();
        Similar similar = Similar.of("similar", Orders.identity(n), null, columns);
        int[] order = Orders.shuffled(n, BitDraws.seeded(seed, 0));
        int[] colors = random.ints(n, 1, k + 1).toArray();
        if (similar.dimensions() > 0 && random.nextBoolean()) {
            // Sums so large that they wrap around in the tables.
            Arrays.setAll(colors, v -> similar.coordinate(v, 0) > 0 ? 1 : k);
        }
        long[][] masks = new long[k][(n + 63) / 64];
        int[] sizes = new int[k];
        for (int place = 0; place < n; place++) {
            masks[colors[order[place]] - 1][place / 64] |= 1L << place;
            sizes[colors[order[place]] - 1]++;
        }
        PartialSums.Scorer scorer = new PartialSums(similar, order, hasThreeLanes ? 3 : 4).new Scorer(k);
        long score = similar.score(colors);

        assertThat(scorer.score(masks, sizes, score)).isEqualTo(score);
        assertThat(scorer.score(masks, sizes, Similar.UNBOUNDED)).isEqualTo(score);
        if (score > 0) {
            assertThat(scorer.score(masks, sizes, score / 3)).isGreaterThan(score / 3);
            assertThat(scorer.score(masks, sizes, score - 1)).isEqualTo(score);
        }
    }

    @Test
    void theStrataAreThoseOfTheRuleThatLeavesFewestAssignments() {
        List<Constraint> constraints = new ArrayList<>(List.of(even("size", Orders.identity(1000), 3)));
        for (int site = 0; site < 20; site++) {
            constraints.add(
                    even("site", IntStream.range(50 * site, 50 * site + 50).toArray(), 3));
        }
        Instance bySite = new Instance(Adjacency.ofPairs(1000), Lists.free(3), List.copyOf(constraints), List.of());
        constraints.add(1, even("sex", IntStream.range(0, 500).map(v -> 2 * v).toArray(), 3));
        Instance byBoth = new Instance(bySite.graph(), bySite.lists(), constraints, List.of());

        assertThat(Strata.of(bySite).keepsAllBut(null)).isTrue();
        assertThat(Strata.of(byBoth).crossing).hasSize(1);
        assertThat(Strata.of(byBoth).sizes).hasSize(20);
    }

    /** A pool with a hole at place 62, and a mask. */
    private static final class Bits {
        final Subsets subsets = new Subsets(new long[] {~(1L << 62), -1});
        final long[] mask = new long[2];

        void draw(int from, int to, int left, int wanted, int odds, int places, int tries, Draws draws) {
            int taken = subsets.scatter(mask, from, to, odds, places, draws);
            subsets.correct(mask, from, to, left, taken, wanted, tries, draws);
        }
    }

    private static void assertUniform(int left, int wanted, BiConsumer<Bits, Draws> drawing) {
        Map<List<Long>, BigFraction> law = new HashMap<>();
        Outcomes.enumerate(
                draws -> {
                    Bits bits = new Bits();
                    drawing.accept(bits, draws);
                    return List.of(bits.mask[0], bits.mask[1], bits.subsets.pool[0], bits.subsets.pool[1]);
                },
                (words, chance) -> law.merge(words, chance, BigFraction::add));
        for (List<Long> words : law.keySet()) {
            assertThat(Long.bitCount(words.get(0)) + Long.bitCount(words.get(1)))
                    .isEqualTo(wanted);
            assertThat(List.of(words.get(0) ^ words.get(2), words.get(1) ^ words.get(3)))
                    .containsExactly(~(1L << 62), -1L);
        }
        assertThat(law).hasSize((int) IntStream.range(0, 1 << left)
                .filter(set -> Integer.bitCount(set) == wanted)
                .count());
        assertThat(Set.copyOf(law.values())).hasSize(1);
    }

    /** Strata, total sizes, a quota across the strata, pairs that must differ, pins and a score, each now and then. */
    private static Instance randomTrial(Random random) {
        int k = 2 + random.nextInt(2);
        int n = 3 + random.nextInt(k == 2 ? 6 : 3);
        int[] order = Orders.shuffled(n, BitDraws.seeded(random.nextLong(), 0));
        List<Constraint> constraints = new ArrayList<>(List.of(RandomConstraints.similar(order, null, random)));
        if (random.nextBoolean()) {
            constraints.add(even("size", Orders.identity(n), k));
        } else if (random.nextBoolean()) {
            constraints.add(Quota.counting(
                    "size", Orders.identity(n), random.longs(k, 1, n).toArray()));
        }
        boolean hasPair = random.nextInt(3) == 0;
        for (int from = hasPair ? 2 : 0, to; from < n && random.nextInt(5) > 0; from = to) {
            to = from + 1 + random.nextInt(n - from);
            constraints.add(even("spread", Arrays.copyOfRange(order, from, to), k));
        }
        if (random.nextInt(3) == 0) {
            constraints.add(even("crossing", IntStream.range(0, n - 1).toArray(), k));
        }
        int[] pins = random.ints(n, random.nextBoolean() ? -6 : -100, k + 1).toArray();
        return new Instance(
                hasPair ? Adjacency.ofPairs(n, order[0], order[1]) : Adjacency.ofPairs(n),
                Lists.of(k, n, v -> pins[v] > 0 ? Palette.of(k, pins[v]) : Palette.full(k)),
                constraints,
                hasPair ? List.of(Quota.clique("spread", order[0], order[1])) : List.of());
    }

    private static Quota even(String rule, int[] members, int k) {
        long[] weights = Arrays.stream(members).mapToLong(v -> 1).toArray();
        return new Quota(
                rule, members, weights, null, new long[] {members.length / k}, new long[] {(members.length + k - 1) / k
                });
    }
}
