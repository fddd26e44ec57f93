package org.tincture.internal.method;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.util.Draws;

/**
 * The stream of one sample, for a caller who wants to know what became of it. It counts the bits drawn, and may bring
 * a listener to the recycler. Pilots have streams of their own, so they are neither counted nor heard.
 */
public final class WatchedDraws implements Draws {
    private final Draws source;
    private final @Nullable StepListener listener;
    private long bits;

    public WatchedDraws(Draws source, @Nullable StepListener listener) {
        this.source = source;
        this.listener = listener;
    }

    /** These draws, watched if they are not yet. */
    public static WatchedDraws of(Draws draws) {
        return draws instanceof WatchedDraws watched ? watched : new WatchedDraws(draws, null);
    }

    /** The listener that came with these draws, if one did. */
    public static @Nullable StepListener listenerOf(Draws draws) {
        return draws instanceof WatchedDraws watched ? watched.listener : null;
    }

    /** Tells the listener of these draws, if there is one, as {@link StepListener#enter} does. */
    public static void enter(Draws draws, IntUnaryOperator vertex) {
        StepListener listener = listenerOf(draws);
        if (listener != null) {
            listener.enter(vertex);
        }
    }

    @Override
    public int below(int bound) {
        bits += Integer.SIZE - Integer.numberOfLeadingZeros(bound - 1);
        return source.below(bound);
    }

    /** ⌈log₂ m⌉ for each draw from m values. It depends on the colors, so no choice may depend on it. */
    public long bits() {
        return bits;
    }
}
