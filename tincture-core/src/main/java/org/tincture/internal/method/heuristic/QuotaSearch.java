package org.tincture.internal.method.heuristic;

import org.jspecify.annotations.Nullable;
import org.tincture.internal.method.Account;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.chain.move.Assignment;
import org.tincture.internal.method.chain.move.Chance;
import org.tincture.internal.method.chain.move.ConflictWeights;
import org.tincture.internal.method.chain.move.Moves;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.Draws;

/**
 * Looks for a coloring that keeps the quotas, by simulated annealing with the chain's moves, in runs of growing length.
 * Two kinds take turns. One trades conflicts against the excess over the quotas, which suits tight quotas. The other
 * starts from a proper coloring and stays proper, which suits a graph that annealing alone cannot color.
 */
final class QuotaSearch implements Task<int[]> {
    private static final String ACCOUNT =
            "a local search found no coloring that keeps the rules, which does not prove that there is none";
    private static final int FIRST_SWEEPS = 10;

    private final Instance instance;
    private final Draws draws;
    private final Assignment state;
    private final Moves moves;
    private @Nullable Task<int[]> properStart;
    private boolean staysProper;
    private long step;
    private long sweeps = FIRST_SWEEPS;

    /** Starts from this assignment, or else from a random proper coloring. */
    QuotaSearch(Instance instance, int @Nullable [] start, Draws draws) {
        this.instance = instance;
        this.draws = draws;
        state = new Assignment(instance);
        moves = new Moves(state, Chance.of(draws));
        staysProper = start == null;
        if (start == null) {
            properStart = HeuristicSearch.scattering(instance.withoutConstraints(), draws);
        } else {
            state.load(start);
        }
    }

    @Override
    public Report<int[]> advance(long work, RunContext context) {
        long spent = 0;
        while (properStart != null || state.faults() > 0) {
            if (spent > work) {
                return Report.notYet(spent, Report.UNKNOWN, () -> Account.of(ACCOUNT));
            }
            context.check();
            spent += properStart == null ? cool() : seek(properStart, Math.max(1, work - spent), context);
        }
        return Report.done(spent, state.colors());
    }

    private long seek(Task<int[]> finder, long work, RunContext context) {
        Report<int[]> report = finder.advance(work, context);
        if (report.result() != null) {
            state.load(report.result());
            properStart = null;
        }
        return report.work();
    }

    /** The first run stays near its start. A longer one begins warmer, so that it can leave a phase where nothing fits. */
    private long cool() {
        double firstBeta = Math.max(2.0 * FIRST_SWEEPS / sweeps, Moves.firstBeta(instance));
        double factor = Moves.factorAt(firstBeta, instance, ++step / (double) sweeps);
        ConflictWeights.Geometric weights = new ConflictWeights.Geometric(staysProper ? 0 : factor, factor);
        long work = moves.settle(weights, step, state.conflicts() <= Moves.FEW_CONFLICTS);
        if (step == sweeps && state.faults() > 0) {
            step = 0;
            sweeps += sweeps / 2;
            staysProper = !staysProper;
            properStart =
                    staysProper ? HeuristicSearch.mending(instance.withoutConstraints(), state.colors(), draws) : null;
        }
        return work;
    }
}
