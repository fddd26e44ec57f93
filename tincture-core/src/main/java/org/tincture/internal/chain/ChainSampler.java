package org.tincture.internal.chain;

import java.util.List;
import org.tincture.internal.chain.move.Chance;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.method.Drawn;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.random.Draws;

/**
 * A sample continues one of the chains with its own stream, for a number of rounds that is fixed beforehand, and then
 * renames interchangeable colors at random.
 *
 * @param states where the chains stood
 * @param passed whether they had passed the check for mixing
 */
record ChainSampler(Instance instance, ColorClasses classes, List<int[]> states, Pace pace, long rounds, boolean passed)
        implements Sampler {
    @Override
    public Drawer newDrawer() {
        return this::start;
    }

    private Task<Drawn> start(Draws draws) {
        Walker walker = new Walker(instance, states.get(draws.below(states.size())), pace, Chance.of(draws));
        walker.plan(pace, rounds, null);
        return (work, watch) -> {
            long spent = walker.advance(work, watch);
            if (!walker.hasArrived()) {
                return Report.notYet(spent, (double) walker.roundsLeft() * pace.roundWork(), () -> "");
            }
            Drawn.Mixing mixing = new Drawn.Mixing(passed, rounds * pace.visits());
            return Report.done(spent, new Drawn(classes.renamed(walker.colors(), draws), 0, 0, mixing));
        };
    }
}
