package org.tincture;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import org.tincture.internal.budget.HeapTooSmallException;
import org.tincture.internal.budget.OverBudgetException;
import org.tincture.internal.elimination.polynomials.Polynomials;
import org.tincture.internal.method.Task;
import org.tincture.internal.run.TimeUp;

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
        return new Computation(graph, Supervision.NONE);
    }

    /** Returns the coefficients, constant term first. There is one more than there are vertices. */
    public List<BigInteger> coefficients() {
        return coefficients;
    }

    /** Returns the degree, which is the number of vertices. */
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
        StringBuilder text = new StringBuilder();
        for (int power = degree(); power >= 0; power--) {
            BigInteger coefficient = coefficients.get(power);
            if (coefficient.signum() != 0) {
                text.append(power == degree() ? "" : coefficient.signum() < 0 ? " - " : " + ")
                        .append(power > 0 && coefficient.abs().equals(BigInteger.ONE) ? "" : coefficient.abs())
                        .append(power == 0 ? "" : power == 1 ? "k" : "k^" + power);
            }
        }
        return text.toString();
    }

    /** The settings for computing one graph's polynomial. Immutable, and safe to share between threads. */
    public static final class Computation {
        private final Graph graph;
        private final Supervision supervision;

        private Computation(Graph graph, Supervision supervision) {
            this.graph = graph;
            this.supervision = supervision;
        }

        /**
         * Returns a computation that is held to this time, in place of the work budget.
         *
         * @throws IllegalArgumentException unless the timeout is positive
         */
        public Computation withTimeout(Duration timeout) {
            return new Computation(graph, supervision.withTimeout(timeout));
        }

        /** Returns a computation that stops soon after this turns true. */
        public Computation withCancellation(BooleanSupplier cancelled) {
            return new Computation(graph, supervision.withCancellation(cancelled));
        }

        /** Returns a computation that reports how many vertices it has eliminated. */
        public Computation withProgress(ProgressListener listener) {
            return new Computation(graph, supervision.withProgress(listener));
        }

        /**
         * Computes the polynomial.
         *
         * @throws LimitException if the graph is too wide or too large for the budget, or the heap is too small
         * @throws GaveUpException if the time ran out
         * @throws java.util.concurrent.CancellationException if the work was cancelled or its thread interrupted
         */
        public ChromaticPolynomial compute() {
            long budget = supervision.timeout() == null ? 30 * Task.SECOND : Long.MAX_VALUE;
            try {
                return new ChromaticPolynomial(Polynomials.chromatic(graph.adjacency(), budget, supervision.start()));
            } catch (OverBudgetException e) {
                throw new LimitException("cannot compute the polynomial: " + e.getMessage()
                        + "; counting at one number of colors reaches further");
            } catch (HeapTooSmallException e) {
                throw new LimitException("cannot compute the polynomial: " + e.getMessage());
            } catch (TimeUp e) {
                throw new GaveUpException(
                        "the time ran out before the polynomial was found", true, OptionalInt.empty());
            }
        }
    }
}
