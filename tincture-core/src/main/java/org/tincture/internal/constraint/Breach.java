package org.tincture.internal.constraint;

/**
 * One place where a coloring breaks a {@link Constraint}.
 *
 * @param block the block of colors where it is, from 0; without blocks, the color less one
 * @param vertices those involved
 * @param count how many breaches it stands for, such as the rows that are too many; at least 1
 */
@SuppressWarnings("ArrayRecordComponent")
public record Breach(int block, int[] vertices, long count) {}
