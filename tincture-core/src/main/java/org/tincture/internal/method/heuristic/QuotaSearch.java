package org.tincture.internal.method.heuristic;

import org.jspecify.annotations.Nullable;
import org.tincture.internal.constraint.Wishes;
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
 * Looks for a coloring that keeps the constraints, in runs of growing length. Two kinds take turns, with equal work. One
 * starts from a proper coloring and stays proper, by the chain's moves, whose Kempe chains suit a graph that is hard to
 * color. The other is {@link Annealing} from random colors, which suits tight rules.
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
    private @Nullable Annealing annealing;
    private long step;
    private long sweeps = FIRST_SWEEPS;
    private long workOfRun;

    /** Starts near this assignment, or else from a random proper coloring. */
    QuotaSearch(Instance instance, int @Nullable [] start, Draws draws) {
        this.instance = instance;
        this.draws = draws;
        state = new Assignment(instance);
        moves = new Moves(state, Chance.of(draws));
        properStart = start == null
                ? HeuristicSearch.scattering(instance.withoutConstraints(), draws)
                : HeuristicSearch.mending(instance.withoutConstraints(), start, draws);
    }

    @Override
    public Report<int[]> advance(long work, RunContext context) {
        long spent = 0;
        while (properStart != null || state.faults() > 0) {
            if (spent > work) {
                return Report.notYet(spent, Report.UNKNOWN, () -> Account.of(ACCOUNT));
            }
            context.check();
            if (properStart != null) {
                spent += seek(properStart, Math.max(1, work - spent), context);
            } else {
                spent += annealing == null || annealing.isRunOver() ? cool() : anneal(annealing, work - spent, context);
            }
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
        long work = moves.settle(new ConflictWeights.Geometric(0, factor), step, true);
        workOfRun += work;
        if (step == sweeps && state.faults() > 0) {
            annealing = annealing != null ? annealing : new Annealing(instance, Wishes.NONE, draws);
            annealing.begin(workOfRun);
            step = 0;
            workOfRun = 0;
            sweeps += sweeps / 2;
        }
        return work;
    }

    /** The next proper run starts from what this one has come to, and so gets a new start too. */
    private long anneal(Annealing run, long work, RunContext context) {
        long before = run.work();
        run.advance(work + 1, 0, context);
        if (run.hasReached(0)) {
            state.load(run.best());
        } else if (run.isRunOver()) {
            properStart = HeuristicSearch.mending(instance.withoutConstraints(), run.colors(), draws);
        }
        return run.work() - before;
    }
}
