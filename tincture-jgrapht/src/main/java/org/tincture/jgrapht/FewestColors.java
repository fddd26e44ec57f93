package org.tincture.jgrapht;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.VertexColoringAlgorithm;
import org.tincture.ChromaticNumber;
import org.tincture.Coloring;
import org.tincture.GaveUpException;
import org.tincture.ProgressListener;

/**
 * Colors a JGraphT graph with as few colors as possible, and proves it.
 *
 * <p>Cost and failures are those of {@link ChromaticNumber}. Each call does the work anew. Safe to share between
 * threads; the {@code with} methods leave it as it is.
 *
 * @param <V> the type of the vertices
 */
public final class FewestColors<V> implements VertexColoringAlgorithm<V> {
    private final JGraphTProblem<V> problem;
    private final ChromaticNumber.Computation computation;

    /**
     * What is proved about the chromatic number.
     *
     * @param low so many colors are needed
     * @param witness a coloring, whose number of colors is the upper bound
     * @param <V> the type of the vertices
     */
    public record Bounds<V>(int low, ChromaticNumber.Proof proof, Coloring<V> witness) {
        /** Returns a number of colors that is enough. */
        public int high() {
            return witness.getNumberColors();
        }

        /** Returns whether the bounds have met. */
        public boolean isExact() {
            return low == high();
        }
    }

    private FewestColors(JGraphTProblem<V> problem, ChromaticNumber.Computation computation) {
        this.problem = problem;
        this.computation = computation;
    }

    /** Returns the algorithm for a graph, read as {@link JGraphTProblem#of} reads it. */
    public static <V> FewestColors<V> of(Graph<V, ?> graph) {
        return of(JGraphTProblem.of(graph, 1));
    }

    /**
     * Returns the algorithm for a problem, whose own number of colors plays no part.
     *
     * @throws IllegalArgumentException if the problem has lists, pins, or a rule that is more than an upper bound
     */
    public static <V> FewestColors<V> of(JGraphTProblem<V> problem) {
        return new FewestColors<>(problem, ChromaticNumber.computation(problem.problem()));
    }

    /** Returns the algorithm with a timeout in place of its work budget. */
    public FewestColors<V> withTimeout(Duration timeout) {
        return new FewestColors<>(problem, computation.withTimeout(timeout));
    }

    /** Returns the algorithm that stops soon after this turns true. */
    public FewestColors<V> withCancellation(BooleanSupplier cancelled) {
        return new FewestColors<>(problem, computation.withCancellation(cancelled));
    }

    /** Returns the algorithm with a listener. */
    public FewestColors<V> withProgress(ProgressListener listener) {
        return new FewestColors<>(problem, computation.withProgress(listener));
    }

    /** Returns the bounds that the budget or the time allows, whether they have met or not. */
    public Bounds<V> getBounds() {
        ChromaticNumber number = computation.compute();
        return new Bounds<>(number.low(), number.proof(), witness(number, number.high()));
    }

    /**
     * Returns the chromatic number.
     *
     * @throws GaveUpException if the bounds did not meet
     */
    public int getChromaticNumber() {
        return computation.compute().value();
    }

    /**
     * Returns a coloring with the fewest colors, numbered from 0. It is no random sample.
     *
     * @throws GaveUpException if the bounds did not meet
     */
    @Override
    public Coloring<V> getColoring() {
        ChromaticNumber number = computation.compute();
        return witness(number, number.value());
    }

    private Coloring<V> witness(ChromaticNumber number, int colors) {
        return new ColoringImpl<>(problem.colorsOf(number.witness()), colors);
    }
}
