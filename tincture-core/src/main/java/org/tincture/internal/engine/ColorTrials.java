package org.tincture.internal.engine;

import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.order.OrderedInstance;
import org.tincture.internal.paper.LinearTimeBound;
import org.tincture.internal.random.BitDraws;
import org.tincture.internal.run.Watch;
import org.tincture.internal.schedule.Impossible;
import org.tincture.internal.schedule.Lineup;
import org.tincture.internal.schedule.Patience;
import org.tincture.internal.schedule.Stalled;
import org.tincture.internal.schedule.sampling.SampleScheduler;
import org.tincture.internal.schedule.sampling.Terms;

/** Looks, after a stall, for a small number of colors with which a short run of the first method finishes. */
public final class ColorTrials {
    private static final int HALVINGS = 4;

    private final Instance stalled;
    private final IntFunction<Instance> withColors;
    private final Lineup lineup;
    private final Watch watch;

    /** Without lists one order serves every trial, and on a large graph ordering costs more than a trial. */
    private final @Nullable OrderedInstance sharedOrder;

    /** The function gives the problem with more colors, under the user's lists. */
    public ColorTrials(Instance stalled, IntFunction<Instance> withColors, Lineup lineup, Watch watch) {
        this.stalled = stalled;
        this.withColors = withColors;
        this.lineup = Lineup.only(lineup.first());
        this.watch = watch;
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
            OrderedInstance ordered =
                    sharedOrder != null ? sharedOrder.withColors(k) : Engine.ordered(withColors.apply(k));
            new SampleScheduler(ordered, lineup)
                    .newWorker()
                    .draw(1, BitDraws.seeded(0, k), Terms.of(Patience.TRIAL), watch);
            return true;
        } catch (Stalled | Impossible failed) {
            return false;
        }
    }
}
