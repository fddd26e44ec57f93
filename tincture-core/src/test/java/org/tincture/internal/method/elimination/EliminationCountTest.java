package org.tincture.internal.method.elimination;

import static java.math.BigInteger.TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tincture.internal.method.elimination.Instances.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.model.Palette;
import org.tincture.internal.run.Meter;
import org.tincture.internal.run.OverBudgetException;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.Factors;
import org.tincture.testing.SmallGraphs;

class EliminationCountTest {
    private static final int LONG = 100_000;
    private static final int BILLION = 1_000_000_000;

    @Property(tries = 1000, seed = "1")
    void agreesWithBruteForce(
            @ForAll @IntRange(max = 8) int n, @ForAll @IntRange(min = 1, max = 4) int k, @ForAll long seed) {
        Instance instance = Instances.random(n, k, seed);
        assertThat(count(instance)).isEqualTo(SmallGraphs.colorings(instance).size());
    }

    @Test
    void longAndHubbedGraphsFitTheirLinearAllowance() {
        assertThat(count(Instance.free(Instances.cycle(LONG), 3)))
                .isEqualTo(TWO.pow(LONG).add(TWO));
        assertThat(count(Instance.free(Instances.completeBipartite(1, LONG), 3)))
                .isEqualTo(TWO.pow(LONG).multiply(BigInteger.valueOf(3)));
        assertThat(count(Instance.free(Instances.completeBipartite(2, LONG), 3)))
                .isEqualTo(TWO.pow(LONG).add(TWO).multiply(BigInteger.valueOf(3)));
        assertThat(count(Instance.free(Instances.lattice(2, LONG / 2, false), 3)))
                .isEqualTo(BigInteger.valueOf(3).pow(LONG / 2).multiply(TWO));
    }

    @Test
    void anyBipartiteGraphHasTwoColoringsWithTwoColors() {
        assertThat(count(Instance.free(Instances.lattice(100, 100, false), 2))).isEqualTo(2);
        assertThat(count(Instance.free(Instances.lattice(100, 100, true), 2))).isZero();
    }

    @Test
    void aWideGraphFitsIfFewPartitionsCanOccur() {
        Adjacency triangular = Instances.lattice(40, 40, true);
        assertThat(count(Instance.free(triangular, 3))).isEqualTo(6);
        Lists oneList = Lists.of(3, 1600, v -> v == 820 ? Palette.of(3, 1, 2) : Palette.full(3));
        assertThat(count(new Instance(triangular, oneList))).isEqualTo(4);
    }

    @Test
    void theRowsOfAGridAreFoundWhateverItsNumbering() {
        List<Integer> numbers = new ArrayList<>(IntStream.range(0, 196).boxed().toList());
        Collections.shuffle(numbers, new Random(1));
        Instance shuffled = Instance.free(Instances.lattice(14, 14, false), 3)
                .renumbered(numbers.stream().mapToInt(v -> v).toArray());
        assertThat(count(shuffled)).hasToString("2431230248440492143441531197521805731152");
    }

    /** By symmetry, a list of s colors on one vertex keeps the share s / k of all colorings. */
    @Test
    void colorsThatNoListTellsApartCostNothing() {
        Adjacency grid = Instances.lattice(5, 5, false);
        BigInteger perColor = count(Instance.free(grid, BILLION)).divide(BigInteger.valueOf(BILLION));
        for (Palette list : List.of(
                Palette.of(BILLION, 7, BILLION),
                Palette.of(BILLION, IntStream.rangeClosed(1, 5000).toArray()),
                Palette.full(BILLION).without(1, 99))) {
            Lists lists = Lists.of(BILLION, 25, v -> v == 12 ? list : Palette.full(BILLION));
            assertThat(count(new Instance(grid, lists))).isEqualTo(perColor.multiply(BigInteger.valueOf(list.size())));
        }
    }

    @Test
    void slicesOfAnySizeGiveTheSameCountAndAnHonestForecast() {
        Instance instance = Instance.free(Instances.union(Instances.lattice(8, 8, false), Instances.cycle(5)), 5);
        Task<BigInteger> task = new Elimination().count(instance);
        List<Report<BigInteger>> reports = new ArrayList<>(List.of(task.advance(1, RunContext.NONE)));
        assertThat(reports.get(0).work()).isZero();
        while (reports.get(reports.size() - 1).state() == Report.State.GOING) {
            reports.add(task.advance(1000, RunContext.NONE));
        }
        assertThat(reports.get(reports.size() - 1).result()).isEqualTo(count(instance));
        List<Report<BigInteger>> secondHalf = reports.subList(reports.size() / 2, reports.size());
        double needed = secondHalf.stream().mapToLong(Report::work).sum();
        assertThat(secondHalf.get(0).forecast()).isBetween(needed / 2, needed * 2);
        assertThat(secondHalf).allMatch(report -> report.work() < 5000);
    }

    @Test
    void tablesThatPassTheMemoryAllowedAreRefusedWithTheirWidth() {
        Task<BigInteger> task = TableCounter.count(Instance.free(Instances.lattice(8, 8, false), 5), new Meter(0));
        Report<BigInteger> report = task.advance(Task.SECOND, RunContext.NONE);
        assertThat(report.state()).isEqualTo(Report.State.ENDED);
        assertThat(report.account().get().text()).contains("width 8");
    }

    @Test
    void aProductWithTooManyDigitsIsRefusedButHasALogarithm() {
        Factors huge = new Factors();
        huge.multiplyBy(BigInteger.valueOf(BILLION - 1), BILLION);
        assertThat(huge.ln()).isBetween(20.7 * BILLION, 20.8 * BILLION);
        assertThatThrownBy(() -> huge.product(Task.SECOND, RunContext.NONE)).isInstanceOf(OverBudgetException.class);
    }
}
