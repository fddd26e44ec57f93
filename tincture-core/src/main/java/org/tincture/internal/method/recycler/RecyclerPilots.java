package org.tincture.internal.method.recycler;

import org.jspecify.annotations.Nullable;
import org.tincture.internal.method.Account;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.OrderedInstance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.stats.EstimateRequest;

/** The first passes of the recycler's estimate, in slices. They tell whether it is within reach, and at what cost. */
final class RecyclerPilots implements Task<Estimation> {
    /** For the order, and a first pass that meets no trouble. */
    private static final int FIRST_WORK_PER_ITEM = 60;

    private final Instance instance;
    private final EstimateRequest request;
    private @Nullable Estimator estimator;
    private long unspent;
    private long nextPrice;
    private Account stall = Account.NONE;

    /**
     * For an instance that has a vertex, and a color in every list. If the time runs out when there is already an
     * interval, the task ends with an estimation whose run gives that interval at once.
     */
    RecyclerPilots(Instance instance, EstimateRequest request) {
        this.instance = instance;
        this.request = request;
        nextPrice = FIRST_WORK_PER_ITEM * instance.units();
    }

    @Override
    public Report<Estimation> advance(long work, RunContext context) {
        unspent += Math.min(work, Long.MAX_VALUE / 4);
        long spent = 0;
        while (unspent >= nextPrice) {
            if (estimator == null) {
                estimator = new Estimator(OrderedInstance.of(instance), request);
            }
            long before = estimator.work();
            long wasted = 0;
            try {
                if (estimator.warmUp(unspent / nextPrice, context)) {
                    return Report.done(spent + estimator.work() - before, estimator);
                }
                nextPrice = Math.max(1, estimator.workPerPass());
                stall = Account.NONE;
            } catch (PassWorker.Stalled stalled) {
                wasted = Estimator.WORK_PER_UNIT * stalled.work;
                nextPrice = 2 * wasted;
                stall = stalled.account;
            } catch (TimeUp timeUp) {
                if (estimator.givesInterval()) {
                    return Report.done(spent, estimator);
                }
                throw timeUp;
            }
            long price = wasted + estimator.work() - before;
            spent += price;
            unspent = Math.max(0, unspent - price);
        }
        return Report.notYet(spent, forecast(), () -> stall);
    }

    /** After a stall it covers the shortest main run too, all of whose passes may be as slow. */
    private double forecast() {
        if (estimator == null) {
            return Report.UNKNOWN;
        }
        return (double) nextPrice * (stall.isEmpty() ? Estimator.WARM_UP_PASSES : estimator.leastPasses());
    }
}
