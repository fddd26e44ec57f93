package org.tincture.internal.estimate;

/**
 * What is asked of an estimate.
 *
 * @param error the interval is to lie within a factor 1 + error of the estimate
 */
public record Request(double error, double confidence, long seed, int threads) {}
