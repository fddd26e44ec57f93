package org.tincture.internal.questions;

import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.decompose.Pins;
import org.tincture.internal.method.paper.LinearTimeBound;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.OrderedInstance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.schedule.MethodSet;
import org.tincture.internal.schedule.SampleScheduler;
import org.tincture.internal.schedule.Stalled;
import org.tincture.internal.schedule.WorkBudget;
import org.tincture.internal.util.BitDraws;

/** Looks, after a stall, for a small number of colors with which a short run of the first method finishes. */
public final class ColorTrials {
    private static final int HALVINGS = 4;

    private final Instance stalled;
    private final IntFunction<Instance> withColors;
    private final MethodSet methods;
    private final RunContext context;

    /** Without lists one order serves every trial, and on a large graph ordering costs more than a trial. */
    private final @Nullable OrderedInstance sharedOrder;

    /** The function gives the problem with more colors, under the user's lists. */
    public ColorTrials(Instance stalled, IntFunction<Instance> withColors, MethodSet methods, RunContext context) {
        this.stalled = stalled;
        this.withColors = withColors;
        this.methods = MethodSet.only(methods.first());
        this.context = context;
        sharedOrder = stalled.lists().isFree() ? OrderedInstance.of(stalled) : null;
    }

    public OptionalInt workingColors(int mostColors) {
        int given = stalled.colors();
        long surely = LinearTimeBound.guaranteedColors(stalled.graph().maxDegree());
        int most = (int) Math.min(mostColors, given + surely);
        if (most == given || !anyGains(withColors.apply(given + 1))) {
            return OptionalInt.empty();
        }
        int stalls = given;
        for (long more = 1; stalls < most; more *= 2) {
            int k = (int) Math.min(most, given + more);
            if (finishes(k)) {
                return OptionalInt.of(narrowed(stalls, k));
            }
            stalls = k;
        }
        return OptionalInt.empty();
    }

    /** If every list stays as it was, a trial could succeed only by luck. */
    private boolean anyGains(Instance larger) {
        return IntStream.range(0, larger.size())
                .anyMatch(v -> larger.lists().of(v).allows(larger.colors()));
    }

    private int narrowed(int stalls, int works) {
        int low = stalls;
        int high = works;
        for (int i = 0; i < HALVINGS && high - low > 1; i++) {
            int middle = (low + high) >>> 1;
            if (finishes(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private boolean finishes(int k) {
        try {
            OrderedInstance ordered = sharedOrder != null
                    ? sharedOrder.withColors(k)
                    : OrderedInstance.of(Pins.propagate(withColors.apply(k)));
            new SampleScheduler(ordered, methods).newWorker().draw(1, BitDraws.seeded(0, k), WorkBudget.TRIAL, context);
            return true;
        } catch (Stalled | Impossible failed) {
            return false;
        }
    }
}
