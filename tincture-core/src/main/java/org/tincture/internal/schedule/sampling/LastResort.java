package org.tincture.internal.schedule.sampling;

import static org.tincture.internal.method.Task.SECOND;

import java.util.List;
import org.tincture.internal.method.Drawn;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.schedule.Impossible;
import org.tincture.internal.schedule.Patience;
import org.tincture.internal.schedule.Race;
import org.tincture.internal.schedule.Slices;
import org.tincture.internal.schedule.Stalled;

/** An approximate method's turn. Its result depends on its work, so it does not race: it runs alone, and last. */
final class LastResort {
    /** Without a timeout, what it may spend on improving its sampler. */
    private static final long MOST_WORK = 36 * SECOND;

    private LastResort() {}

    static Race.Result<Drawn> draw(Preparation preparation, Errand errand) {
        Race<Drawn> alone = new Race<>(Slices.USUAL);
        Sampler sampler = bestSampler(preparation, errand);
        alone.enter(preparation.method.name(), errand.drawerOf(sampler).start(errand.draws()), false);
        return alone.run(Patience.ENDLESS, errand.watch());
    }

    private static Sampler bestSampler(Preparation preparation, Errand errand) {
        Task<Sampler> task = preparation.replay();
        Sampler best = null;
        Report<Sampler> report = Report.notYet(0, Report.UNKNOWN, () -> "");
        long spent = 0;
        try {
            for (int slice = 0; report.state() == Report.State.GOING; slice++) {
                boolean mustStop = errand.terms().hasTimeout()
                        ? best != null
                                && slice >= preparation.slicesDone()
                                && errand.terms().isLate().getAsBoolean()
                        : spent > MOST_WORK;
                if (mustStop) {
                    break;
                }
                report = task.advance(0, errand.watch().silent());
                spent += report.work();
                best = report.result() != null ? report.result() : best;
            }
        } catch (TimeUp timeUp) {
            throw stalled(preparation, report, true);
        }
        if (report.state() == Report.State.IMPOSSIBLE) {
            throw new Impossible(null);
        }
        if (best == null) {
            throw stalled(preparation, report, false);
        }
        return best;
    }

    private static Stalled stalled(Preparation preparation, Report<Sampler> last, boolean timedOut) {
        String account = last.account().get();
        boolean going = last.state() == Report.State.GOING;
        return new Stalled(
                List.of(new Stalled.Attempt(preparation.method.name(), account, going, Report.UNKNOWN)), timedOut);
    }
}
