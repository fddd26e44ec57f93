package org.tincture.internal.schedule.sampling;

import org.jspecify.annotations.Nullable;
import org.tincture.internal.method.Drawn;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.random.BitDraws;
import org.tincture.internal.random.Draws;
import org.tincture.internal.run.Watch;

/** One method's offers for a batch. Where a sampler does not know its cost, a pilot with a fixed stream measures it. */
final class Bidder implements Task<Bidder.Bid> {
    private static final int PILOT_SAMPLES = 64;

    private final Task<Sampler> preparation;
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
        Report<Sampler> report = preparation.advance(work, watch);
        Sampler offered = report.result();
        if (offered != null && Double.isNaN(offered.cost())) {
            pilot = new Pilot(offered);
            return Report.notYet(report.work(), 0, report.account());
        }
        return report.map(sampler -> new Bid(sampler, sampler.cost()));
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
