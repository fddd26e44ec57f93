package org.tincture;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Reduction;
import org.tincture.internal.order.OrderedInstance;
import org.tincture.internal.paper.LinearTimeBound;
import org.tincture.internal.plan.Allowance;
import org.tincture.internal.plan.ContractionPlan;
import org.tincture.internal.plan.Impossible;
import org.tincture.internal.plan.PaperPlan;
import org.tincture.internal.plan.Plan;
import org.tincture.internal.plan.Stalled;
import org.tincture.internal.random.BitDraws;
import org.tincture.internal.run.Watch;

/** Looks, after a stall, for a small number of colors with which a short run of the same recycler finishes. */
final class ColorTrials {
    private static final int HALVINGS = 4;

    private final ColoringProblem problem;
    private final SamplingMethod method;
    private final Watch watch;

    /** Without lists one order serves every trial, and on a large graph ordering costs more than a trial. */
    private final @Nullable OrderedInstance sharedOrder;

    ColorTrials(ColoringProblem problem, SamplingMethod method, Watch watch) {
        this.problem = problem;
        this.method = method;
        this.watch = watch;
        sharedOrder = problem.instance().lists().isFree() ? OrderedInstance.of(problem.instance()) : null;
    }

    OptionalInt workingColors() {
        long surely =
                LinearTimeBound.guaranteedColors(problem.instance().graph().maxDegree());
        int most = (int) Math.min(Limits.maxColors(), problem.colors() + surely);
        int stalls = problem.colors();
        for (long more = 1; stalls < most; more *= 2) {
            int k = (int) Math.min(most, problem.colors() + more);
            if (finishes(k)) {
                return OptionalInt.of(narrowed(stalls, k));
            }
            stalls = k;
        }
        return OptionalInt.empty();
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
        if (sharedOrder != null) {
            return finishes(sharedOrder.withColors(k), k);
        }
        Reduction reduction = problem.withMoreColors(k).reduction();
        return reduction.obstruction() == null && finishes(OrderedInstance.of(reduction.instance()), k);
    }

    private boolean finishes(OrderedInstance ordered, int k) {
        Plan plan = method == SamplingMethod.PAPER ? new PaperPlan(ordered) : ContractionPlan.alone(ordered);
        try {
            plan.newWorker().draw(BitDraws.seeded(0, k), Allowance.TRIAL, watch);
            return true;
        } catch (Stalled | Impossible failed) {
            return false;
        }
    }
}
