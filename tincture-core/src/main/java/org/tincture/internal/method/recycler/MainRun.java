package org.tincture.internal.method.recycler;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.OrderedInstance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.stats.Estimate;
import org.tincture.internal.stats.EstimateRequest;
import org.tincture.internal.stats.SequentialEstimate;

/**
 * The fresh passes on which an estimate rests. They can be run at once, or in shares on several machines and then added
 * up, with the same result to the last bit.
 */
public final class MainRun implements SequentialEstimate {
    private final PassRunner runner;
    private final RatioSums tally;
    private final long firstPass;
    private final long passes;

    /** The tally is empty, and associative for so many passes. */
    MainRun(PassRunner runner, RatioSums tally, long passes) {
        this.runner = runner;
        this.tally = tally;
        this.passes = passes;
        firstPass = runner.next;
    }

    /** Runs the remaining pilots of an estimation and returns its main run, if it is the recycler's. */
    public static Optional<MainRun> of(Estimation estimation, RunContext context) {
        return estimation instanceof Estimator estimator ? Optional.of(estimator.plan(context)) : Optional.empty();
    }

    /** Reads what {@link #writePlan} wrote, for a run that will use this many threads if it has to be lengthened. */
    public static MainRun readPlan(ByteBuffer in, int threads) {
        EstimateRequest request = new EstimateRequest(in.getDouble(), in.getDouble(), in.getLong(), threads);
        Instance instance = Instance.read(in);
        PassRunner runner = new PassRunner(OrderedInstance.asGiven(instance), request);
        runner.budget = PassWorker.Budget.UNLIMITED;
        runner.next = in.getLong();
        return new MainRun(runner, RatioSums.readBlank(in, instance.size()), in.getLong());
    }

    /** Writes all that the shares have in common. */
    public void writePlan(DataOutput out) throws IOException {
        out.writeDouble(runner.request.error());
        out.writeDouble(runner.request.confidence());
        out.writeLong(runner.request.seed());
        runner.ordered.instance().writeTo(out);
        out.writeLong(firstPass);
        tally.writeBlank(out);
        out.writeLong(passes);
    }

    /**
     * Runs one share, numbered from 1. The context hears of its passes.
     *
     * @throws Estimation.Abandoned if a pass stalls
     */
    public void runShare(int share, int shares, RunContext context) {
        long from = endOfShare(share - 1, shares);
        long count = endOfShare(share, shares) - from;
        runner.next = firstPass + from;
        runner.skipped = from;
        try {
            runner.run(tally, count, 0, context);
        } catch (PassWorker.Stalled stalled) {
            throw stalled.ofEstimation();
        }
    }

    public void writeShare(DataOutput out) throws IOException {
        tally.writeSums(out);
    }

    public void addShare(ByteBuffer in) {
        tally.absorbSums(in);
    }

    /** Once every share is in, more passes are needed only in the rare case that the interval is too wide. */
    @Override
    public boolean extend(RunContext context) {
        if (hasInterval() && !estimate().cutShort()) {
            return false;
        }
        runner.next = firstPass + tally.passes();
        long missing = (long) Math.min(runner.passesNeeded(tally) - tally.passes(), (double) tally.passes());
        runner.run(tally, Math.max(0, missing) + tally.passes() / 32, 0, context);
        return true;
    }

    @Override
    public boolean hasInterval() {
        return tally.givesInterval();
    }

    @Override
    public Estimate estimate() {
        return runner.estimateFrom(tally);
    }

    /** Shares end where blocks do, so that the blocks are the same however the run is split. */
    private long endOfShare(int share, int shares) {
        long blocks = runner.blocksFor(passes);
        return Math.min(passes, (blocks / shares * share + blocks % shares * share / shares) * runner.blockSize);
    }
}
