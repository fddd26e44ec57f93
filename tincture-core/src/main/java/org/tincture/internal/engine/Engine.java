package org.tincture.internal.engine;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.graph.Reduction;
import org.tincture.internal.order.OrderedInstance;
import org.tincture.internal.run.Lazy;
import org.tincture.internal.run.Watch;
import org.tincture.internal.schedule.Impossible;
import org.tincture.internal.schedule.Lineup;
import org.tincture.internal.schedule.sampling.SampleScheduler;

/** What the samplers of one problem and lineup share: the scheduler, made on first use, and its idle workers. */
public final class Engine {
    final Instance instance;
    private final Lazy<SampleScheduler> scheduler;
    private final Queue<SampleScheduler.Worker> idle = new ConcurrentLinkedQueue<>();

    public Engine(Instance instance, Lineup lineup) {
        this.instance = instance;
        scheduler = Lazy.kept(watch -> new SampleScheduler(ordered(instance), lineup));
    }

    /** Lends a job a worker, an idle one if it may be reused. */
    public <T> T withWorker(Watch watch, boolean reuse, Function<SampleScheduler.Worker, T> job) {
        SampleScheduler.Worker rested = reuse ? idle.poll() : null;
        SampleScheduler.Worker worker =
                rested != null ? rested : scheduler.get(watch).newWorker();
        T result = job.apply(worker);
        if (reuse) {
            idle.add(worker);
        }
        return result;
    }

    /** The instance with its pins taken out, in the order in which it is drawn. */
    static OrderedInstance ordered(Instance instance) {
        Reduction reduction = Reduction.of(instance);
        if (reduction.obstruction() != null) {
            throw new Impossible(reduction.obstruction());
        }
        return OrderedInstance.of(reduction.instance());
    }
}
