package org.tincture.internal.method.chain;

import static org.tincture.internal.method.Task.MILLISECOND;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.decompose.ColorClasses;
import org.tincture.internal.method.Account;
import org.tincture.internal.method.ComponentSample;
import org.tincture.internal.method.ComponentSample.Diagnostics;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.chain.move.Chance;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.BitDraws;
import org.tincture.internal.util.Draws;

/**
 * Finds the starts, and then lengthens the blocks between draws until some move schedule passes the check for mixing.
 * Meanwhile it offers samplers that say that they have not passed, and that start from annealed colorings.
 */
final class ChainPreparation implements Task<Sampler> {
    /** Short blocks are cheap, and one that is longer than the check needs helps with what the check cannot see. */
    private static final long LEAST_BLOCK_WORK = MILLISECOND / 20;

    private static final long UNPASSED_SAMPLE_WORK = 20 * MILLISECOND;

    /** Far from the streams of samples and of other methods. */
    private static final long FIRST_STREAM = 0xc4a1L << 48;

    private static final String NO_START =
            "a local search found no coloring to start from, which does not prove that there is none";

    private final Instance instance;
    private final long seed;
    private final int threads;
    private final KeyVertices keys;
    private final Starts starts;
    private final ColorClasses classes;
    private final List<ChainRunner> chains = new ArrayList<>();
    private final List<MixingTrial> trials = new ArrayList<>();
    private long streams;
    private long blockWork;
    private int turn;

    /**
     * The statistics on which the chains have plainly disagreed in some try, and those of the heaviest vertices, whose
     * disagreement a burn-in can end before any try sees it.
     */
    private final BitSet suspects = new BitSet();

    /** Null unless the latest try has passed. */
    private @Nullable Escapes escapes;

    ChainPreparation(Instance instance, long seed, int threads) {
        this.instance = instance;
        this.seed = seed;
        this.threads = threads;
        classes = new ColorClasses(instance);
        keys = new KeyVertices(instance);
        starts = new Starts(instance, keys, this::newStream, threads);
    }

    @Override
    public Report<Sampler> advance(long work, RunContext context) {
        if (starts.foundFrom(0).size() < Starts.CHAINS) {
            long spent = starts.advance(work, context);
            List<int[]> typical = starts.foundFrom(Starts.TYPICAL);
            List<int[]> best = typical.isEmpty() ? starts.foundFrom(0) : typical;
            return best.isEmpty()
                    ? Report.notYet(spent, Report.UNKNOWN, () -> Account.of(NO_START))
                    : offer(
                            spent,
                            best,
                            RoundSettings.guessed(RoundSettings.MoveSchedule.SWEEPING, instance),
                            Diagnostics.NONE);
        }
        long spent = chains.isEmpty() ? setOut(context) : 0;
        do {
            MixingTrial trial = trials.get(turn);
            spent += escapes != null
                    ? escapes.advance(work - spent, threads, context)
                    : trial.advance(work - spent, context);
            if (escapes == null && trial.isOver() && trial.verdict().passed()) {
                escapes = escapesAfter(trial);
            }
            if (escapes != null && escapes.isOver()) {
                if (escapes.stuck().isEmpty()) {
                    return Report.done(spent, passed(trial, escapes));
                }
                trial.fail(escapes.stuck());
                escapes = null;
            }
            if (escapes == null && trial.isOver()) {
                trial.check().stuck().forEach(suspects::set);
                beginNext();
                Diagnostics best = trials.get(0).verdict();
                // Stuck chains would give each phase the share of their few starts that fell in it.
                boolean afresh = MixingCheck.isHopeless(best) && starts.isAnnealingCheap();
                return offer(
                        spent,
                        afresh ? List.of() : statesFrom(Starts.TYPICAL),
                        trials.get(0).plan(),
                        best);
            }
        } while (spent < work);
        return Report.notYet(spent, Report.UNKNOWN, () -> Account.of("the check for mixing has not passed"));
    }

    private Escapes escapesAfter(MixingTrial trial) {
        return new Escapes(
                trial.check(),
                suspects,
                starts.foundFrom(0),
                trial.plan(),
                trial.rounds(),
                start -> new ChainRunner(instance, start, trial.plan(), Chance.of(newStream())));
    }

    private Sampler passed(MixingTrial trial, Escapes finished) {
        long blocks = Math.max(MixingCheck.drawsToForget(trial.verdict(), Starts.CHAINS), finished.blocksToForget());
        return new ChainSampler(
                instance, classes, statesFrom(0), trial.plan(), blocks * trial.rounds(), trial.verdict());
    }

    private long setOut(RunContext context) {
        RoundSettings first = RoundSettings.guessed(RoundSettings.MoveSchedule.SWEEPING, instance);
        for (int[] start : starts.foundFrom(0)) {
            chains.add(new ChainRunner(instance, start, first, Chance.of(newStream())));
        }
        Draws draws = newStream();
        ChainRunner pilot =
                new ChainRunner(instance, starts.foundFrom(Starts.TYPICAL).get(0), first, Chance.of(draws));
        boolean needsPilot = instance.size() > WatchedStatistics.SMALL && instance.hasConstraints();
        int[] still = needsPilot ? keys.leastMoved(pilot, first, draws, context) : new int[0];
        int[] watched = IntStream.concat(IntStream.of(keys.heaviest()), IntStream.of(still))
                .toArray();
        WatchedStatistics statistics =
                new WatchedStatistics(instance, classes::classOf, starts.foundFrom(0), watched, draws);
        statistics.about(keys.heaviest()).forEach(suspects::set);
        for (RoundSettings.MoveSchedule moveSchedule : RoundSettings.MoveSchedule.ALL) {
            trials.add(new MixingTrial(RoundSettings.guessed(moveSchedule, instance), chains, statistics, threads));
        }
        blockWork = Math.max(LEAST_BLOCK_WORK, first.roundWork());
        trials.get(0).begin(blockWork);
        return pilot.work() + 200L * statistics.size() + Starts.CHAINS * first.roundWork() / 4;
    }

    /** Each move schedule whose round fits in a block has a turn at each length. The best so far goes first, and
     * keeps the turn after a near miss. */
    private void beginNext() {
        boolean isClose = MixingCheck.isClose(trials.get(turn).verdict());
        do {
            turn++;
        } while (turn < trials.size() && (isClose || trials.get(turn).plan().roundWork() > blockWork));
        if (turn == trials.size()) {
            turn = 0;
            trials.sort(Comparator.comparingDouble(trial -> trial.verdict().rHat()));
            blockWork *= MixingCheck.isHopeless(trials.get(0).verdict()) ? 4 : 2;
        }
        trials.get(turn).begin(blockWork);
    }

    private Report<Sampler> offer(long spent, List<int[]> states, RoundSettings plan, Diagnostics failure) {
        long rounds = plan.roundsIn(UNPASSED_SAMPLE_WORK);
        RoundSettings quick = plan.forBlocksOf(UNPASSED_SAMPLE_WORK);
        return Report.offer(spent, new ChainSampler(instance, classes, states, quick, rounds, failure), Report.UNKNOWN);
    }

    private List<int[]> statesFrom(int first) {
        return chains.stream().skip(first).map(chain -> chain.colors().clone()).toList();
    }

    private Draws newStream() {
        return BitDraws.seeded(seed, FIRST_STREAM + streams++);
    }

    /**
     * A sample continues one of the chains with its own stream, for a number of rounds that is fixed beforehand, and then
     * renames interchangeable colors at random.
     *
     * @param states where the chains stood; none if each sample is to anneal a start of its own
     */
    private record ChainSampler(
            Instance instance,
            ColorClasses classes,
            List<int[]> states,
            RoundSettings plan,
            long rounds,
            Diagnostics diagnostics)
            implements Sampler {
        @Override
        public Drawer newDrawer() {
            return this::start;
        }

        private Task<ComponentSample> start(Draws draws) {
            return states.isEmpty()
                    ? Task.then(Starts.annealing(instance, draws), start -> walk(start, draws))
                    : walk(states.get(draws.below(states.size())), draws);
        }

        private Task<ComponentSample> walk(int[] start, Draws draws) {
            ChainRunner chain = new ChainRunner(instance, start, plan, Chance.of(draws));
            chain.plan(plan, rounds, null);
            return (work, context) -> {
                long spent = chain.advance(work, context);
                if (!chain.hasArrived()) {
                    return Report.notYet(spent, (double) chain.roundsLeft() * plan.roundWork());
                }
                ComponentSample.Mixing mixing = new ComponentSample.Mixing(diagnostics, rounds * plan.visits());
                return Report.done(spent, new ComponentSample(classes.renamed(chain.colors(), draws), 0, 0, mixing));
            };
        }
    }
}
