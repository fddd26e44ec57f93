package org.tincture;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.tincture.internal.budget.HeapTooSmallException;
import org.tincture.internal.budget.OverBudgetException;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.graph.Reduction;
import org.tincture.internal.order.OrderedInstance;
import org.tincture.internal.plan.ContractionPlan;
import org.tincture.internal.plan.EliminationPlan;
import org.tincture.internal.plan.Impossible;
import org.tincture.internal.plan.PaperPlan;
import org.tincture.internal.plan.Plan;
import org.tincture.internal.plan.Stalled;
import org.tincture.internal.run.Lazy;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.run.Watch;

/** What the samplers of one problem and method share: the plan, made on first use, and its idle workers. */
final class Engine {
    final ColoringProblem problem;
    final SamplingMethod method;

    private final Lazy<Plan> plan = Lazy.kept(this::makePlan);
    private final Queue<Plan.Worker> idle = new ConcurrentLinkedQueue<>();

    Engine(ColoringProblem problem, SamplingMethod method) {
        if (method == SamplingMethod.PAPER && !problem.instance().lists().isFree()) {
            throw new IllegalArgumentException(
                    "the paper's recycler takes no lists; use the auto, contraction or elimination method");
        }
        this.problem = problem;
        this.method = method;
    }

    /** Lends a job a worker, an idle one if it may be reused, and turns the job's failures into the public exceptions. */
    <T> T withWorker(Watch watch, boolean reuse, Function<Plan.Worker, T> job) {
        try {
            Plan.Worker rested = reuse ? idle.poll() : null;
            Plan.Worker worker = rested != null ? rested : plan.get(watch).newWorker();
            T result = job.apply(worker);
            if (reuse) {
                idle.add(worker);
            }
            return result;
        } catch (Impossible impossible) {
            throw Failures.noColoring(problem, impossible.obstruction());
        } catch (Stalled stalled) {
            throw Failures.gaveUp(problem, method, stalled, watch.silent());
        } catch (TimeUp timeUp) {
            throw Failures.timedOut();
        } catch (OverBudgetException tooWide) {
            throw new LimitException(tooWide.getMessage() + "; the auto method may do without elimination");
        } catch (HeapTooSmallException tooSmall) {
            throw new LimitException(String.valueOf(tooSmall.getMessage()));
        }
    }

    private Plan makePlan(Watch watch) {
        Reduction reduction = problem.reduction();
        if (reduction.obstruction() != null) {
            throw Failures.noColoring(problem, reduction.obstruction());
        }
        Instance instance = reduction.instance();
        return switch (method) {
            case AUTO -> ContractionPlan.withFallbacks(OrderedInstance.of(instance));
            case CONTRACTION -> ContractionPlan.alone(OrderedInstance.of(instance));
            case PAPER -> new PaperPlan(OrderedInstance.of(instance));
            case ELIMINATION -> EliminationPlan.of(instance, watch);
        };
    }
}
