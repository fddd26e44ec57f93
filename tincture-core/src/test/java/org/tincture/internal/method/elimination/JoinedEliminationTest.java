package org.tincture.internal.method.elimination;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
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
import org.tincture.internal.run.RunContext;
import org.tincture.testing.SmallGraphs;

class JoinedEliminationTest {
    @Property(tries = 400, seed = "1")
    void agreesWithTablesOfColorsInSlicesOfAnySize(
            @ForAll @IntRange(min = 4, max = 16) int n, @ForAll @IntRange(min = 4, max = 9) int k, @ForAll long seed) {
        Random random = new Random(seed);
        Instance instance = Instance.free(SmallGraphs.random(n, (2 + 3 * random.nextDouble()) / n, random), k);
        if (JoinedCounter.suits(instance)) {
            assertThat(count(instance, 1 + random.nextInt(5000))).isEqualTo(Instances.count(instance));
        }
    }

    @Test
    void countsAGridOfWidthTwelve() {
        assertThat(count(Instance.free(Instances.lattice(12, 12, false), 5), Task.SECOND))
                .hasToString("7717391192675336488106362691526897343565791947754434851633418040054649245160");
    }

    @Test
    void termsThatCancelProveThatThereIsNoColoring() {
        Adjacency doubleWheel = Adjacency.of(7, sink -> {
            Instances.cycle(5).listTo(sink);
            IntStream.range(0, 11).forEach(edge -> sink.edge(edge < 10 ? edge % 5 : 6, 5 + edge / 5 % 2));
        });
        assertThat(count(Instance.free(doubleWheel, 4), Task.SECOND)).isZero();
        assertThat(count(Instance.free(doubleWheel, 5), Task.SECOND)).isEqualTo(5 * 4 * 30);
    }

    @Test
    void declinesLists() {
        Lists lists = Lists.of(5, 9, v -> v == 0 ? Palette.of(5, 1, 2) : Palette.full(5));
        Report<BigInteger> report = new Elimination.Joined()
                .count(new Instance(Instances.cycle(9), lists))
                .advance(Task.SECOND, RunContext.NONE);
        assertThat(report.state()).isEqualTo(Report.State.ENDED);
        assertThat(report.result()).isNull();
    }

    private static BigInteger count(Instance instance, long slice) {
        Task<BigInteger> task = new Elimination.Joined().count(instance);
        Report<BigInteger> report = task.advance(slice, RunContext.NONE);
        while (report.state() == Report.State.GOING) {
            report = task.advance(slice, RunContext.NONE);
        }
        return report.state() == Report.State.IMPOSSIBLE ? BigInteger.ZERO : report.result();
    }
}
