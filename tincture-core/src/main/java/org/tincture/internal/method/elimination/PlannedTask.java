package org.tincture.internal.method.elimination;

import static org.tincture.internal.method.Task.MILLISECOND;
import static org.tincture.internal.method.Task.SECOND;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.method.Account;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.run.HeapTooSmallException;
import org.tincture.internal.run.Meter;
import org.tincture.internal.run.OverBudgetException;
import org.tincture.internal.run.RunContext;

/**
 * Plans, and then fills the tables of the best plan.
 *
 * <p>A plan's forecast assumes that the tables are dense. Where it is poor they get a trial, during which the forecast is
 * unknown, and from then on it is corrected by how the costliest step so far turned out.
 */
final class PlannedTask<T> implements Task<T> {
    private static final long POOR_FORECAST = 3 * SECOND;
    private static final long TRIAL = 150 * MILLISECOND;

    /** The trial of tables that have so far taken under {@link #SPARSE} of their forecast. */
    private static final long LONG_TRIAL = 1250 * MILLISECOND;

    private static final double SPARSE = 0.05;

    /** Tables that fill as forecast, and would take this long, could only run into the limit on memory. */
    private static final double NEVER = 1e7 * SECOND;

    /** A trial cannot get through a component unless it has this much work for each vertex. */
    private static final long LEAST_TRIAL_PER_VERTEX = 10_000;

    private static final int BYTES_PER_VERTEX = 256;

    private final Planner planner;
    private final Function<EliminationTree, Tables<T>> tablesOf;
    private final boolean mayBeSparse;
    private final Meter meter;
    private @Nullable EliminationTree plan;
    private @Nullable Tables<T> tables;
    private long unspent;
    private int step;
    private long spentBeforeTables;
    private long spentBeforeStep;
    private double termsDone;
    private double costliestStep;
    private double actualOverForecast = 1;

    /** Only tables that may be sparse get a trial. The forecast of the others is, if anything, too low. */
    PlannedTask(Planner planner, Function<EliminationTree, Tables<T>> tablesOf, boolean mayBeSparse, Meter meter) {
        this.mayBeSparse = mayBeSparse;
        this.planner = planner;
        this.tablesOf = tablesOf;
        this.meter = meter;
    }

    @Override
    public Report<T> advance(long work, RunContext context) {
        long before = meter.polling(context).spent();
        long until = before + unspent + Math.min(work, Long.MAX_VALUE / 4);
        Report<T> report;
        try {
            report = HeapTooSmallException.guard(() -> proceed(until, context));
        } catch (OverBudgetException tooLarge) {
            report = tooWide();
        }
        unspent = Math.max(0, until - meter.spent());
        return report.withWork(meter.spent() - before);
    }

    private Report<T> proceed(long until, RunContext context) {
        while (plan == null) {
            if (meter.spent() + planner.leastWork() > until) {
                return Report.notYet(0, Report.UNKNOWN);
            }
            if (planner.proceed(context)) {
                plan = planner.best();
                if (plan == null) {
                    return tooWide();
                }
                meter.release((long) BYTES_PER_VERTEX * plan.steps()); // so that size alone is never too much
                spentBeforeTables = meter.spent();
                spentBeforeStep = meter.spent();
            }
        }
        // While they are worked on, only this frame holds the tables. If the heap runs out they are garbage at once.
        Tables<T> filling = tables != null ? tables : tablesOf.apply(plan);
        tables = null;
        while (step < plan.steps()) {
            if (meter.spent() >= until || !filling.proceed(step, until)) {
                double forecast = forecast(plan);
                if (forecast > NEVER && actualOverForecast >= SPARSE && meter.spent() - spentBeforeTables > TRIAL) {
                    return tooWide();
                }
                tables = filling;
                return Report.notYet(0, forecast, this::account);
            }
            if (filling.isEmpty()) {
                return Report.impossible(0);
            }
            finishStep(plan.forecast(step++));
        }
        return Report.done(0, filling.result());
    }

    private void finishStep(double terms) {
        if (terms >= costliestStep) {
            costliestStep = terms;
            actualOverForecast = (meter.spent() - spentBeforeStep) / (Meter.TERM * terms);
        }
        termsDone += terms;
        spentBeforeStep = meter.spent();
        meter.finishVertex();
    }

    private double forecast(EliminationTree chosen) {
        // The first small steps say little about the others.
        double correction = costliestStep * chosen.steps() < chosen.forecast() / 1000 ? 1 : actualOverForecast;
        double left = Meter.TERM * correction * Math.max(0, chosen.forecast() - termsDone);
        long trial = actualOverForecast < SPARSE ? LONG_TRIAL : TRIAL;
        boolean isOnTrial =
                meter.spent() - spentBeforeTables < trial && LEAST_TRIAL_PER_VERTEX * chosen.steps() <= LONG_TRIAL;
        double spentOnStep = (double) (meter.spent() - spentBeforeStep);
        return left > POOR_FORECAST && mayBeSparse && isOnTrial
                ? Report.UNKNOWN
                : Math.max(left - spentOnStep, spentOnStep);
    }

    private Report<T> tooWide() {
        return Report.unfit(0, account());
    }

    private Account account() {
        return Account.of(
                "its tables would be too large; the best order of the vertices that it found has width %d",
                planner.leastWidth());
    }

    /** The tables of one plan, while they are being filled. */
    interface Tables<T> {
        /** Works until a step is done or the meter has spent this much in all. Returns whether the step is done. */
        boolean proceed(int step, long until);

        /** Whether the table of the last step done has no entry, which proves that there is no coloring. */
        boolean isEmpty();

        /** The result, once every step is done. */
        T result();
    }
}
