package org.tincture.internal.method.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.chain.move.Assignment;
import org.tincture.internal.method.chain.move.Chance;
import org.tincture.internal.method.chain.move.ConflictWeights;
import org.tincture.internal.method.chain.move.HeatBath;
import org.tincture.internal.method.chain.move.Holders;
import org.tincture.internal.method.chain.move.Moves;
import org.tincture.internal.method.heuristic.HeuristicSearch;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.Parallel;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.Orders;

/**
 * Finds a coloring for each chain, independently and far apart. Most come from annealing a uniform assignment, which
 * tends to end where most colorings are. The others are chosen to end elsewhere if they can, so that a disagreement
 * shows.
 */
final class Starts {
    static final int CHAINS = 8;

    /** The chains from this one on are plainly annealed. Before them are a searched, a lopsided and two remote ones. */
    static final int TYPICAL = 4;

    private static final int LEAST_SWEEPS = 60;
    private static final int MOST_SWEEPS = 1000;
    private static final int MOST_RUNS = 30;
    private static final long ANNEALING_WORK = 10 * Task.MILLISECOND;

    /** What may be spent on annealing again and again, for a remote start or for each sample. */
    private static final long SPARE_WORK = 60 * Task.MILLISECOND;

    private final List<Task<int[]>> finders = new ArrayList<>();
    private final int[][] found = new int[CHAINS][];
    private final long[] spent = new long[CHAINS];
    private final int threads;

    Starts(Instance instance, KeyVertices keys, Supplier<Draws> streams, int threads) {
        this.threads = threads;
        long runs = Math.max(1, Math.min(MOST_RUNS, SPARE_WORK / LEAST_SWEEPS / RoundSettings.sweepsWork(instance)));
        finders.add(HeuristicSearch.scattering(instance, streams.get()));
        finders.add(lopsided(instance, streams.get()));
        ToDoubleFunction<int[]> byOpenColors = colors -> distance(instance, colors, found[0]);
        ToDoubleFunction<int[]> byHeavyPairs = colors -> keys.distance(colors, found[0]);
        finders.add(new Annealing(instance, LEAST_SWEEPS, runs, byOpenColors, streams.get()));
        Draws draws = streams.get();
        finders.add(
                keys.heaviest().length > 1
                        ? new Remotest(() -> new Annealing(instance, LEAST_SWEEPS, 1, colors -> 0, draws), byHeavyPairs)
                        : new Annealing(instance, LEAST_SWEEPS, runs, byOpenColors, draws));
        while (finders.size() < CHAINS) {
            finders.add(annealing(instance, streams.get()));
        }
    }

    static Task<int[]> annealing(Instance instance, Draws draws) {
        long sweeps =
                Math.max(LEAST_SWEEPS, Math.min(MOST_SWEEPS, ANNEALING_WORK / RoundSettings.sweepsWork(instance)));
        return new Annealing(instance, sweeps, 1, colors -> 0, draws);
    }

    private static double distance(Instance instance, int[] first, int[] second) {
        int[] open = Holders.openColors(instance, first);
        int[] other = Holders.openColors(instance, second);
        return (double) IntStream.range(0, open.length)
                .mapToLong(v -> Math.abs(open[v] - other[v]))
                .sum();
    }

    /**
     * Colors with few colors, and then hands the spare ones to the vertices of low degree first. Many such vertices can
     * make that the main phase, and annealing settles the dense part of a graph before it feels them.
     */
    private static Task<int[]> lopsided(Instance instance, Draws draws) {
        Instance plain = instance.withoutConstraints();
        return Task.then(HeuristicSearch.greedy(plain, draws), packed -> {
            Assignment state = new Assignment(plain);
            state.load(packed);
            HeatBath heatBath = new HeatBath(state);
            for (int v : Orders.sortedBy(Orders.shuffled(plain.size(), draws), plain.graph()::degree)) {
                heatBath.redraw(v, Chance.of(draws));
            }
            return HeuristicSearch.mending(instance, state.colors(), draws);
        });
    }

    /** Goes on for about this much work, and returns what it spent. The first gets all of it until it is found. */
    long advance(long work, RunContext context) {
        List<Integer> open = IntStream.range(0, found[0] == null ? 1 : CHAINS)
                .filter(chain -> found[chain] == null)
                .boxed()
                .toList();
        long each = 1 + work / open.size();
        return Parallel.advance(open, threads, each, chain -> {
            Report<int[]> report = finders.get(chain).advance(each, context);
            spent[chain] += report.work();
            if (report.result() != null) {
                found[chain] = report.result();
                finders.set(chain, Task.declined());
            }
            return report.work();
        });
    }

    /** The colorings so far of the chains from this one on. */
    List<int[]> foundFrom(int chain) {
        return Arrays.stream(found, chain, CHAINS).filter(Objects::nonNull).toList();
    }

    /** Once all are found: whether each sample can afford an annealing of its own. */
    boolean isAnnealingCheap() {
        return Arrays.stream(spent, TYPICAL, CHAINS).allMatch(work -> work <= SPARE_WORK);
    }

    /** The most remote of several valid colorings. Before their mending, the remotest would be those that break a rule. */
    private static final class Remotest implements Task<int[]> {
        private final Supplier<Task<int[]>> finders;
        private final ToDoubleFunction<int[]> remoteness;
        private final List<int[]> found = new ArrayList<>();
        private Task<int[]> finder;
        private long total;

        Remotest(Supplier<Task<int[]>> finders, ToDoubleFunction<int[]> remoteness) {
            this.finders = finders;
            this.remoteness = remoteness;
            finder = finders.get();
        }

        @Override
        public Report<int[]> advance(long work, RunContext context) {
            long spent = 0;
            do {
                Report<int[]> report = finder.advance(work - spent, context);
                spent += report.work();
                total += report.work();
                if (report.result() != null) {
                    found.add(report.result());
                    if (found.size() == MOST_RUNS || total > SPARE_WORK) {
                        return Report.done(spent, Collections.max(found, Comparator.comparingDouble(remoteness)));
                    }
                    finder = finders.get();
                }
            } while (spent < work);
            return Report.notYet(spent, Report.UNKNOWN);
        }
    }

    /**
     * Simulated annealing, after which a local search mends the conflicts that are left.
     *
     * <p>Of several runs it keeps the most <em>remote</em>, which differs most from the first coloring found, in its open
     * colors. A phase that holds a tenth of the colorings would often be missed by eight plain starts.
     */
    private static final class Annealing implements Task<int[]> {
        private final Instance instance;
        private final long sweeps;
        private final long runs;
        private final ToDoubleFunction<int[]> remoteness;
        private final Draws draws;
        private @Nullable Moves moves;
        private long step;
        private int[] best = {};
        private double bestScore = -1;
        private @Nullable Task<int[]> mending;

        Annealing(Instance instance, long sweeps, long runs, ToDoubleFunction<int[]> remoteness, Draws draws) {
            this.instance = instance;
            this.sweeps = sweeps;
            this.runs = runs;
            this.remoteness = remoteness;
            this.draws = draws;
        }

        @Override
        public Report<int[]> advance(long work, RunContext context) {
            double firstBeta = Moves.firstBeta(instance);
            long spent = 0;
            while (mending == null && spent < work) {
                context.check();
                moves = moves != null ? moves : new Moves(Assignment.uniform(instance, draws), Chance.of(draws));
                double factor = Moves.factorAt(firstBeta, instance, (step % sweeps + 1.0) / sweeps);
                spent += moves.settle(new ConflictWeights.Geometric(factor), step, false);
                if (++step % sweeps == 0) {
                    keepIfBest(moves.colors());
                    moves = null;
                    mending = step < runs * sweeps ? null : HeuristicSearch.mending(instance, best, draws);
                }
            }
            Report<int[]> report =
                    mending == null ? Report.notYet(0, Report.UNKNOWN) : mending.advance(work - spent, context);
            return report.withWork(spent + report.work());
        }

        private void keepIfBest(int[] colors) {
            double score = remoteness.applyAsDouble(colors);
            best = score > bestScore ? colors : best;
            bestScore = Math.max(score, bestScore);
        }
    }
}
