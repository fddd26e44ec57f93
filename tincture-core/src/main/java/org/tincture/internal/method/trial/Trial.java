package org.tincture.internal.method.trial;

import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.Draws;

/** One thread's independent tries at coloring an instance. */
public interface Trial {
    /** Tries once. Every coloring has the same chance of being the result. */
    boolean attempt(Draws draws);

    /** The result of the attempt that has just succeeded. */
    int[] colors();

    /** Runs once more, and returns the logarithm of a number whose expectation is the count of the colorings. */
    double lnWeight(Draws draws);

    /** Gives a trial that can take long the context to poll from now on. */
    default void polling(RunContext context) {}

    /** The work of all runs so far. */
    long work();
}
