package org.tincture.internal.schedule.sampling;

import org.jspecify.annotations.Nullable;
import org.tincture.internal.method.Drawn;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.random.Draws;
import org.tincture.internal.run.Watch;

/** One method's try at one sample: it prepares for as long as that pays, and then draws. */
final class Contestant implements Task<Drawn> {
    /** A sampler that costs this many times its preparation so far says little about the ones to come. */
    private static final int IMPROVING_FACTOR = 30;

    private final Task<Sampler> preparation;
    private final Draws draws;
    private long prepared;
    private @Nullable Sampler sampler;
    private @Nullable Task<Drawn> drawing;

    Contestant(Task<Sampler> preparation, Draws draws) {
        this.preparation = preparation;
        this.draws = draws;
    }

    @Override
    public Report<Drawn> advance(long work, Watch watch) {
        if (drawing != null) {
            return drawing.advance(work, watch);
        }
        Report<Sampler> report = preparation.advance(work, watch);
        prepared += report.work();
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
            Report<Drawn> first = drawing.advance(work, watch);
            return first.withWork(report.work() + first.work());
        }
        return Report.notYet(report.work(), cost, report.account());
    }
}
