package org.tincture.internal.plan;

import org.tincture.internal.graph.ColorArray;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.order.OrderedInstance;
import org.tincture.internal.paper.LinearTimeBound;
import org.tincture.internal.paper.PaperRecycler;
import org.tincture.internal.random.Draws;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.run.Watch;

/** The paper's recycler on a whole instance without lists. */
public final class PaperPlan implements Plan {
    private static final long WORK_PER_POLL = 1 << 20;

    private final OrderedInstance ordered;
    private final Instance instance;
    private final Disproof disproof;
    private final boolean guaranteed;

    public PaperPlan(OrderedInstance ordered) {
        this.ordered = ordered;
        instance = ordered.instance();
        disproof = new Disproof(ordered);
        guaranteed = isGuaranteed(instance);
    }

    /** Whether the expected time on this instance is proved to be linear. */
    static boolean isGuaranteed(Instance instance) {
        return instance.lists().isFree()
                && instance.colors()
                        >= LinearTimeBound.guaranteedColors(instance.graph().maxDegree());
    }

    @Override
    public Worker newWorker() {
        PaperRecycler recycler = new PaperRecycler(instance.graph(), instance.colors());
        return (draws, allowance, watch) -> {
            try {
                return draw(recycler, draws, guaranteed ? Allowance.UNLIMITED : allowance, watch);
            } catch (TimeUp timeUp) {
                throw new Stalled(recycler.mostUnrestricted(), recycler.steps(), true);
            }
        };
    }

    private Sample draw(PaperRecycler recycler, Draws draws, Allowance allowance, Watch watch) {
        recycler.start(draws);
        while (!recycler.run(recycler.work() + WORK_PER_POLL)) {
            int reached = recycler.mostUnrestricted();
            watch.check();
            watch.progress(reached, instance.size());
            if (isPast(Allowance.FIRST, recycler)) {
                disproof.attempt(watch);
            }
            if (isPast(allowance, recycler)) {
                throw new Stalled(reached, recycler.steps(), false);
            }
        }
        ColorArray colors = new ColorArray(instance.size(), instance.colors());
        for (int v = 0; v < instance.size(); v++) {
            colors.set(v, recycler.color(v));
        }
        return new Sample(colors, ordered.position(), Sample.Route.PAPER, recycler.steps(), recycler.repairs());
    }

    private boolean isPast(Allowance allowance, PaperRecycler recycler) {
        long units = ordered.unitsBefore(instance.size());
        return recycler.work() > allowance.limit(units, ordered.unitsBefore(recycler.mostUnrestricted()));
    }
}
