package org.tincture.internal.estimate;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.method.Estimate;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Request;
import org.tincture.internal.order.OrderedInstance;
import org.tincture.internal.parts.Bytes;
import org.tincture.internal.run.Watch;

/**
 * The fresh passes on which an estimate rests. They can be run at once, or in shares on several machines and then added
 * up, with the same result to the last bit.
 */
public final class MainRun {
    private final Crew crew;
    private final Tally tally;
    private final long firstPass;
    private final long passes;

    /** The tally is empty, and associative for so many passes. */
    MainRun(Crew crew, Tally tally, long passes) {
        this.crew = crew;
        this.tally = tally;
        this.passes = passes;
        firstPass = crew.next;
    }

    /** Runs the remaining pilots of an estimation and returns its main run, if it is the recycler's. */
    public static Optional<MainRun> of(Estimation estimation, Watch watch) {
        return estimation instanceof Estimator estimator ? Optional.of(estimator.plan(watch)) : Optional.empty();
    }

    /** Reads what {@link #writePlan} wrote, for a run that will use this many threads if it has to be lengthened. */
    public static MainRun readPlan(ByteBuffer in, int threads) {
        Request request = new Request(in.getDouble(), in.getDouble(), in.getLong(), threads);
        Instance instance = Bytes.readInstance(in);
        Crew crew = new Crew(OrderedInstance.asGiven(instance), request);
        crew.patience = PassPatience.UNLIMITED;
        crew.next = in.getLong();
        return new MainRun(crew, Tally.readBlank(in, instance.size()), in.getLong());
    }

    /** Writes all that the shares have in common. */
    public void writePlan(DataOutput out) throws IOException {
        out.writeDouble(crew.request.error());
        out.writeDouble(crew.request.confidence());
        out.writeLong(crew.request.seed());
        Bytes.writeInstance(out, crew.ordered.instance());
        out.writeLong(firstPass);
        tally.writeBlank(out);
        out.writeLong(passes);
    }

    /**
     * Runs one share, numbered from 1. The watch hears of its passes.
     *
     * @throws Estimation.Abandoned if a pass stalls
     */
    public void runShare(int share, int shares, Watch watch) {
        long from = endOfShare(share - 1, shares);
        long count = endOfShare(share, shares) - from;
        crew.next = firstPass + from;
        crew.skipped = from;
        try {
            crew.run(tally, count, 0, watch);
        } catch (PassStalled stalled) {
            throw stalled.ofEstimation();
        }
    }

    public void writeShare(DataOutput out) throws IOException {
        tally.writeSums(out);
    }

    public void addShare(ByteBuffer in) {
        tally.absorbSums(in);
    }

    /** The estimate, once every share is in. In the rare case that its interval is too wide, more passes are run. */
    public Estimate finish(Watch watch) {
        crew.next = firstPass + tally.passes();
        while (!tally.givesInterval() || crew.estimateFrom(tally).cutShort()) {
            long missing = (long) Math.min(crew.passesNeeded(tally) - tally.passes(), (double) tally.passes());
            crew.run(tally, Math.max(0, missing) + tally.passes() / 32, 0, watch);
        }
        return crew.estimateFrom(tally);
    }

    /** Shares end where blocks do, so that the blocks are the same however the run is split. */
    private long endOfShare(int share, int shares) {
        long blocks = crew.blocksFor(passes);
        return Math.min(passes, (blocks / shares * share + blocks % shares * share / shares) * crew.blockSize);
    }
}
