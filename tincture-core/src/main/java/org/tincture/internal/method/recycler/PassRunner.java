package org.tincture.internal.method.recycler;

import java.util.function.LongFunction;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.OrderedInstance;
import org.tincture.internal.run.Idle;
import org.tincture.internal.run.Parallel;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.stats.Estimate;
import org.tincture.internal.stats.EstimateRequest;
import org.tincture.internal.stats.IntervalWidth;
import org.tincture.internal.stats.StudentT;
import org.tincture.internal.util.BitDraws;

/**
 * Runs numbered passes on several threads. Each pass has its own random stream, and blocks of them are added up in
 * order. So the threads do not change how a sum is rounded, and a quick pass never overtakes a slow one into a tally.
 */
final class PassRunner {
    private static final int VERTICES_PER_BLOCK = 1 << 15;

    private static final double MOST_PASSES = 1e17;

    final OrderedInstance ordered;
    final EstimateRequest request;
    final VertexRatios ratios;
    final int blockSize;
    PassWorker.Budget budget = PassWorker.Budget.FIRST;

    /** The number of the next pass. */
    long next;

    /** Passes that other machines run, which progress leaves out. */
    long skipped;

    private final Idle<PassWorker> idle = new Idle<>();

    PassRunner(OrderedInstance ordered, EstimateRequest request) {
        this.ordered = ordered;
        this.request = request;
        Instance instance = ordered.instance();
        ratios =
                instance.colors() <= MaskedRatios.MOST_COLORS ? new MaskedRatios(instance) : new HashedRatios(instance);
        blockSize = 1 + VERTICES_PER_BLOCK / instance.size();
    }

    /** Adds the next passes to the tally. Progress counts them, and {@code later} more as still to come. */
    void run(RatioSums tally, long passes, long later, RunContext context) {
        long start = next;
        long end = start + passes;
        LongFunction<RatioSums> job = block -> {
            long from = start + block * blockSize;
            return runBlock(from, Math.min(end, from + blockSize), tally.blank(), context);
        };
        try {
            Parallel.inOrder(0, blocksFor(passes), request.threads(), job, block -> {
                context.charge(Estimator.WORK_PER_UNIT * block.work());
                tally.absorb(block);
                next += block.passes();
                context.progress(next - skipped, end - skipped + later);
            });
        } catch (PassWorker.Stalled stalled) {
            context.effort().spend(Estimator.WORK_PER_UNIT * stalled.work);
            context.effort().check();
            throw stalled;
        }
    }

    long blocksFor(long passes) {
        return (passes + blockSize - 1) / blockSize;
    }

    /** The passes after which the interval should be as narrow as was asked, to judge by this tally. */
    double passesNeeded(RatioSums tally) {
        return Math.min(MOST_PASSES, spread(tally).runsFor(request.target()));
    }

    Estimate estimateFrom(RatioSums tally) {
        double halfWidth = spread(tally).halfWidth(tally.passes());
        return new Estimate(tally.ln(), halfWidth, tally.passes(), halfWidth > request.target());
    }

    private IntervalWidth spread(RatioSums tally) {
        return widthOf(tally, ratios, request);
    }

    static IntervalWidth widthOf(RatioSums tally, VertexRatios ratios, EstimateRequest request) {
        double t = StudentT.criticalValue(request.confidence(), tally.passes() - 1);
        return new IntervalWidth(
                t * Math.sqrt(tally.effectVariance()), request.unseenEvents() * tally.largestEffect(ratios::range));
    }

    private RatioSums runBlock(long from, long to, RatioSums block, RunContext context) {
        PassWorker worker = idle.takeOr(() -> new PassWorker(ordered, ratios, PassWorker.RESTART_WORK));
        for (long pass = from; pass < to; pass++) {
            // Samples have the positive streams.
            worker.run(BitDraws.seeded(request.seed(), ~pass), block, budget, context);
        }
        idle.add(worker);
        return block;
    }
}
