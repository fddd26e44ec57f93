package org.tincture.internal.stats;

/**
 * The logarithm of a count, with a confidence interval that reaches {@code halfWidth} to either side.
 *
 * @param passes how many passes it rests on, not counting the pilots
 * @param cutShort whether the time ran out while the interval was wider than asked
 */
public record Estimate(double ln, double halfWidth, long passes, boolean cutShort) {}
