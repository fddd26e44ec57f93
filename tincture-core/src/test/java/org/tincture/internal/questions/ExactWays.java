package org.tincture.internal.questions;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import org.tincture.internal.method.Marginals.Ratio;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.schedule.WorkBudget;

/** The ways to exact probabilities that a small problem would never reach, since an earlier way answers it. */
public final class ExactWays {
    private ExactWays() {}

    /** The probabilities from a listing, and from ratios of counts. There must be a coloring. */
    public static List<IntFunction<Ratio>> all(Instance instance, Events events) {
        ExactProbabilities exact = new ExactProbabilities(instance, events, RunContext.NONE);
        return List.of(
                exact.fromListing(BigInteger.ONE, Double.POSITIVE_INFINITY),
                exact.fromCounts(exact.count(instance, WorkBudget.USUAL), exact.openEvents(), WorkBudget.USUAL));
    }
}
