package org.tincture.jgrapht;

import java.util.Map;
import org.jgrapht.alg.interfaces.VertexColoringAlgorithm.ColoringImpl;
import org.tincture.Coloring;
import org.tincture.SamplingMethod;

/**
 * A sample of a {@link UniformColoring}, which knows how it was drawn.
 *
 * @param <V> the type of the vertices
 */
public final class DrawnColoring<V> extends ColoringImpl<V> {
    private static final long serialVersionUID = 1;

    private final SamplingMethod method;
    private final boolean isExact;
    private final boolean isMixed;

    DrawnColoring(Map<V, Integer> colors, int colorCount, Coloring source) {
        super(colors, colorCount);
        method = source.method();
        isExact = source.isExact();
        isMixed = source.isMixed();
    }

    /** Returns the method that drew it. */
    public SamplingMethod method() {
        return method;
    }

    /** Returns whether it is exactly uniform, as it always is unless approximation was allowed. */
    public boolean isExact() {
        return isExact;
    }

    /** Returns false if it is from a Markov chain whose check for mixing failed, and so may be far from uniform. */
    public boolean isMixed() {
        return isMixed;
    }
}
