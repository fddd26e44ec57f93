package org.tincture.internal.schedule.sampling;

import static org.tincture.internal.method.Task.SECOND;

import org.jspecify.annotations.Nullable;
import org.tincture.internal.method.Drawn;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.random.BitDraws;
import org.tincture.internal.random.Draws;
import org.tincture.internal.run.Watch;
import org.tincture.internal.schedule.Race;

/** One method's offers for a batch. Where a sampler does not know its cost, a pilot with a fixed stream measures it. */
final class Bidder implements Task<Bidder.Bid> {
    private static final int PILOT_SAMPLES = 64;

    // A costly bid waits for a share of its cost, or it would shut out a method that has no forecast and might be
    // lucky.
    private static final double DOUBTFUL = 30.0 * SECOND;
    private static final int WAITING_RATIO = 16;

    private final Task<Sampler> preparation;
    private long spent;
    private @Nullable Sampler withheld;
    private @Nullable Report<Sampler> ended;
    private @Nullable Pilot pilot;

    /** A sampler, and the mean work of its samples. */
    record Bid(Sampler sampler, double cost) {}

    Bidder(Task<Sampler> preparation) {
        this.preparation = preparation;
    }

    /** No sample has the number 0, so this stream is none of theirs. */
    static Draws pilotStream() {
        return BitDraws.seeded(0, 0);
    }

    @Override
    public Report<Bid> advance(long work, Watch watch) {
        if (pilot != null) {
            return pilot.advance(work, watch);
        }
        Report<Sampler> report = ended != null ? ended.withWork(work) : preparation.advance(work, watch);
        spent += report.work();
        Sampler offered = report.result() != null ? report.result() : withheld;
        if (offered == null || report.state() == Report.State.IMPOSSIBLE) {
            return report.withoutResult();
        }
        double cost = offered.cost();
        if (Double.isNaN(cost)) {
            pilot = new Pilot(offered);
            return Report.notYet(report.work(), 0, report.account());
        }
        withheld = cost > DOUBTFUL && cost > (double) WAITING_RATIO * spent ? offered : null;
        if (withheld == null) {
            return new Report<>(
                    report.state(), report.work(), new Bid(offered, cost), report.forecast(), report.account());
        }
        if (report.state() == Report.State.GOING || cost > Race.AGES) {
            return report.withoutResult();
        }
        ended = report;
        return Report.notYet(report.work(), cost, report.account());
    }

    private static final class Pilot implements Task<Bid> {
        private final Sampler sampler;
        private final Sampler.Drawer drawer;
        private final Draws draws = pilotStream();
        private Task<Drawn> drawing;
        private long spent;
        private int samples;

        Pilot(Sampler sampler) {
            this.sampler = sampler;
            drawer = sampler.newDrawer();
            drawing = drawer.start(draws);
        }

        @Override
        public Report<Bid> advance(long work, Watch watch) {
            long before = spent;
            Report<Drawn> report;
            do {
                report = drawing.advance(work - (spent - before), watch);
                spent += report.work();
                if (report.result() != null) {
                    samples++;
                    drawing = drawer.start(draws);
                }
            } while (report.result() != null && samples < PILOT_SAMPLES && spent - before < work);
            if (samples == 0 || (report.result() == null && report.state() != Report.State.GOING)) {
                return report.withWork(spent - before).withoutResult();
            }
            // A first figure may be luck, so the pilot goes on as the batch grows.
            Bid bid = new Bid(sampler, (double) spent / samples);
            return samples < PILOT_SAMPLES
                    ? Report.offer(spent - before, bid, Report.UNKNOWN)
                    : Report.done(spent - before, bid);
        }
    }
}
