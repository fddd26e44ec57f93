package org.tincture.internal.schedule;

import static org.tincture.internal.method.Task.SECOND;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.method.ComponentSample;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.run.Effort;
import org.tincture.internal.run.JdkPlatform;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.BitDraws;
import org.tincture.internal.util.Draws;

/**
 * The cheapest sampler of a component, by sample number. Sample i may use any preparation that costs no more than i
 * samples without it, with i rounded down to a power of two. No seed plays a part. Safe to share between threads.
 */
final class CheapestSamplers {
    /** A little more than a walk down tables takes for each vertex. It does not pay to look for less. */
    private static final double FLOOR_PER_VERTEX = 150;

    private final int vertices;
    private final List<Preparation> preparations;
    private final Slices slices;
    private final List<Choice> byDoubling = new CopyOnWriteArrayList<>();
    private final JdkPlatform.Lock lock = new JdkPlatform.Lock();
    private @Nullable OfferSelector<CostPilot.PricedSampler> selector;
    private int doublingsHeld;

    /** An offer, and all the work that it took to settle on it. */
    private record Choice(Race.Result<CostPilot.PricedSampler> offer, long work) {}

    CheapestSamplers(List<Preparation> preparations, Slices slices, int vertices) {
        this.vertices = vertices;
        this.preparations = preparations;
        this.slices = slices;
    }

    /**
     * The cheapest sampler for a sample from number 2 on. It throws as an {@link OfferSelector} does. Every sample's effort
     * is charged with finding it, whichever sample did that work.
     */
    Race.Result<CostPilot.PricedSampler> of(long number, WorkBudget budget, RunContext context) {
        int doubling = Long.SIZE - 2 - Long.numberOfLeadingZeros(number);
        Choice choice = doubling < byDoubling.size()
                ? byDoubling.get(doubling)
                : lock.holding(context, () -> holdThrough(doubling, budget, context));
        chargeShared(choice.work(), context.effort());
        return choice.offer();
    }

    private Choice holdThrough(int doubling, WorkBudget budget, RunContext context) {
        while (byDoubling.size() <= doubling) {
            // A selector that the clock broke off is not kept. A new one repeats it. Effort runs out between slices.
            OfferSelector<CostPilot.PricedSampler> held = selector != null ? selector : open();
            selector = null;
            RunContext search = context.withCopiedEffort();
            search.effort().spend(held.spent());
            try {
                Race.Result<CostPilot.PricedSampler> best = held.best(Math.scalb(2.0, doublingsHeld), budget, search);
                if (doublingsHeld++ == byDoubling.size()) {
                    byDoubling.add(new Choice(best, held.spent()));
                }
                selector = held;
            } catch (Stalled stalled) {
                selector = stalled.timedOut() && search.effort().left() >= 0 ? null : held;
                chargeShared(held.spent(), context.effort());
                throw stalled;
            }
        }
        return byDoubling.get(doubling);
    }

    /** How far past the limit the work has gone depends on the other samples, so that is not charged. */
    private static void chargeShared(long work, Effort effort) {
        long charged = Math.min(work, Math.max(0, effort.left() + 1));
        effort.spend(charged);
        effort.share(charged);
    }

    private OfferSelector<CostPilot.PricedSampler> open() {
        doublingsHeld = 0;
        Race<CostPilot.PricedSampler> race = new Race<>(slices);
        for (Preparation preparation : preparations) {
            race.enter(preparation.method.name(), new CostPilot(preparation.replay()), preparation.isGuaranteed());
        }
        return new OfferSelector<>(race, CostPilot.PricedSampler::cost, FLOOR_PER_VERTEX * vertices);
    }

    /** One method's offers for a batch. Where a sampler does not know its cost, a pilot with a fixed stream measures it. */
    static final class CostPilot implements Task<CostPilot.PricedSampler> {
        private static final int PILOT_SAMPLES = 64;

        // A costly offer waits for a share of its cost, or it would shut out a method that has no forecast and might be
        // lucky.
        private static final double DOUBTFUL = 30.0 * SECOND;
        private static final int WAITING_RATIO = 16;

        private final Task<Sampler> preparation;
        private long spent;
        private @Nullable Sampler withheld;
        private @Nullable Report<Sampler> ended;
        private @Nullable Pilot pilot;

        /** A sampler, and the mean work of its samples. */
        record PricedSampler(Sampler sampler, double cost) {}

        CostPilot(Task<Sampler> preparation) {
            this.preparation = preparation;
        }

        /** No sample has the number 0, so this stream is none of theirs. */
        static Draws pilotStream() {
            return BitDraws.seeded(0, 0);
        }

        @Override
        public Report<PricedSampler> advance(long work, RunContext context) {
            if (pilot != null) {
                return pilot.advance(work, context);
            }
            Report<Sampler> report = ended != null ? ended.withWork(work) : preparation.advance(work, context);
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
                        report.state(),
                        report.work(),
                        new PricedSampler(offered, cost),
                        report.forecast(),
                        report.account());
            }
            if (report.state() == Report.State.GOING || cost > Race.AGES) {
                return report.withoutResult();
            }
            ended = report;
            return Report.notYet(report.work(), cost, report.account());
        }

        private static final class Pilot implements Task<PricedSampler> {
            private final Sampler sampler;
            private final Sampler.Drawer drawer;
            private final Draws draws = pilotStream();
            private Task<ComponentSample> drawing;
            private long spent;
            private int samples;

            Pilot(Sampler sampler) {
                this.sampler = sampler;
                drawer = sampler.newDrawer();
                drawing = drawer.start(draws);
            }

            @Override
            public Report<PricedSampler> advance(long work, RunContext context) {
                long before = spent;
                Report<ComponentSample> report;
                do {
                    report = drawing.advance(work - (spent - before), context);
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
                PricedSampler offer = new PricedSampler(sampler, (double) spent / samples);
                return samples < PILOT_SAMPLES
                        ? Report.offer(spent - before, offer, Report.UNKNOWN)
                        : Report.done(spent - before, offer);
            }
        }
    }
}
