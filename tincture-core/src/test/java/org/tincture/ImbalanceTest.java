package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImbalanceTest {
    @Test
    void forTwoArmsItIsTheSquaredDifferenceOfMeansOverItsVariance() {
        Imbalance imbalance =
                onColumn("1 2 4 9", Similarity.DEFAULT).imbalance().orElseThrow();

        // The means are 1.5 and 6.5, and the sample variance is 38/3.
        assertThat(imbalance.of(new int[] {1, 1, 2, 2}).doubleValue()).isCloseTo(25 / (38 / 3.0), within(1e-5));
        assertThatThrownBy(() -> imbalance.of(new int[] {1, 1, 2, 3})).isInstanceOf(RefusedException.class);
    }

    /** Of the halves of 1 to 8, times a number that no double holds, 8 have equal sums. */
    @ParameterizedTest
    @CsvSource({"0.1, 0", "0.7, 1000000000000", "1e-30, 0"})
    void roundingLosesNoTie(BigDecimal unit, BigDecimal origin) {
        String cells = String.join(
                " ",
                IntStream.rangeClosed(1, 8)
                        .mapToObj(i ->
                                unit.multiply(BigDecimal.valueOf(i)).add(origin).toPlainString())
                        .toList());

        assertThat(count(onColumn(cells, Similarity.atMost(0)))).isEqualTo(8);
        assertThat(count(onColumn(cells, Similarity.keeping(0.01)))).isEqualTo(8);
        // Sums that are 2 off have a score of exactly 1/3.
        assertThat(count(onColumn(cells, Similarity.atMost(new BigDecimal("0.33333333333333333334")))))
                .isEqualTo(36);
        assertThat(count(onColumn(cells, Similarity.atMost(0.333333)))).isEqualTo(22);
        assertThat(count(onColumn(cells, Similarity.keeping(1)))).isEqualTo(70);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 2 _ 4                       | missing-cell | row 3 of the roster (u3)
            a _ b a                       | missing-cell | row 2 of the roster (u2)
            1.5 2 3 NA                    | missing-cell | row 4 of the roster (u4) has "NA"
            1 2 3 4 5 6 7 8 9 10 11 l2    | not-a-number | row 12 of the roster (u12) has "l2"
            """)
    void aCellThatIsNoValueIsRefusedWithItsRow(String cells, String code, String words) {
        assertThatThrownBy(() -> onColumn(cells, Similarity.DEFAULT))
                .isInstanceOfSatisfying(
                        RefusedException.class,
                        refused -> assertThat(refused.diagnostic().code()).isEqualTo(code))
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.5 7 3 12          |
            a b b a             |
            5 5 5 5             | adds-nothing
            a a a a             | adds-nothing
            1 2 3 3+ 1 2 3 3+   | mixed-column
            1 2 3 1 2 3         | maybe-labels
            Low low High High   | similar-values
            a b NA a b NA       | maybe-missing
            a b c d e f g a b c | many-labels
            a b c d             | too-many-covariates
            """)
    void aColumnInDoubtIsToldOf(String cells, String code) {
        assertThat(onColumn(cells, Similarity.DEFAULT).diagnostics())
                .map(Diagnostic::code)
                .isEqualTo(code == null ? List.of() : List.of(code));
    }

    @Test
    void aColumnThatFollowsFromOthersIsDropped() {
        Roster.Builder rows = Roster.builder("unit", "men", "women", "all");
        new Random(1)
                .ints(10, 0, 10_000)
                .forEach(x -> rows.addRow("u" + x, "" + x / 100, "" + x % 100, "" + (x / 100 + x % 100)));
        ColoringProblem halves = ColoringProblem.of(rows.build(), 2).withRules(Rule.balance());
        ColoringProblem ofThree = halves.withRules(Rule.similar("men", "women", "all"));

        assertThat(ofThree.notes()).singleElement().asString().startsWith("column all follows from");
        assertThat(ofThree.imbalance().orElseThrow().limit())
                .isEqualTo(halves.withRules(Rule.similar("all", "men"))
                        .imbalance()
                        .orElseThrow()
                        .limit());
    }

    /**
     * A pilot with 100 draws in its share, and then 1,000 draws. The share that it keeps is more than 0.07 from a tenth
     * with a chance below 10^-6. The designs take the fast pilot, the same with crossing strata, and the pilot by any method.
     */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"2, sex, false", "3, site, false", "2, site, true"})
    void aPilotKeepsAboutItsShareAndItsLimitGivesTheSameDraws(int k, String strata, boolean hasTotal) {
        ColoringProblem spread = trial(60, k).withRules(Rule.spread("sex"), Rule.spread(strata));
        ColoringProblem open = hasTotal ? spread.withRules(Rule.total("age", Bounds.atMost(1500))) : spread;
        Rule similar = Rule.similar("age", "weight");
        ColoringProblem kept = open.withRules(similar);
        Imbalance imbalance = kept.imbalance().orElseThrow();
        long within = ColoringSampler.of(open)
                .withSeed(1)
                .samples(1000)
                .filter(each -> kept.findFault(each.toArray()).isEmpty())
                .count();

        assertThat(imbalance.diagnostic().orElseThrow().code()).isEqualTo("pilot-quantile");
        assertThat(within).isBetween(30L, 170L);
        assertThat(open.withRules(similar).imbalance().orElseThrow().limit()).isEqualTo(imbalance.limit());
        assertThat(draws(open.withRules(similar.withSimilarity(Similarity.atMost(imbalance.limit()))), 2))
                .isEqualTo(draws(kept, 1));
    }

    @Tag("slow")
    @Test
    void theChainAndTheSearchKeepIt() {
        ColoringProblem problem =
                trial(40, 2).withRules(Rule.similar("age", "weight", "site").withSimilarity(Similarity.atMost(0.5)));
        ColoringSampler chain = ColoringSampler.of(problem)
                .withMethod(SamplingMethod.CHAIN)
                .withApproximation(true)
                .withSeed(1);

        assertThat(chain.samples(20))
                .allMatch(each ->
                        !each.isExact() && problem.findFault(each.toArray()).isEmpty());
        assertThat(ColoringLister.of(problem).colorings().limit(5))
                .hasSize(5)
                .allMatch(each -> problem.findFault(each.toArray()).isEmpty());
    }

    @Test
    void aPilotEndsWithItsTime() {
        ColoringProblem problem = trial(200, 2).withRules(Rule.similar("age").withSimilarity(Similarity.keeping(1e-9)));

        assertThatThrownBy(() -> problem.imbalance().orElseThrow().limit(Duration.ofNanos(1)))
                .isInstanceOfSatisfying(
                        GaveUpException.class,
                        late -> assertThat(late.timedOut()).isTrue());
    }

    private static List<List<Integer>> draws(ColoringProblem problem, int threads) {
        return ColoringSampler.of(problem)
                .withSeed(5)
                .withThreads(threads)
                .samples(20)
                .map(each -> IntStream.of(each.toArray()).boxed().toList())
                .toList();
    }

    private static ColoringProblem trial(int size, int k) {
        Random random = new Random(size);
        Roster.Builder rows = Roster.builder("unit", "age", "weight", "sex", "site");
        for (int row = 0; row < size; row++) {
            rows.addRow(
                    "u" + row,
                    "" + random.nextInt(90),
                    "" + random.nextInt(900),
                    random.nextBoolean() ? "F" : "M",
                    "s" + random.nextInt(4));
        }
        return ColoringProblem.of(rows.build(), k).withRules(Rule.balance());
    }

    /** Two equal arms, alike in one column. An underscore is an empty cell. */
    private static ColoringProblem onColumn(String cells, Similarity similarity) {
        Roster.Builder rows = Roster.builder("unit", "x");
        String[] each = cells.split(" +", -1);
        for (int row = 0; row < each.length; row++) {
            rows.addRow("u" + (row + 1), each[row].replace("_", ""));
        }
        return ColoringProblem.of(rows.build(), 2)
                .withRules(Rule.balance(), Rule.similar("x").withSimilarity(similarity));
    }

    private static int count(ColoringProblem problem) {
        return ColoringCounter.of(problem)
                .count()
                .exact()
                .map(BigInteger::intValueExact)
                .orElseThrow();
    }
}
