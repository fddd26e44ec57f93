package org.tincture.bench.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.Lattices;
import org.tincture.internal.graph.RandomGraphs;
import org.tincture.internal.util.BitDraws;

/** Each test of uniformity has a false-alarm rate of 1e-6. */
class BaselinesTest {
    private static final double ALARM = 1e-6;
    private static final long AMPLE_SWEEPS = 1_000_000;

    private static final Adjacency SQUARE = Adjacency.ofPairs(4, 0, 1, 1, 2, 2, 3, 3, 0);

    /** A cycle of even length n has (k - 1)^n + (k - 1) colorings. */
    private static final int SQUARE_IN_FIVE = 260;

    @Test
    void hubersChainIsUniform() {
        HuberChain chain = new HuberChain(SQUARE, 5);
        assertThat(pValue(SQUARE, SQUARE_IN_FIVE, 200, i -> chain.sample(1, i, AMPLE_SWEEPS)))
                .isGreaterThan(ALARM);
    }

    @Test
    void hubersChainIsUniformWithWideSets() {
        Adjacency path = Adjacency.ofPairs(3, 0, 1, 1, 2);
        HuberChain chain = new HuberChain(path, 17);
        assertThat(pValue(path, 17 * 16 * 16, 10, i -> chain.sample(2, i, AMPLE_SWEEPS)))
                .isGreaterThan(ALARM);
    }

    @Test
    void theSameTestRejectsOnePass() {
        OnePass pass = new OnePass(SQUARE, 5);
        Adjacency ordered = pass.ordered.instance().graph();
        assertThat(pValue(ordered, SQUARE_IN_FIVE, 200, i -> pass.sample(BitDraws.seeded(3, i))))
                .isLessThan(ALARM);
    }

    /** The bias of a skipped or misordered replay is too small for the tests above to see. */
    @Property(seed = "3", tries = 50)
    void theSampleIsWhereAnyColoringFromTheFarPastEndsUp(@ForAll long seed) {
        Adjacency grid = new Lattices(4, 5, false).cubic(1);
        HuberChain chain = new HuberChain(grid, 12);
        int farBlock = 8;
        byte[] trajectory = new Glauber(grid, 12).sample(BitDraws.seeded(seed, 0));
        for (int block = farBlock; block >= 0; block--) {
            chain.run(block, seed, 1, trajectory);
        }
        assertThat(chain.sample(seed, 1, 3 << farBlock)).isEqualTo(trajectory);
    }

    @Property(seed = "1", tries = 50)
    void narrowAndWideSetsGiveTheSameSample(@ForAll long seed, @ForAll @IntRange(min = 12, max = 16) int k) {
        Adjacency graph = RandomGraphs.regular(40, 4, seed);
        HuberChain narrow = new HuberChain(graph, k);
        HuberChain wide = new HuberChain(graph, k, new WideBounds(graph, k));
        byte[] colors = narrow.sample(seed, 1, AMPLE_SWEEPS);
        assertProper(graph, k, colors);
        assertThat(wide.sample(seed, 1, AMPLE_SWEEPS)).isEqualTo(colors);
        assertThat(wide.sweeps()).isEqualTo(narrow.sweeps());
    }

    @Test
    void hubersChainKeepsToItsLimit() {
        Adjacency grid = new Lattices(10, 10, false).cubic(1);
        HuberChain chain = new HuberChain(grid, 200);
        assertProper(grid, 200, chain.sample(1, 1, AMPLE_SWEEPS));
        long needed = chain.sweeps();
        assertThat(chain.sample(1, 1, needed)).isNotNull();
        assertThat(chain.sample(1, 1, needed - 1)).isNull();
    }

    @Property(seed = "2", tries = 100)
    void theInexactBaselinesAreProper(@ForAll long seed, @ForAll @IntRange(min = 1, max = 64) int spare) {
        Adjacency graph = RandomGraphs.gnp(60, 0.1, seed);
        int k = Math.min(64, graph.maxDegree() + spare);
        OnePass pass = new OnePass(graph, k);
        assertProper(pass.ordered.instance().graph(), k, pass.sample(BitDraws.seeded(seed, 1)));
        assertProper(pass.ordered.instance().graph(), k, pass.sampleSkipping(BitDraws.seeded(seed, 1)));
        Glauber glauber = new Glauber(graph, k);
        byte[] colors = glauber.sample(BitDraws.seeded(seed, 1));
        assertProper(graph, k, colors);
        assertThat(glauber.sample(BitDraws.seeded(seed, 2))).isNotEqualTo(colors);
    }

    @Test
    void colorsThatCouldHangOrOverflowAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> new OnePass(SQUARE, 2));
        assertThatIllegalArgumentException().isThrownBy(() -> new Glauber(SQUARE, 65));
        assertThatIllegalArgumentException().isThrownBy(() -> new HuberChain(SQUARE, 2));
        assertThatIllegalArgumentException().isThrownBy(() -> new HuberChain(SQUARE, 257));
    }

    private static double pValue(Adjacency graph, int colorings, int each, LongFunction<byte[]> sampler) {
        Map<String, Integer> counts = new HashMap<>();
        for (long number = 1; number <= (long) colorings * each; number++) {
            byte[] colors = sampler.apply(number);
            if (counts.merge(Arrays.toString(colors), 1, Integer::sum) == 1) {
                assertProper(graph, WideBounds.MOST_COLORS, colors);
            }
        }
        double squares = counts.values().stream()
                .mapToDouble(count -> (double) count * count)
                .sum();
        return ChiSquaredDistribution.of(colorings - 1).survivalProbability(squares / each - (double) colorings * each);
    }

    private static void assertProper(Adjacency graph, int k, byte[] colors) {
        assertThat(colors).hasSize(graph.vertexCount());
        for (byte color : colors) {
            assertThat(Byte.toUnsignedInt(color)).isLessThan(k);
        }
        graph.listTo((u, v) -> assertThat(colors[u]).isNotEqualTo(colors[v]));
    }
}
