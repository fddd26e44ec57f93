package org.tincture.internal.method;

import org.tincture.internal.model.ColorArray;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.Draws;

/**
 * One thread's drawer of a whole ordered instance, block by block; a block is a run of vertices that no edge leaves. A
 * million easy components then cost no more than one large one. It keeps the rules of {@link Sampler.Drawer}.
 */
public interface BlockSampler {
    /** Begins a sample, and returns the new array that it colors. */
    ColorArray start(Draws draws);

    /** Goes on to a later block, and leaves any earlier one that is unfinished for the caller to color. */
    void moveTo(int from, int to);

    /** Colors the block and returns true, or returns false as soon as it proves not to be easy. */
    boolean open(RunContext context);

    /** Works on the block for a slice, easy or not. The result is the array that {@link #start} gave. */
    Report<ColorArray> advance(long work, RunContext context);

    /** The work of this sample so far. */
    long work();

    long steps();

    long repairs();
}
