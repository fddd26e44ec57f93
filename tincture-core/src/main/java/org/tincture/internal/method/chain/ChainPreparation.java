package org.tincture.internal.method.chain;

import static org.tincture.internal.method.Task.MILLISECOND;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.decompose.ColorClasses;
import org.tincture.internal.method.ComponentSample;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.chain.move.Chance;
import org.tincture.internal.method.heuristic.HeuristicSearch;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.Parallel;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.BitDraws;
import org.tincture.internal.util.Draws;

/**
 * Finds first colorings, and then doubles the length of a block until some move schedule passes the check for mixing. Meanwhile
 * it offers samplers that say that they have not passed.
 */
final class ChainPreparation implements Task<Sampler> {
    private static final int CHAINS = 8;

    /** A sample is this many times as long as the block that passed. */
    private static final int BLOCKS_PER_SAMPLE = 4;

    /** Short blocks are cheap, and one that is longer than the check needs helps with what the check cannot see. */
    private static final long LEAST_BLOCK_WORK = MILLISECOND / 10;

    private static final long UNPASSED_SAMPLE_WORK = 20 * MILLISECOND;

    /** Far from the streams of samples and of other methods. */
    private static final long FIRST_STREAM = 0xc4a1L << 48;

    private static final String NO_START =
            "a local search found no coloring to start from, which does not prove that there is none";

    private final Instance instance;
    private final long seed;
    private final int threads;
    private final FirstColorings starts;
    private final ColorClasses classes;
    private final List<ChainRunner> chains = new ArrayList<>();
    private final List<MixingTrial> trials = new ArrayList<>();
    private long streams;
    private long blockWork;
    private long longestTried;
    private int turn;

    ChainPreparation(Instance instance, long seed, int threads) {
        this.instance = instance;
        this.seed = seed;
        this.threads = threads;
        classes = new ColorClasses(instance);
        starts = new FirstColorings(
                IntStream.range(0, CHAINS)
                        .<Task<int[]>>mapToObj(chain -> HeuristicSearch.scattering(instance, newStream()))
                        .toList(),
                threads);
    }

    @Override
    public Report<Sampler> advance(long work, RunContext context) {
        if (!starts.areAllFound()) {
            long spent = starts.advance(work, context);
            return starts.found().isEmpty()
                    ? Report.notYet(spent, Report.UNKNOWN, () -> NO_START)
                    : offer(spent, starts.found(), RoundPlan.guessed(RoundPlan.MoveSchedule.SWEEPING, instance));
        }
        long spent = chains.isEmpty() ? setOut() : 0;
        do {
            MixingTrial trial = trials.get(turn);
            spent += trial.advance(work - spent, context);
            if (trial.passed()) {
                long rounds = BLOCKS_PER_SAMPLE * trial.rounds();
                return Report.done(spent, new ChainSampler(instance, classes, states(), trial.pace(), rounds, true));
            }
            if (trial.isOver()) {
                longestTried = Math.max(longestTried, trial.stride() * blockWork);
                beginNext();
                return offer(spent, states(), trials.get(0).pace());
            }
        } while (spent < work);
        return Report.notYet(spent, Report.UNKNOWN, () -> "the check for mixing has not passed");
    }

    private long setOut() {
        RoundPlan first = RoundPlan.guessed(RoundPlan.MoveSchedule.SWEEPING, instance);
        for (int[] start : starts.found()) {
            chains.add(new ChainRunner(instance, start, first, Chance.of(newStream())));
        }
        WatchedStatistics probes = new WatchedStatistics(instance, classes::classOf, starts.found(), newStream());
        for (RoundPlan.MoveSchedule moveSchedule : RoundPlan.MoveSchedule.ALL) {
            trials.add(new MixingTrial(RoundPlan.guessed(moveSchedule, instance), chains, probes, threads));
        }
        blockWork = Math.max(LEAST_BLOCK_WORK, first.roundWork());
        trials.get(0).begin(blockWork);
        return 200L * probes.count() + CHAINS * first.roundWork() / 4;
    }

    /** Each move schedule whose round fits in a block has a turn at each length. The one that has forgotten most goes first. */
    private void beginNext() {
        do {
            turn++;
        } while (turn < trials.size() && trials.get(turn).pace().roundWork() > blockWork);
        if (turn == trials.size()) {
            turn = 0;
            blockWork = 2 * longestTried;
            trials.sort(Comparator.comparingDouble(MixingTrial::memory));
        }
        trials.get(turn).begin(blockWork);
    }

    private Report<Sampler> offer(long spent, List<int[]> states, RoundPlan pace) {
        long rounds = pace.roundsIn(UNPASSED_SAMPLE_WORK);
        RoundPlan quick = pace.forBlocksOf(UNPASSED_SAMPLE_WORK);
        return Report.offer(spent, new ChainSampler(instance, classes, states, quick, rounds, false), Report.UNKNOWN);
    }

    private List<int[]> states() {
        return chains.stream().map(chain -> chain.colors().clone()).toList();
    }

    private Draws newStream() {
        return BitDraws.seeded(seed, FIRST_STREAM + streams++);
    }

    /**
     * A sample continues one of the chains with its own stream, for a number of rounds that is fixed beforehand, and then
     * renames interchangeable colors at random.
     *
     * @param states where the chains stood
     * @param passed whether they had passed the check for mixing
     */
    private record ChainSampler(
            Instance instance, ColorClasses classes, List<int[]> states, RoundPlan pace, long rounds, boolean passed)
            implements Sampler {
        @Override
        public Drawer newDrawer() {
            return this::start;
        }

        private Task<ComponentSample> start(Draws draws) {
            ChainRunner chain =
                    new ChainRunner(instance, states.get(draws.below(states.size())), pace, Chance.of(draws));
            chain.plan(pace, rounds, null);
            return (work, context) -> {
                long spent = chain.advance(work, context);
                if (!chain.hasArrived()) {
                    return Report.notYet(spent, (double) chain.roundsLeft() * pace.roundWork(), () -> "");
                }
                ComponentSample.Mixing mixing = new ComponentSample.Mixing(passed, rounds * pace.visits());
                return Report.done(spent, new ComponentSample(classes.renamed(chain.colors(), draws), 0, 0, mixing));
            };
        }
    }

    /** Finds a coloring for each chain, independently. The first gets all the work until it is found. */
    private static final class FirstColorings {
        private final List<Quest> quests = new ArrayList<>();
        private final int threads;

        private static final class Quest {
            @Nullable
            Task<int[]> finder;

            int @Nullable [] colors;

            long advance(long work, RunContext context) {
                Report<int[]> report = Objects.requireNonNull(finder).advance(work, context);
                colors = report.result();
                finder = colors == null ? finder : null;
                return report.work();
            }
        }

        FirstColorings(List<Task<int[]>> finders, int threads) {
            this.threads = threads;
            for (Task<int[]> finder : finders) {
                Quest quest = new Quest();
                quest.finder = finder;
                quests.add(quest);
            }
        }

        /** Goes on for about this much work, and returns what it spent. */
        long advance(long work, RunContext context) {
            List<Quest> open = quests.stream()
                    .filter(quest -> quest.colors == null)
                    .limit(found().isEmpty() ? 1 : quests.size())
                    .toList();
            long each = 1 + work / open.size();
            return Parallel.advance(open, threads, each, quest -> quest.advance(each, context));
        }

        List<int[]> found() {
            return quests.stream()
                    .map(quest -> quest.colors)
                    .filter(Objects::nonNull)
                    .toList();
        }

        boolean areAllFound() {
            return found().size() == quests.size();
        }
    }
}
