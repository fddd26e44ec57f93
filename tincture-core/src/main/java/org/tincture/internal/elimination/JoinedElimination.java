package org.tincture.internal.elimination;

import java.math.BigInteger;
import org.tincture.internal.elimination.joined.JoinedCounter;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Task;

/** Variable elimination over joined partitions: exact counts of narrow planar graphs with many colors. */
public final class JoinedElimination implements Method {
    /** With fewer, there are fewer partitions into colors than into joined blocks. */
    private static final int LEAST_COLORS = 4;

    @Override
    public String name() {
        return "joined";
    }

    @Override
    public Task<BigInteger> count(Instance component) {
        if (component.colors() < LEAST_COLORS || !JoinedCounter.suits(component)) {
            return Task.declined();
        }
        BigInteger colors = BigInteger.valueOf(component.colors());
        return PeeledCount.of(component, (part, meter) -> JoinedCounter.count(part, colors, meter));
    }
}
