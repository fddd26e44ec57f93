package org.tincture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.method.ComponentSample;
import org.tincture.internal.schedule.Sample;

/**
 * A color from 1 to k for each item of a {@link ColoringProblem}. Immutable. Two colorings are equal if they give
 * the same colors to the same number of items.
 */
public final class Coloring {
    private final Sample sample;
    private final ColoringProblem problem;

    /** By item, its vertex in the sample; null if each is its own. */
    private final int @Nullable [] vertexOf;

    Coloring(Sample sample, ColoringProblem problem) {
        this(sample, problem, problem.vertexOf());
    }

    private Coloring(Sample sample, ColoringProblem problem, int @Nullable [] vertexOf) {
        this.sample = sample;
        this.problem = problem;
        this.vertexOf = vertexOf;
    }

    /**
     * Returns the coloring that gives the items these colors, so that it can be written. It may break any rule, and what it
     * says of how it was drawn means nothing.
     *
     * @throws RefusedException unless there is a color from 1 to k for each item
     */
    public static Coloring of(ColoringProblem problem, int[] colors) {
        problem.requireColors(colors);
        return new Coloring(Sample.found(colors, 0), problem, null);
    }

    /** A coloring that was found, and not drawn. */
    static Coloring found(int[] colors, long number, ColoringProblem problem) {
        return new Coloring(Sample.found(colors, number), problem);
    }

    /** Returns the problem whose items it colors. */
    public ColoringProblem problem() {
        return problem;
    }

    /** Returns the names of the items, in their order. An edge is named as in {@code a -- b}. */
    public List<String> names() {
        return IntStream.range(0, size()).mapToObj(problem::name).toList();
    }

    /** Returns the number of items. */
    public int size() {
        return vertexOf == null ? sample.size() : vertexOf.length;
    }

    /** Returns the color, from 1, of an item: a vertex, or an edge where edges are colored. */
    public int color(int item) {
        Graph.checkIndex(item, size());
        return sample.color(vertexOf == null ? item : vertexOf[item]);
    }

    /**
     * Returns the color, from 1, of the vertex with this name.
     *
     * @throws IllegalArgumentException if there is none, with the nearest match; or if edges are colored
     */
    public int color(String name) {
        return color(problem.item(name));
    }

    /**
     * Returns the color classes: for each color in use, ascending, the names of its items in their order. An edge is
     * named as in {@code a -- b}.
     */
    public Map<Integer, List<String>> classes() {
        Map<Integer, List<String>> classes = new TreeMap<>();
        for (int item = 0; item < size(); item++) {
            classes.computeIfAbsent(color(item), any -> new ArrayList<>()).add(problem.name(item));
        }
        classes.replaceAll((color, names) -> List.copyOf(names));
        return Collections.unmodifiableMap(classes);
    }

    /** Returns a new array with the color of each item. */
    public int[] toArray() {
        int[] array = new int[size()];
        for (int item = 0; item < array.length; item++) {
            array[item] = color(item);
        }
        return array;
    }

    /** Returns the number of this sample under its seed, from 1, or 0 if it came from the caller's generator. */
    public long number() {
        return sample.number();
    }

    /** Returns the method that drew it or, if {@code AUTO} used several, the one that it fell back to. */
    public SamplingMethod method() {
        return SamplingMethod.named(sample.method());
    }

    /** Returns whether no part of it came from the Markov chain, which runs only if approximation was allowed. */
    public boolean isExact() {
        return sample.mixing() == null;
    }

    /** Returns false if the chain's check for mixing failed, so that such samples may be far from uniform. */
    public boolean isMixed() {
        return isExact() || diagnostics().passed();
    }

    /**
     * Returns the largest split R-hat among the statistics that the chain's check watched. It is near 1 if the chains
     * agree. It is NaN if the coloring is exact, or if no check was finished.
     */
    public double rHat() {
        return diagnostics().rHat();
    }

    /** Returns the least effective sample size among those statistics, out of 256 draws at most; NaN as for {@link #rHat}. */
    public double effectiveSampleSize() {
        return diagnostics().effectiveSize();
    }

    /** Returns some of the items on which the chains disagreed most, in ascending order; none unless the check failed. */
    public int[] unmixedItems() {
        return IntStream.range(0, isMixed() ? 0 : size())
                .filter(item -> sample.isDisputed(vertexOf == null ? item : vertexOf[item]))
                .toArray();
    }

    private ComponentSample.Diagnostics diagnostics() {
        ComponentSample.Mixing mixing = sample.mixing();
        return mixing == null ? ComponentSample.Diagnostics.NONE : mixing.diagnostics();
    }

    /** Returns the chain's visits to proper colorings on the way to this one; 0 if it is exact. */
    public long visits() {
        ComponentSample.Mixing mixing = sample.mixing();
        return mixing == null ? 0 : mixing.visits();
    }

    /** Returns the steps that the recyclers took. Their number is independent of the coloring. */
    public long steps() {
        return sample.steps();
    }

    /** Returns how many of the steps went to undoing a rejection, and not to placing a vertex. */
    public long repairs() {
        return sample.repairs();
    }

    /**
     * Returns the random bits that it took, if the sampler's method was {@code PAPER} or {@code SYMMETRIC}, and otherwise 0.
     * A draw from m values counts ⌈log₂ m⌉. Unlike the steps this depends on the coloring, so do not choose samples by it.
     */
    public long randomBits() {
        return sample.randomBits();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Coloring that && Arrays.equals(toArray(), that.toArray());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(toArray());
    }

    @Override
    public String toString() {
        return Arrays.toString(toArray());
    }
}
