package org.tincture.internal.thinning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.elimination.sampling.TableSampler;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.random.BitDraws;
import org.tincture.internal.random.Draws;
import org.tincture.internal.run.Watch;
import org.tincture.internal.trial.Odds;

/** Thins in rounds, each with larger tables and a longer search for the order. It offers each better result. */
final class Widening implements Task<Thinned> {
    private static final double FIRST_LIMIT = 60;
    private static final double GROWTH = 4.2;
    private static final double LAST_LIMIT = 7_000_000;

    /** The annealing that a round gets, for each vertex and each entry that a table may have. */
    private static final double ANNEALING_PER_ENTRY = 200;

    private static final long MOST_ANNEALING = 3 * SECOND;

    /** The first temperature, in mean stakes. */
    private static final double HEAT = 0.3;

    /** It is hopeless if even the last round would need e to this power trials. */
    private static final double MOST_LN_TRIALS = 16;

    /** The share of the loss that a good round leaves. */
    private static final double SHARE_PER_ROUND = 0.8;

    private final Instance instance;
    private final Adjacency graph;
    private final double samples;
    private final Draws draws = BitDraws.seeded(3, 0);
    private final Stakes stakes;
    private final Cutter cutter;
    private final List<int[]> starts;
    private Task<Thinned> stage = this::guess;
    private int guessed;
    private double limit = FIRST_LIMIT;
    private long spent;
    private long spentBeforeRound;
    private @Nullable Thinned best;
    private String account = "it was still choosing edges";

    /** It stops once a further round would cost more than it could save on so many samples. */
    Widening(Instance instance, double samples) {
        this.instance = instance;
        this.samples = samples;
        graph = instance.graph();
        stakes = new Stakes(instance);
        cutter = new Cutter(graph, stakes, new TableSizes(graph, instance.colors()));
        starts = new ArrayList<>(FirstOrders.of(graph));
    }

    @Override
    public Report<Thinned> advance(long work, Watch watch) {
        Report<Thinned> report = stage.advance(work, watch);
        spent += report.work();
        return report;
    }

    private Report<Thinned> guess(long work, Watch watch) {
        long done = guessed == 0 ? (200L + graph.vertexCount() / 4) * (graph.vertexCount() + graph.edgeCount()) : 0;
        do {
            watch.check();
            done += stakes.guessAt(guessed++, draws);
        } while (guessed < graph.vertexCount() && done < work);
        stage = guessed < graph.vertexCount() ? stage : this::startRound;
        return going(done);
    }

    private Report<Thinned> startRound(long work, Watch watch) {
        spentBeforeRound = spent;
        long before = cutter.work();
        long allowed = (long) Math.min(MOST_ANNEALING, ANNEALING_PER_ENTRY * limit * graph.vertexCount());
        double temperature = HEAT * Arrays.stream(stakes.ofEntry).average().orElse(0);
        OrderAnnealer annealer =
                new OrderAnnealer(graph, cutter, draws, starts, StrictMath.log(limit), temperature, allowed);
        stage = (slice, later) -> anneal(annealer, slice, later);
        return going(cutter.work() - before);
    }

    private Report<Thinned> anneal(OrderAnnealer annealer, long work, Watch watch) {
        long before = cutter.work();
        while (!annealer.isDone() && cutter.work() - before < work) {
            watch.check();
            annealer.move();
        }
        if (!annealer.isDone()) {
            return going(cutter.work() - before);
        }
        starts.add(annealer.best());
        double loss = cutter.loss(annealer.best(), StrictMath.log(limit), Double.POSITIVE_INFINITY);
        double roundsLeft = StrictMath.log(LAST_LIMIT / limit) / StrictMath.log(GROWTH);
        if (loss * StrictMath.pow(SHARE_PER_ROUND, roundsLeft) > MOST_LN_TRIALS) {
            account = best == null ? new Odds(loss, 0, 0, true).account() : account;
            return endRound(cutter.work() - before, null, true);
        }
        Cut cut = Cut.of(instance, annealer.best(), cutter::keeps);
        Task<TableSampler> tables = TableSampler.prepare(cut.kept(), cut.order());
        stage = (slice, later) -> build(cut, tables.advance(slice, later));
        return going(cutter.work() - before + 200L * graph.edgeCount());
    }

    private Report<Thinned> build(Cut cut, Report<TableSampler> report) {
        TableSampler tables = report.result();
        if (tables == null) {
            return switch (report.state()) {
                case IMPOSSIBLE -> report.withoutResult();
                case ENDED -> endRound(report.work(), null, true);
                case GOING -> Report.notYet(report.work(), report.forecast(), () -> account);
            };
        }
        ConflictPilot pilot = new ConflictPilot(tables, cut, draws);
        pilot.teach(stakes);
        Thinned thinned = new Thinned(tables, cut.dropped(), pilot.odds());
        boolean isBetter = best == null || thinned.odds().cost() < best.odds().cost();
        best = isBetter ? thinned : best;
        return endRound(
                report.work() + pilot.work(),
                isBetter ? thinned : null,
                thinned.odds().lnTrials() < 0.3);
    }

    private Report<Thinned> endRound(long work, @Nullable Thinned result, boolean isLast) {
        limit *= GROWTH;
        stage = this::startRound;
        double next = GROWTH * (spent + work - spentBeforeRound);
        boolean ends = isLast
                || limit > LAST_LIMIT
                || (best != null && next > samples * best.odds().cost());
        if (best != null) {
            account = best.odds().account() + (ends ? "" : " so far; with more time its tables grow");
        }
        Report.State state = ends ? Report.State.ENDED : Report.State.GOING;
        return new Report<>(state, Math.max(1, work), result, next, () -> account);
    }

    private Report<Thinned> going(long work) {
        return Report.notYet(Math.max(1, work), Report.UNKNOWN, () -> account);
    }
}
