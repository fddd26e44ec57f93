package org.tincture.internal.elimination.orders;

/** The tables of one plan, while they are being filled. */
public interface Filling<T> {
    /** Works until a step is done or the meter has spent this much in all. Returns whether the step is done. */
    boolean proceed(int step, long until);

    /** Whether the table of the last step done has no entry, which proves that there is no coloring. */
    boolean isEmpty();

    /** The result, once every step is done. */
    T result();
}
