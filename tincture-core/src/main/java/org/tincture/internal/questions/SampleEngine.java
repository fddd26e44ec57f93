package org.tincture.internal.questions;

import java.util.function.Consumer;
import org.tincture.internal.decompose.Pins;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.OrderedInstance;
import org.tincture.internal.run.Idle;
import org.tincture.internal.run.JdkPlatform;
import org.tincture.internal.run.Lazy;
import org.tincture.internal.run.OrderedBatches;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.schedule.MethodSet;
import org.tincture.internal.schedule.Sample;
import org.tincture.internal.schedule.SampleScheduler;
import org.tincture.internal.schedule.WorkBudget;
import org.tincture.internal.util.BitDraws;
import org.tincture.internal.util.Draws;

/** Draws the numbered samples of one problem, one by one or in batches. It keeps the scheduler and its idle workers. */
public final class SampleEngine {
    /** The vertices and edges in a batch: a few milliseconds of work, beside which a hand-off is nothing. */
    private static final long UNITS_PER_BATCH = 1 << 19;

    private static final long UNITS_PER_SAMPLE = 128;

    /** A worker's buffers, and the samples that it may be ahead by. */
    private static final long BYTES_PER_ITEM_AND_THREAD = 16;

    private static final int MOST_THREADS = 1024;

    public final MethodSet methods;
    private final Instance instance;
    private final Lazy<SampleScheduler> scheduler;
    private final Idle<SampleScheduler.Worker> idle = new Idle<>();

    /** The proofs are as for a {@link SampleScheduler}. */
    public SampleEngine(Instance instance, MethodSet methods, Runnable ownProofs) {
        this.instance = instance;
        this.methods = methods;
        scheduler = Lazy.kept(
                context -> new SampleScheduler(OrderedInstance.of(Pins.propagate(instance)), methods, ownProofs));
    }

    /** Draws one sample, on this thread. It throws as a worker of the {@link SampleScheduler} does. */
    public Sample draw(long number, Draws draws, RunContext context) {
        SampleScheduler.Worker worker = idle.takeOr(() -> scheduler.get(context).newWorker());
        context.check();
        Sample sample = worker.draw(number, draws, WorkBudget.USUAL.unlessLimited(context), context.withOwnEffort());
        idle.add(worker);
        return sample;
    }

    /** Draws the samples with these numbers on several threads, and yields them in order. */
    public OrderedBatches<Sample> batches(long seed, long first, long count, int threads, RunContext context) {
        long thatFit = JdkPlatform.heapBytes() / 4 / (BYTES_PER_ITEM_AND_THREAD * (instance.size() + 1L));
        int usable = (int) Math.min(Math.min(threads, MOST_THREADS), Math.max(1, thatFit));
        long batchSize = Math.min(UNITS_PER_BATCH / (UNITS_PER_SAMPLE + instance.units()), count / (4L * usable));
        long[] drawn = {0};
        return new OrderedBatches<>(first, count, (int) Math.max(1, batchSize), usable, (from, size, results) -> {
            drawBatch(seed, from, size, results, context.silent());
            synchronized (drawn) {
                drawn[0] += size;
                context.progress(drawn[0], count);
            }
        });
    }

    private void drawBatch(long seed, long first, int count, Consumer<Sample> results, RunContext context) {
        if (count == 1) {
            results.accept(draw(first, BitDraws.seeded(seed, first), context));
            return;
        }
        // The collector packs old workers side by side, where two threads would write to the same cache lines. A new
        // one lies in its own thread's memory, and a batch of several samples hardly notices making it.
        SampleScheduler.Worker worker = scheduler.get(context).newWorker();
        WorkBudget budget = WorkBudget.USUAL.unlessLimited(context);
        for (int i = 0; i < count; i++) {
            context.check();
            results.accept(worker.draw(first + i, BitDraws.seeded(seed, first + i), budget, context.withOwnEffort()));
        }
    }
}
