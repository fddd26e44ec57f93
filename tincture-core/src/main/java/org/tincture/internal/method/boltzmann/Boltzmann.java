package org.tincture.internal.method.boltzmann;

import org.tincture.internal.method.ComponentSample;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.trial.Proposal;
import org.tincture.internal.model.Instance;
import org.tincture.internal.stats.EstimateRequest;
import org.tincture.internal.util.BitDraws;

/**
 * For many colors that each take a few vertices. It draws what each color takes independently, with no table, and starts again
 * unless the totals come out right and every other rule holds. {@link BoltzmannTrials} says why that is exact.
 */
public final class Boltzmann implements Method {
    /** With fewer colors, the tables of dealing are quicker. */
    private static final int LEAST_COLORS = 32;

    /** It keeps a few numbers for each color. */
    private static final int MOST_COLORS = 20_000_000;

    private static final int BITS = 24;
    private static final int HEAD_START_PER_UNIT = 2000;

    private final boolean takesAll;

    /** In a race it takes only problems that have constraints and many colors. */
    public Boltzmann() {
        this(false);
    }

    private Boltzmann(boolean takesAll) {
        this.takesAll = takesAll;
    }

    @Override
    public Method alone() {
        return new Boltzmann(true);
    }

    @Override
    public String name() {
        return "boltzmann";
    }

    @Override
    public boolean accepts(Instance instance) {
        return takesAll || (instance.hasConstraints() && instance.colors() >= LEAST_COLORS);
    }

    @Override
    public long headStart(Instance component) {
        return HEAD_START_PER_UNIT * (long) component.size();
    }

    @Override
    public Task<Sampler> prepare(Instance component) {
        return Proposal.samplers(setup(component));
    }

    @Override
    public Task<Estimation> estimate(Instance instance, EstimateRequest request) {
        return Task.then(setup(instance), trials -> trials.pilot(request));
    }

    @Override
    public Task<int[]> find(Instance component) {
        return Task.then(
                        setup(component), trials -> trials.sampler().newDrawer().start(BitDraws.seeded(0, 0)))
                .map(ComponentSample::colors);
    }

    private static Task<Proposal> setup(Instance instance) {
        return instance.colors() > MOST_COLORS
                ? (work, context) -> Report.unfit(0, "there are too many colors for it")
                : new Setup(instance, BITS);
    }
}
