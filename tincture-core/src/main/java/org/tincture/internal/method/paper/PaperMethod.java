package org.tincture.internal.method.paper;

import org.tincture.internal.method.ComponentSample;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.RecyclerForecast;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.util.Draws;

/** Samples by the paper's recycler, or by its symmetric form. Neither takes lists. */
public final class PaperMethod implements Method {
    /** The work of one unit of the recycler's own count. */
    private static final int WORK_PER_UNIT = 4;

    private static final long UNITS_PER_POLL = 1 << 20;

    private final boolean isSymmetric;
    private final boolean onlyIfGuaranteed;

    private PaperMethod(boolean isSymmetric, boolean onlyIfGuaranteed) {
        this.isSymmetric = isSymmetric;
        this.onlyIfGuaranteed = onlyIfGuaranteed;
    }

    /** The paper's algorithm. It is in no race, since the symmetric one does better. */
    public static PaperMethod paper() {
        return new PaperMethod(false, false);
    }

    /** In a race it is worth its share only where it is guaranteed: elsewhere the contraction recycler is ahead. */
    public static PaperMethod symmetric() {
        return new PaperMethod(true, true);
    }

    @Override
    public Method alone() {
        return new PaperMethod(isSymmetric, false);
    }

    @Override
    public String name() {
        return isSymmetric ? "symmetric" : "paper";
    }

    @Override
    public boolean isWatchable() {
        return true;
    }

    @Override
    public boolean isGuaranteed(Instance component) {
        int degree = component.graph().maxDegree();
        long enough =
                isSymmetric ? LinearTimeBound.guaranteedColors(degree) : LinearTimeBound.colorsWithoutRelease(degree);
        return component.lists().isFree() && component.colors() >= enough;
    }

    @Override
    public Task<Sampler> prepare(Instance component) {
        boolean applies =
                onlyIfGuaranteed ? isGuaranteed(component) : component.lists().isFree();
        return applies
                ? (work, context) -> Report.done(0, () -> new PaperDrawer(component, isSymmetric))
                : Task.declined();
    }

    private static final class PaperDrawer implements Sampler.Drawer {
        private final PaperRecycler recycler;
        private final RecyclerForecast progressForecast = new RecyclerForecast();
        private final int[] colors;

        PaperDrawer(Instance component, boolean isSymmetric) {
            recycler = isSymmetric
                    ? new SymmetricRecycler(component.graph(), component.colors())
                    : new PaperRecycler(component.graph(), component.colors());
            colors = new int[component.size()];
        }

        @Override
        public Task<ComponentSample> start(Draws draws) {
            recycler.start(draws);
            progressForecast.restart();
            return (work, context) -> {
                long before = recycler.work();
                long limit = before + work / WORK_PER_UNIT;
                while (!recycler.run(Math.min(limit, recycler.work() + UNITS_PER_POLL))) {
                    context.check();
                    if (recycler.work() > limit) {
                        long spent = WORK_PER_UNIT * (recycler.work() - before);
                        return progressForecast.report(spent, recycler.mostUnrestricted(), colors.length);
                    }
                }
                for (int v = 0; v < colors.length; v++) {
                    colors[v] = recycler.color(v);
                }
                ComponentSample drawn = new ComponentSample(colors, recycler.steps(), recycler.repairs(), null);
                return Report.done(WORK_PER_UNIT * (recycler.work() - before), drawn);
            };
        }
    }
}
