package org.tincture.jgrapht;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.VertexColoringAlgorithm;
import org.tincture.Coloring;
import org.tincture.ColoringSampler;
import org.tincture.ProgressListener;
import org.tincture.SamplingMethod;

/**
 * Draws proper colorings of a JGraphT graph exactly uniformly at random.
 *
 * <pre>{@code
 * Map<String, Integer> colors = UniformColoring.of(graph, 4).withSeed(42).getColoring().getColors();
 * }</pre>
 *
 * <p>Unlike JGraphT's own algorithms, it does not try to use few colors: it is given k, and each coloring with the
 * colors 0 to k - 1 is equally likely. {@code getNumberColors()} of a result is k even if a color went unused, so every
 * color is below it; {@code getColorClasses()} has one set for each color in use.
 *
 * <p>Cost, seeds and failures are those of {@link ColoringSampler}. The sample for a seed also depends on the order
 * of the graph's {@code vertexSet()}. Safe to share between threads; the {@code with} methods leave it as it is.
 *
 * @param <V> the type of the vertices
 */
public final class UniformColoring<V> implements VertexColoringAlgorithm<V> {
    private final JGraphTProblem<V> problem;
    private final ColoringSampler sampler;

    private UniformColoring(JGraphTProblem<V> problem, ColoringSampler sampler) {
        this.problem = problem;
        this.sampler = sampler;
    }

    /** Returns the algorithm for {@link JGraphTProblem#of}, which says how the graph is read. */
    public static <V> UniformColoring<V> of(Graph<V, ?> graph, int colors) {
        return of(JGraphTProblem.of(graph, colors));
    }

    /** Returns the algorithm for a problem, with the automatic method, a fresh seed, all cores and no timeout. */
    public static <V> UniformColoring<V> of(JGraphTProblem<V> problem) {
        return new UniformColoring<>(problem, ColoringSampler.of(problem.problem()));
    }

    /** Returns the algorithm with this seed. */
    public UniformColoring<V> withSeed(long seed) {
        return new UniformColoring<>(problem, sampler.withSeed(seed));
    }

    /** Returns the algorithm with this method, as {@link ColoringSampler#withMethod} does. */
    public UniformColoring<V> withMethod(SamplingMethod method) {
        return new UniformColoring<>(problem, sampler.withMethod(method));
    }

    /**
     * Returns the algorithm that may answer with a Markov chain, as {@link ColoringSampler#withApproximation} does. Draw
     * with {@link #samples} then, whose results say whether they are exact.
     */
    public UniformColoring<V> withApproximation(boolean allowed) {
        return new UniformColoring<>(problem, sampler.withApproximation(allowed));
    }

    /** Returns the algorithm with up to this many threads for its streams. */
    public UniformColoring<V> withThreads(int threads) {
        return new UniformColoring<>(problem, sampler.withThreads(threads));
    }

    /** Returns the algorithm with a timeout, as {@link ColoringSampler#withTimeout} does. */
    public UniformColoring<V> withTimeout(Duration timeout) {
        return new UniformColoring<>(problem, sampler.withTimeout(timeout));
    }

    /** Returns the algorithm with a way to stop it, as {@link ColoringSampler#withCancellation} does. */
    public UniformColoring<V> withCancellation(BooleanSupplier cancelled) {
        return new UniformColoring<>(problem, sampler.withCancellation(cancelled));
    }

    /** Returns the algorithm with a listener, as {@link ColoringSampler#withProgress} does. */
    public UniformColoring<V> withProgress(ProgressListener listener) {
        return new UniformColoring<>(problem, sampler.withProgress(listener));
    }

    /** Returns the seed, so that a run with a fresh one can be repeated. */
    public long seed() {
        return sampler.seed();
    }

    /** Draws the next sample: each call gives a new, independent one. Its map cannot be changed. */
    @Override
    public Coloring<V> getColoring() {
        return problem.translate(sampler.sample());
    }

    /** Draws the sample with this number, from 1, without drawing those before it. */
    public Coloring<V> getColoring(long number) {
        return problem.translate(sampler.sample(number));
    }

    /** Draws a sample from the caller's generator. The seed plays no part in an exact sample. */
    public Coloring<V> getColoring(RandomGenerator generator) {
        return problem.translate(sampler.sample(generator));
    }

    /** Returns the samples numbered 1 to {@code count}, as {@link ColoringSampler#samples(long)} does. */
    public Stream<Coloring<V>> colorings(long count) {
        return sampler.samples(count).map(problem::translate);
    }

    /** Does what {@link #colorings} does, with a type that tells how each was drawn. */
    public Stream<DrawnColoring<V>> samples(long count) {
        return sampler.samples(count).map(problem::translate);
    }
}
