package org.tincture.internal.schedule;

import static org.tincture.internal.method.Task.MILLISECOND;
import static org.tincture.internal.method.Task.SECOND;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.method.Account;
import org.tincture.internal.method.ComponentSample;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.Effort;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.util.Draws;

/**
 * Draws one connected component. The first sample is a race of all methods. A later one asks the cheapest sampler, and races
 * only if that takes far too long. Safe to share between threads.
 */
final class ComponentScheduler {
    /** A sampler whose tries are independent passes this many times its cost once in 10^7 samples. */
    private static final int MOST_COSTS = 16;

    private final Instance component;
    private final Slices slices;
    private final List<Preparation> preparations;
    private final CheapestSamplers cheapestSamplers;
    private final @Nullable Preparation fallback;

    /** Until then, the exact methods may not use up a timeout that the fallback needs. */
    private volatile boolean wasDrawnExactly;

    ComponentScheduler(Instance component, MethodSet methods) {
        this.component = component;
        slices = methods.slices();
        preparations = methods.exact().stream()
                .filter(method -> method.accepts(component))
                .map(method -> new Preparation(method, component, slices))
                .toList();
        cheapestSamplers = new CheapestSamplers(preparations, slices, component.size());
        Method approximate = methods.approximate();
        fallback = approximate == null || !approximate.accepts(component)
                ? null
                : new Preparation(approximate, component, slices);
    }

    Race.Result<ComponentSample> draw(SampleContext request) {
        if (fallback == null) {
            return drawExactly(request, request.budget());
        }
        List<Stalled.Attempt> exact;
        try {
            Race.Result<ComponentSample> drawn = drawExactly(request.forExactTurn(wasDrawnExactly), WorkBudget.SHORT);
            wasDrawnExactly = true;
            return drawn;
        } catch (Stalled stalled) {
            exact = stalled.attempts();
        } catch (TimeUp turnIsOver) {
            exact = List.of();
        }
        try {
            return ApproximateFallback.draw(fallback, request);
        } catch (Stalled approximate) {
            throw approximate.after(exact);
        }
    }

    private Race.Result<ComponentSample> drawExactly(SampleContext request, WorkBudget unscaled) {
        WorkBudget budget = unscaled.scaledTo(component);
        Race.Result<ComponentSample> drawn = request.number() != 1 ? askCheapest(request, budget) : null;
        return drawn != null ? drawn : race(request, budget);
    }

    private Race.@Nullable Result<ComponentSample> askCheapest(SampleContext request, WorkBudget budget) {
        Race.Result<CheapestSamplers.CostPilot.PricedSampler> cheapestSampler =
                cheapestSamplers.of(Math.max(2, request.number()), budget, request.run());
        Effort effort = request.run().effort();
        effort.check();
        Task<ComponentSample> drawing =
                request.drawerOf(cheapestSampler.value().sampler()).start(request.draws());
        long allowed = (long) (MOST_COSTS * cheapestSampler.value().cost()) + MILLISECOND;
        Report<ComponentSample> report = drawing.advance(
                Math.min(allowed, effort.left() + 1), request.run().silent().uncounted());
        effort.spend(report.work());
        request.charge().accept(report.work());
        ComponentSample drawn = report.result();
        return drawn == null ? null : new Race.Result<>(cheapestSampler.method(), drawn);
    }

    private Race.Result<ComponentSample> race(SampleContext request, WorkBudget budget) {
        Race<ComponentSample> race = new Race<>(slices);
        List<SampleAttempt> attempts = new ArrayList<>();
        for (Preparation preparation : preparations) {
            SampleAttempt attempt = new SampleAttempt(preparation.replay(), request.draws());
            attempts.add(attempt);
            race.enter(
                    preparation.method.name(),
                    attempt,
                    preparation.isGuaranteed(),
                    preparation.method.headStart(component));
        }
        try {
            Race.Result<ComponentSample> drawn = race.run(budget, request.run());
            request.charge().accept(race.spent());
            return drawn;
        } finally {
            attempts.forEach(attempt -> request.run().effort().share(attempt.prepared));
        }
    }

    /** One method's try at one sample: it prepares for as long as that pays, and then draws. */
    private static final class SampleAttempt implements Task<ComponentSample> {
        /** A sampler that costs this many times its preparation so far says little about the ones to come. */
        private static final int IMPROVING_FACTOR = 30;

        /** A cost may be a guess. Once a draw has taken this many times as much, preparing gets another turn. */
        private static final int OVERDUE_FACTOR = 3;

        private final Task<Sampler> preparation;
        private final Draws draws;
        private long prepared;
        private long drawn;
        private boolean mayImprove;
        private double toImprove = Report.UNKNOWN;
        private @Nullable Sampler sampler;
        private @Nullable Task<ComponentSample> drawing;

        SampleAttempt(Task<Sampler> preparation, Draws draws) {
            this.preparation = preparation;
            this.draws = draws;
        }

        @Override
        public Report<ComponentSample> advance(long work, RunContext context) {
            boolean isOverdue = mayImprove
                    && sampler != null
                    && drawn > OVERDUE_FACTOR * sampler.cost()
                    && prepared < OVERDUE_FACTOR * drawn;
            if (drawing != null && !isOverdue) {
                Report<ComponentSample> report = drawing.advance(work, context);
                drawn += report.work();
                boolean isLost = report.state() == Report.State.GOING && Double.isNaN(report.forecast());
                return isLost && mayImprove ? Report.notYet(report.work(), toImprove, report.account()) : report;
            }
            Report<Sampler> report = preparation.advance(work, context);
            prepared += report.work();
            mayImprove = report.state() == Report.State.GOING;
            toImprove = report.forecast();
            if (drawing != null && report.result() == null && report.state() != Report.State.IMPOSSIBLE) {
                return Report.notYet(report.work(), mayImprove ? report.forecast() : Report.UNKNOWN, report.account());
            }
            drawing = null;
            drawn = 0;
            sampler = report.result() != null ? report.result() : sampler;
            if (sampler == null || report.state() == Report.State.IMPOSSIBLE) {
                return report.withoutResult();
            }
            double cost = sampler.cost();
            double forBetter = prepared + (Double.isNaN(report.forecast()) ? 0 : report.forecast());
            if (report.state() == Report.State.GOING && 2 * forBetter < cost) {
                double forecast = cost < (double) IMPROVING_FACTOR * prepared ? cost : Report.UNKNOWN;
                return Report.notYet(report.work(), forecast, report.account());
            }
            drawing = sampler.newDrawer().start(draws);
            if (Double.isNaN(cost)) {
                // Most often a walk down finished tables, which should not wait for the others' turns.
                Report<ComponentSample> first = drawing.advance(work, context);
                return first.withWork(report.work() + first.work());
            }
            return Report.notYet(report.work(), cost, report.account());
        }
    }

    /** An approximate method's turn. Its result depends on its work, so it does not race: it runs alone, and last. */
    private static final class ApproximateFallback {
        /** Without a limit, what it may spend on improving its sampler. */
        private static final long MOST_WORK = 36 * SECOND;

        /** With one, the share of it after which it settles for what it has. */
        private static final double LATE = 0.7;

        private ApproximateFallback() {}

        static Race.Result<ComponentSample> draw(Preparation preparation, SampleContext request) {
            Race<ComponentSample> alone = new Race<>(Slices.USUAL);
            Sampler sampler = bestSampler(preparation, request.run());
            alone.enter(preparation.method.name(), request.drawerOf(sampler).start(request.draws()), false);
            return alone.run(WorkBudget.ENDLESS, request.run());
        }

        private static Sampler bestSampler(Preparation preparation, RunContext run) {
            Task<Sampler> task = preparation.replay();
            Sampler best = null;
            Report<Sampler> report = Report.notYet(0, Report.UNKNOWN);
            long spent = 0;
            try {
                for (int slice = 0; report.state() == Report.State.GOING; slice++) {
                    // Slices that are done take no time, but every sample is charged their work.
                    boolean isLate =
                            run.effort().isPast(LATE) || (slice >= preparation.slicesDone() && run.isClockPast(LATE));
                    if (run.isLimited() ? best != null && isLate : spent > MOST_WORK) {
                        break;
                    }
                    run.effort().check();
                    report = task.advance(0, run.silent().uncounted());
                    spent += report.work();
                    run.effort().spend(report.work());
                    run.effort().share(report.work());
                    best = report.result() != null ? report.result() : best;
                }
            } catch (TimeUp timeUp) {
                throw stalled(preparation, report, true);
            }
            if (report.state() == Report.State.IMPOSSIBLE) {
                throw Impossible.counted(null);
            }
            if (best == null) {
                throw stalled(preparation, report, false);
            }
            return best;
        }

        private static Stalled stalled(Preparation preparation, Report<Sampler> last, boolean timedOut) {
            Account account = last.account().get();
            boolean going = last.state() == Report.State.GOING;
            return new Stalled(
                    List.of(new Stalled.Attempt(preparation.method.name(), account, going, Report.UNKNOWN)), timedOut);
        }
    }
}
