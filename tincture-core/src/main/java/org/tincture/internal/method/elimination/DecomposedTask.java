package org.tincture.internal.method.elimination;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.decompose.Decomposition;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.method.Account;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.Meter;
import org.tincture.internal.run.RunContext;

/** Takes an instance apart, runs a task on each component of its core, and puts their results together. */
final class DecomposedTask<P, T> implements Task<T> {
    private static final int PEELING_WORK_PER_ITEM = 40;

    /** Makes the last task from the components and their results. */
    @FunctionalInterface
    interface Assembly<P, T> {
        Task<T> of(Decomposition parts, List<Decomposition.Component> components, List<P> results);
    }

    private final Instance instance;
    private final Meter meter;
    private final Function<Instance, Task<P>> taskOf;
    private final Assembly<P, T> assembly;
    private final List<P> results = new ArrayList<>();
    private Task<T> stage = this::peel;
    private @Nullable Task<P> current;
    private @Nullable Account refusal;
    private long offered;
    private long bytesBefore;
    private int done;

    /** The tasks share the meter. */
    DecomposedTask(Instance instance, Meter meter, Function<Instance, Task<P>> taskOf, Assembly<P, T> assembly) {
        this.instance = instance;
        this.meter = meter;
        this.taskOf = taskOf;
        this.assembly = assembly;
    }

    @Override
    public Report<T> advance(long work, RunContext context) {
        return stage.advance(work, context);
    }

    private Report<T> peel(long work, RunContext context) {
        long price = PEELING_WORK_PER_ITEM * instance.units();
        offered += Math.min(work, Long.MAX_VALUE / 4);
        if (offered < price) {
            return Report.notYet(0, Report.UNKNOWN);
        }
        Decomposition parts;
        try {
            parts = Decomposition.forCounting(instance, context);
        } catch (Impossible proved) {
            return Report.impossible(price);
        }
        List<Decomposition.Component> components = parts.components();
        components.forEach(component -> meter.expectVertices(component.vertices().length));
        return goOn((slice, later) -> solve(parts, components, slice, later), price, offered - price, context);
    }

    /** Goes on past a component that is too wide, since another may have no coloring. */
    private Report<T> solve(
            Decomposition parts, List<Decomposition.Component> components, long work, RunContext context) {
        long spent = 0;
        for (; done < components.size(); done++) {
            if (current == null) {
                bytesBefore = meter.bytesLeft();
                current = taskOf.apply(components.get(done).instance());
            }
            Report<P> report = current.advance(Math.max(0, work - spent), context);
            spent += report.work();
            if (report.state() != Report.State.ENDED) {
                return report.withWork(spent).withoutResult();
            }
            if (report.result() != null) {
                results.add(report.result());
            } else {
                meter.releaseTo(bytesBefore);
                refusal = refusal != null ? refusal : report.account().get();
            }
            current = null;
        }
        return refusal != null
                ? Report.unfit(spent, refusal)
                : goOn(assembly.of(parts, components, results), spent, work - spent, context);
    }

    private Report<T> goOn(Task<T> next, long spent, long left, RunContext context) {
        stage = next;
        Report<T> report = next.advance(Math.max(0, left), context);
        return report.withWork(spent + report.work());
    }
}
