package org.tincture.internal.method;

import java.math.BigInteger;

/** Exact probabilities in a uniform coloring: that a vertex has a color, or else that two vertices share one. */
@FunctionalInterface
public interface Marginals {
    /** A probability, not in lowest terms. */
    record Ratio(BigInteger favorable, BigInteger all) {}

    /** For a vertex and a color from 1; or, if pairs were asked for, for two distinct vertices. */
    Ratio of(int vertex, int colorOrVertex);
}
