package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.LongFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tincture.internal.model.Instance;
import org.tincture.testing.SmallGraphs;

class ChromaticPolynomialTest {
    @Test
    void knowsThePetersenGraph() {
        assertThat(ChromaticPolynomial.of(Graphs.petersen()))
                .hasToString("k^10 - 15k^9 + 105k^8 - 455k^7 + 1353k^6 - 2861k^5 + 4275k^4 - 4305k^3 + 2606k^2 - 704k");
    }

    @Test
    void followsTheFormulasForCyclesTreesAndCliques() {
        for (int n : new int[] {3, 4, 5, 30, 121}) {
            assertSame(Graphs.cycle(n), k -> power(k - 1, n).add(power(-1, n).multiply(BigInteger.valueOf(k - 1))));
            assertSame(randomTree(n), k -> power(k - 1, n - 1).multiply(BigInteger.valueOf(k)));
            assertSame(Graphs.complete(n), k -> {
                BigInteger falling = BigInteger.ONE;
                for (int i = 0; i < n; i++) {
                    falling = falling.multiply(BigInteger.valueOf(k - i));
                }
                return falling;
            });
        }
    }

    @Test
    void givesThePublishedCountOfAGrid() {
        assertThat(ChromaticPolynomial.of(Graphs.grid(8, 8)).evaluate(5))
                .hasToString("16291975288493827418620469906609120");
    }

    @Property(tries = 150, seed = "1")
    void agreesWithBruteForce(@ForAll @IntRange(max = 7) int n, @ForAll long seed) {
        Random random = new Random(seed);
        Graph graph = Graphs.gnp(n, random.nextDouble(), seed);
        ChromaticPolynomial polynomial = ChromaticPolynomial.of(graph);
        assertThat(polynomial.degree()).isEqualTo(n);
        for (int k = 1; k <= 4; k++) {
            assertThat(polynomial.evaluate(k))
                    .isEqualTo(SmallGraphs.colorings(Instance.free(graph.adjacency(), k))
                            .size());
        }
    }

    @Test
    void writesShortPolynomialsPlainly() {
        assertThat(ChromaticPolynomial.of(Graph.builder().build())).hasToString("1");
        assertThat(ChromaticPolynomial.of(Graphs.path(1))).hasToString("k");
        assertThat(ChromaticPolynomial.of(Graphs.path(2)))
                .hasToString("k^2 - k")
                .isEqualTo(ChromaticPolynomial.of(Graphs.complete(2)));
    }

    @Test
    void refusesWhatIsTooWideOrTooLong() {
        assertThatThrownBy(() -> ChromaticPolynomial.of(Graphs.grid(70, 70)))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("width 70");
        assertThatThrownBy(() -> ChromaticPolynomial.of(Graphs.cycle(100_000)))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("digits");
    }

    @Test
    void stopsWhenTold() {
        ChromaticPolynomial.Computation slow = ChromaticPolynomial.computation(Graphs.grid(10, 10));
        assertThatThrownBy(slow.withTimeout(Duration.ofNanos(1))::compute).isInstanceOf(GaveUpException.class);
        long[] reported = {0};
        assertThatThrownBy(slow.withProgress((done, total) -> reported[0] = total)
                        .withCancellation(() -> reported[0] > 0)::compute)
                .isInstanceOf(CancellationException.class);
        assertThat(reported[0]).isEqualTo(100);
    }

    /** Two polynomials of degree n that agree at n + 1 points are equal. */
    private static void assertSame(Graph graph, LongFunction<BigInteger> formula) {
        ChromaticPolynomial polynomial = ChromaticPolynomial.of(graph);
        assertThat(polynomial.coefficients()).hasSize(graph.vertexCount() + 1);
        for (int k = -1; k <= graph.vertexCount(); k++) {
            assertThat(polynomial.evaluate(k)).isEqualTo(formula.apply(k));
        }
    }

    private static BigInteger power(long base, int exponent) {
        return BigInteger.valueOf(base).pow(exponent);
    }

    private static Graph randomTree(int n) {
        Random random = new Random(n);
        GraphBuilder tree = Graph.builder();
        for (int v = 1; v < n; v++) {
            tree.addEdge("v" + v, "v" + random.nextInt(v));
        }
        return tree.build();
    }
}
