package org.tincture.internal.method.thinning;

import static org.tincture.internal.method.Task.SECOND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.math.Maths;
import org.tincture.internal.method.Account;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.elimination.TableSampler;
import org.tincture.internal.method.trial.SuccessRate;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.BitDraws;
import org.tincture.internal.util.Draws;

/** Thins in rounds, each with larger tables and a longer search for the order. It offers each better result. */
final class ThinningRounds implements Task<Thinning.Tables> {
    private static final double FIRST_LIMIT = 60;
    private static final double GROWTH = 4.2;
    private static final double LAST_LIMIT = 7_000_000;

    /** The annealing that a round gets, for each vertex and each entry that a table may have. */
    private static final double ANNEALING_PER_ENTRY = 200;

    private static final long MOST_ANNEALING = 3 * SECOND;

    /** The first temperature, in mean costs. */
    private static final double HEAT = 0.3;

    /** It is hopeless if even the last round would need e to this power trials. */
    private static final double MOST_LN_TRIALS = 16;

    /** The share of the loss that a good round leaves. */
    private static final double SHARE_PER_ROUND = 0.8;

    private final Instance instance;
    private final Adjacency graph;
    private final double samples;
    private final Draws draws = BitDraws.seeded(3, 0);
    private final EdgeCosts costs;
    private final EdgeDropper dropper;
    private final List<int[]> starts;
    private Task<Thinning.Tables> stage = this::guess;
    private int guessed;
    private double limit = FIRST_LIMIT;
    private long spent;
    private long spentBeforeRound;
    private Thinning.@Nullable Tables best;
    private Account account = Account.of("it was still preparing");

    /** It stops once a further round would cost more than it could save on so many samples. */
    ThinningRounds(Instance instance, double samples) {
        this.instance = instance;
        this.samples = samples;
        graph = instance.graph();
        costs = new EdgeCosts(instance);
        dropper = new EdgeDropper(graph, costs, new TableSizes(graph, instance.colors()));
        starts = new ArrayList<>(OrderAnnealer.FirstOrders.of(graph));
    }

    @Override
    public Report<Thinning.Tables> advance(long work, RunContext context) {
        Report<Thinning.Tables> report = stage.advance(work, context);
        spent += report.work();
        return report;
    }

    private Report<Thinning.Tables> guess(long work, RunContext context) {
        long done = guessed == 0 ? (200L + graph.vertexCount() / 4) * (graph.vertexCount() + graph.edgeCount()) : 0;
        do {
            context.check();
            done += costs.guessAt(guessed++, draws);
        } while (guessed < graph.vertexCount() && done < work);
        stage = guessed < graph.vertexCount() ? stage : this::startRound;
        return going(done);
    }

    private Report<Thinning.Tables> startRound(long work, RunContext context) {
        spentBeforeRound = spent;
        long before = dropper.work();
        long allowed = (long) Math.min(MOST_ANNEALING, ANNEALING_PER_ENTRY * limit * graph.vertexCount());
        double temperature =
                HEAT * Arrays.stream(costs.ofEntry).reduce(0, Double::sum) / Math.max(1, costs.ofEntry.length);
        OrderAnnealer annealer =
                new OrderAnnealer(graph, dropper, draws, starts, Maths.log(limit), temperature, allowed);
        stage = (slice, later) -> anneal(annealer, slice, later);
        return going(dropper.work() - before);
    }

    private Report<Thinning.Tables> anneal(OrderAnnealer annealer, long work, RunContext context) {
        long before = dropper.work();
        while (!annealer.isDone() && dropper.work() - before < work) {
            context.check();
            annealer.move();
        }
        if (!annealer.isDone()) {
            return going(dropper.work() - before);
        }
        starts.add(annealer.best());
        double loss = dropper.loss(annealer.best(), Maths.log(limit), Double.POSITIVE_INFINITY);
        double roundsLeft = Maths.log(LAST_LIMIT / limit) / Maths.log(GROWTH);
        if (loss * Maths.pow(SHARE_PER_ROUND, roundsLeft) > MOST_LN_TRIALS) {
            account = best == null ? new SuccessRate(loss, 0, 0, false).account() : account;
            return endRound(dropper.work() - before, null, true);
        }
        ThinnedGraph cut = ThinnedGraph.of(instance, annealer.best(), dropper::keeps);
        Task<TableSampler> tables = TableSampler.prepare(cut.kept(), cut.order());
        stage = (slice, later) -> build(cut, tables.advance(slice, later));
        return going(dropper.work() - before + 200L * graph.edgeCount());
    }

    private Report<Thinning.Tables> build(ThinnedGraph cut, Report<TableSampler> report) {
        TableSampler tables = report.result();
        if (tables == null) {
            return switch (report.state()) {
                case IMPOSSIBLE -> report.withoutResult();
                case ENDED -> endRound(report.work(), null, true);
                case GOING -> Report.notYet(report.work(), report.forecast(), () -> account);
            };
        }
        ConflictPilot pilot = new ConflictPilot(tables, cut, draws);
        pilot.teach(costs);
        Thinning.Tables thinned = new Thinning.Tables(tables, cut.dropped(), pilot.odds());
        boolean isBetter = best == null || thinned.odds().cost() < best.odds().cost();
        best = isBetter ? thinned : best;
        return endRound(
                report.work() + pilot.work(),
                isBetter ? thinned : null,
                thinned.odds().lnTrials() < 0.3);
    }

    private Report<Thinning.Tables> endRound(long work, Thinning.@Nullable Tables result, boolean isLast) {
        limit *= GROWTH;
        stage = this::startRound;
        double next = GROWTH * (spent + work - spentBeforeRound);
        boolean ends = isLast
                || limit > LAST_LIMIT
                || (best != null && next > samples * best.odds().cost());
        account = best == null ? account : best.odds().account();
        Report.State state = ends ? Report.State.ENDED : Report.State.GOING;
        return new Report<>(state, Math.max(1, work), result, next, () -> account);
    }

    private Report<Thinning.Tables> going(long work) {
        return Report.notYet(Math.max(1, work), Report.UNKNOWN, () -> account);
    }
}
