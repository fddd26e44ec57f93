package org.tincture;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.Task;
import org.tincture.internal.questions.Polynomials;
import org.tincture.internal.run.HeapTooSmallException;
import org.tincture.internal.run.OverBudgetException;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.schedule.WorkBudget;

/**
 * The polynomial whose value at k is a graph's number of proper k-colorings. It is computed exactly, by variable
 * elimination, at a cost that is exponential in the width of the graph. Immutable.
 */
public final class ChromaticPolynomial {
    private final List<BigInteger> coefficients;

    private ChromaticPolynomial(List<BigInteger> coefficients) {
        this.coefficients = coefficients;
    }

    /**
     * Computes the polynomial of a graph.
     *
     * @throws LimitException if the graph is too wide or too large for the budget, or the heap is too small
     */
    public static ChromaticPolynomial of(Graph graph) {
        return computation(graph).compute();
    }

    /** Returns a computation that can be given a timeout, a way to cancel it and a listener before it is run. */
    public static Computation computation(Graph graph) {
        return new Computation(graph, false, false, RunContext.NONE);
    }

    /** Returns the coefficients, constant term first. There is one more than there are things to color, except that a kept loop leaves the single coefficient 0. */
    public List<BigInteger> coefficients() {
        return coefficients;
    }

    /** Returns the degree, which is the number of things to color, or 0 if there is a loop. */
    public int degree() {
        return coefficients.size() - 1;
    }

    /** Returns the value at any integer. */
    public BigInteger evaluate(long k) {
        BigInteger point = BigInteger.valueOf(k);
        BigInteger value = BigInteger.ZERO;
        for (int power = degree(); power >= 0; power--) {
            value = value.multiply(point).add(coefficients.get(power));
        }
        return value;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ChromaticPolynomial that && coefficients.equals(that.coefficients);
    }

    @Override
    public int hashCode() {
        return coefficients.hashCode();
    }

    /** Returns the polynomial in k, highest power first, such as {@code k^3 - 3k^2 + 2k}. */
    @Override
    public String toString() {
        return toString(PolynomialNotation.PLAIN);
    }

    /** Returns the polynomial in this notation. */
    public String toString(PolynomialNotation notation) {
        return notation.write(coefficients);
    }

    /** The settings for computing one graph's polynomial. Immutable, and safe to share between threads. */
    public static final class Computation {
        /** A trial of the tables, and then only while a forecast is within a minute. */
        private static final WorkBudget USUAL = new WorkBudget(2.0 * Task.SECOND, 60.0 * Task.SECOND);

        private final Graph graph;
        private final boolean edges;
        private final boolean distanceTwo;
        private final RunContext settings;

        private Computation(Graph graph, boolean edges, boolean distanceTwo, RunContext settings) {
            this.graph = graph;
            this.edges = edges;
            this.distanceTwo = distanceTwo;
            this.settings = settings;
        }

        /** Returns a computation for the colorings of the edges, as in {@link ColoringProblem#ofEdges}. */
        public Computation ofEdges() {
            return new Computation(graph, true, distanceTwo, settings);
        }

        /** Returns a computation for colorings at distance two, as in {@link ColoringProblem#atDistanceTwo}. */
        public Computation atDistanceTwo() {
            return new Computation(graph, edges, true, settings);
        }

        /**
         * Returns a computation that is held to this time, in place of the work budget.
         *
         * @throws IllegalArgumentException unless the timeout is positive
         */
        public Computation withTimeout(Duration timeout) {
            return new Computation(graph, edges, distanceTwo, settings.withTimeout(timeout));
        }

        /**
         * Returns a computation that is limited by counted work, in nominal seconds. It acts as a timeout does, but its outcome is
         * the same on every machine.
         *
         * @throws IllegalArgumentException unless the effort is positive and finite
         */
        public Computation withEffort(double seconds) {
            return new Computation(graph, edges, distanceTwo, settings.withEffort(seconds));
        }

        /** Returns a computation that stops soon after this turns true. */
        public Computation withCancellation(BooleanSupplier cancelled) {
            return new Computation(graph, edges, distanceTwo, settings.withCancellation(cancelled));
        }

        /** Returns a computation that reports its progress, as a number of vertices. */
        public Computation withProgress(@Nullable ProgressListener listener) {
            return new Computation(
                    graph, edges, distanceTwo, settings.withProgress(listener == null ? null : listener::progress));
        }

        /**
         * Computes the polynomial.
         *
         * @throws LimitException if the graph is too wide or too large for the budget, or the heap is too small
         * @throws GaveUpException if the time ran out
         * @throws java.util.concurrent.CancellationException if the work was cancelled or its thread interrupted
         */
        public ChromaticPolynomial compute() {
            if (graph.keptLoops() > 0) {
                return new ChromaticPolynomial(List.of(BigInteger.ZERO));
            }
            ColoringProblem problem = !edges
                    ? ColoringProblem.of(graph, 1)
                    : distanceTwo ? ColoringProblem.ofEdgesAtDistanceTwo(graph, 1) : ColoringProblem.ofEdges(graph, 1);
            Adjacency conflicts =
                    (distanceTwo ? problem.atDistanceTwo() : problem).instance().graph();
            WorkBudget budget = USUAL.unlessLimited(settings);
            try {
                return new ChromaticPolynomial(Polynomials.chromatic(conflicts, budget, settings.start()));
            } catch (OverBudgetException e) {
                throw new LimitException(tooLarge(e)
                        .and("; counting at one number of colors reaches further")
                        .advising(Remedy.give(Settings.COUNT)));
            } catch (HeapTooSmallException e) {
                throw new LimitException(tooLarge(e));
            } catch (TimeUp e) {
                throw Failures.ranOutBefore("the polynomial was found", settings);
            }
        }

        private static Diagnostic tooLarge(RuntimeException cause) {
            return Failures.tooLarge(cause).after("cannot compute the polynomial: ");
        }
    }
}
