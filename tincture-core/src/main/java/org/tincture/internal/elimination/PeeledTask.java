package org.tincture.internal.elimination;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.budget.Meter;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.peeling.Core;
import org.tincture.internal.peeling.Peeling;
import org.tincture.internal.run.Watch;

/** Peels an instance, runs a task on each component that is left, and puts their results together. */
final class PeeledTask<P, T> implements Task<T> {
    private static final int PEELING_WORK_PER_ITEM = 40;

    /** Makes the last task from the results for the components, whose vertices are given in the same order. */
    @FunctionalInterface
    interface Assembly<P, T> {
        Task<T> of(Peeling peeling, List<int[]> places, List<P> parts);
    }

    private final Instance instance;
    private final Meter meter;
    private final Function<Instance, Task<P>> taskOf;
    private final Assembly<P, T> assembly;
    private Task<T> stage = this::peel;
    private long offered;

    /** The tasks share the meter. */
    PeeledTask(Instance instance, Meter meter, Function<Instance, Task<P>> taskOf, Assembly<P, T> assembly) {
        this.instance = instance;
        this.meter = meter;
        this.taskOf = taskOf;
        this.assembly = assembly;
    }

    @Override
    public Report<T> advance(long work, Watch watch) {
        return stage.advance(work, watch);
    }

    private Report<T> peel(long work, Watch watch) {
        long price = PEELING_WORK_PER_ITEM
                * ((long) instance.size() + instance.graph().edgeCount());
        offered += Math.min(work, Long.MAX_VALUE / 4);
        if (offered < price) {
            return Report.notYet(0, Report.UNKNOWN, () -> "");
        }
        Peeling peeling = new Peeling(instance, watch);
        if (peeling.provesNone()) {
            return Report.impossible(price);
        }
        return goOn(new Components(peeling), price, offered - price, watch);
    }

    private Report<T> goOn(Task<T> next, long spent, long left, Watch watch) {
        stage = next;
        Report<T> report = next.advance(Math.max(0, left), watch);
        return report.withWork(spent + report.work());
    }

    private final class Components implements Task<T> {
        private final Peeling peeling;
        private final Core core;
        private final List<P> parts = new ArrayList<>();
        private @Nullable Task<P> current;
        private @Nullable String refusal;
        private long bytesBefore;
        private int done;

        Components(Peeling peeling) {
            this.peeling = peeling;
            core = new Core(instance, peeling.core());
            meter.expectVertices(core.size());
        }

        /** Goes on past a component that is too wide, since another may have no coloring. */
        @Override
        public Report<T> advance(long work, Watch watch) {
            long spent = 0;
            for (; done < core.components().size(); done++) {
                if (current == null) {
                    bytesBefore = meter.bytesLeft();
                    current = taskOf.apply(core.induced(core.components().get(done)));
                }
                Report<P> report = current.advance(Math.max(0, work - spent), watch);
                spent += report.work();
                if (report.state() != Report.State.ENDED) {
                    return new Report<>(report.state(), spent, null, report.forecast(), report.account());
                }
                if (report.result() != null) {
                    parts.add(report.result());
                } else {
                    meter.releaseTo(bytesBefore);
                    refusal = refusal != null ? refusal : report.account().get();
                }
                current = null;
            }
            return refusal != null
                    ? Report.unfit(spent, refusal)
                    : goOn(assembly.of(peeling, core.components(), parts), spent, work - spent, watch);
        }
    }
}
