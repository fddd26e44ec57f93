package org.tincture.internal.schedule.counting;

import org.jspecify.annotations.Nullable;
import org.tincture.internal.method.Estimate;
import org.tincture.internal.peeling.Factors;

/**
 * A count: the product of the factors and, if there is one, the estimate.
 *
 * @param method the one that did the hardest part; null if a short argument left nothing to do
 * @param approximate whether the estimate is the approximate method's
 */
public record Counted(
        Factors factors,
        @Nullable Estimate estimate,
        @Nullable String method,
        boolean approximate) {}
