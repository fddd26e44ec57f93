package org.tincture.internal.schedule;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.JdkPlatform;
import org.tincture.internal.run.RunContext;

/**
 * One method's preparation for one component. It is done once, and its reports are replayed to every sample. So each
 * sample is charged for it alike, whichever sample did the work. Safe to share between threads.
 */
final class Preparation {
    final Method method;
    private final Instance component;
    private final Slices slices;
    private final List<Report<Sampler>> log = new CopyOnWriteArrayList<>();
    private final JdkPlatform.Lock lock = new JdkPlatform.Lock();
    private @Nullable SlicedTask<Sampler> task;
    private int slicesOfTask;
    private volatile Report<Sampler> latest = Report.notYet(0, Report.UNKNOWN);

    Preparation(Method method, Instance component, Slices slices) {
        this.method = method;
        this.component = component;
        this.slices = slices;
    }

    /** The preparation from its start. Its slices are its own, whatever work it is offered. */
    Task<Sampler> replay() {
        int[] next = {0};
        return (work, context) -> slice(next[0]++, context);
    }

    boolean isGuaranteed() {
        return method.isGuaranteed(component);
    }

    /** How many slices have been done, and so can be replayed at no cost. */
    int slicesDone() {
        return log.size();
    }

    private Report<Sampler> slice(int index, RunContext context) {
        return index < log.size() ? log.get(index) : lock.holding(context, () -> runThrough(index, context));
    }

    private Report<Sampler> runThrough(int index, RunContext context) {
        while (log.size() <= index) {
            // A task that a timeout broke off is not kept. A new one repeats it, and catches up with the log.
            SlicedTask<Sampler> running = task != null ? task : new SlicedTask<>(method.prepare(component), slices);
            slicesOfTask = task != null ? slicesOfTask : 0;
            task = null;
            Report<Sampler> report = running.advance(context);
            task = running;
            if (++slicesOfTask > log.size()) {
                latest = report;
                // Only the latest account is kept, since an earlier one would keep an ended task's tables alive.
                log.add(new Report<>(
                        report.state(),
                        report.work(),
                        report.result(),
                        report.forecast(),
                        () -> latest.account().get()));
            }
        }
        return log.get(index);
    }
}
