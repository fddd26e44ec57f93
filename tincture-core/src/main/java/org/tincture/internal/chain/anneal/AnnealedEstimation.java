package org.tincture.internal.chain.anneal;

import org.tincture.internal.graph.Instance;
import org.tincture.internal.method.Estimate;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Request;
import org.tincture.internal.method.StudentT;
import org.tincture.internal.method.Task;
import org.tincture.internal.random.BitDraws;
import org.tincture.internal.run.OrderedBatches;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.run.Watch;

/**
 * Averages fresh runs of a cooling that the pilots have settled. The mean is unbiased. Its interval rests on mixing:
 * colorings that nearly every run misses would show only in a run of great weight, which may not be among these.
 */
final class AnnealedEstimation implements Estimation {
    private static final int LEAST_RUNS = 48;
    private static final int LEAST_RUNS_IN_A_HURRY = 16;

    /** The runs are not trusted if their effective number is less than this part of them. */
    private static final double LEAST_EFFECTIVE_PART = 0.15;

    /** Without a timeout it stops after about this much work, with the interval that it has. */
    private static final double MOST_WORK = 45.0 * Task.SECOND;

    private static final double MOST_RUNS = 1e14;
    private static final long FIRST_STREAM = 0xc4a3L << 48;

    private final Instance instance;
    private final Cooling cooling;
    private final Request request;
    private final double runWork;
    private final double target;
    private final long mostRuns;
    private final long plannedRuns;

    /** The work of a run and the variance of the logarithm of its weight are as the pilots foretell them. */
    AnnealedEstimation(Instance instance, Cooling cooling, Request request, double runWork, double variance) {
        this.instance = instance;
        this.cooling = cooling;
        this.request = request;
        this.runWork = runWork;
        target = StrictMath.log1p(request.error());
        double ratio = StudentT.criticalValue(request.confidence(), LEAST_RUNS) / target;
        double needed = StrictMath.expm1(variance) * ratio * ratio + ratio;
        mostRuns = (long) (request.hasTimeout() ? MOST_RUNS : Math.max(LEAST_RUNS, MOST_WORK / runWork));
        plannedRuns = (long) Math.max(LEAST_RUNS, Math.min((double) mostRuns, needed));
    }

    @Override
    public double cost() {
        return plannedRuns * runWork;
    }

    @Override
    public Estimate run(Watch watch) {
        WeightSums sums = new WeightSums();
        try {
            for (long goal = plannedRuns; sums.runs() < goal; goal = nextGoal(sums)) {
                addRuns(sums, goal, watch);
            }
        } catch (TimeUp timeUp) {
            if (sums.runs() < LEAST_RUNS_IN_A_HURRY || !areEven(sums)) {
                throw timeUp;
            }
        }
        double halfWidth = sums.halfWidth(request.confidence());
        return new Estimate(sums.lnMean(), halfWidth, sums.runs(), halfWidth > target);
    }

    private long nextGoal(WeightSums sums) {
        if (!areEven(sums)) {
            throw new Abandoned("the weights of the annealing runs were too uneven to trust");
        }
        double excess = sums.halfWidth(request.confidence()) / target;
        return excess <= 1 ? sums.runs() : (long) Math.min((double) mostRuns, 1 + 1.1 * excess * excess * sums.runs());
    }

    private static boolean areEven(WeightSums sums) {
        return sums.effectiveRuns() >= LEAST_EFFECTIVE_PART * sums.runs();
    }

    /** The runs are added in order, so a quick one never overtakes a slow one into the mean. */
    private void addRuns(WeightSums sums, long goal, Watch watch) {
        OrderedBatches.Maker<Double> maker = (number, one, results) -> {
            Descent run = new Descent(instance, cooling, BitDraws.seeded(request.seed(), FIRST_STREAM + number));
            run.advance(Long.MAX_VALUE, watch);
            results.accept(run.endedProper() ? run.lnWeight() : Double.NEGATIVE_INFINITY);
        };
        int threads = Math.min(request.threads(), LEAST_RUNS);
        try (OrderedBatches<Double> runs = new OrderedBatches<>(sums.runs(), goal - sums.runs(), 1, threads, maker)) {
            runs.forEachRemaining(lnWeight -> {
                sums.add(lnWeight);
                watch.progress(sums.runs(), goal);
            });
        }
    }
}
