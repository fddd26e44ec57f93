package org.tincture.internal.chain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tincture.internal.chain.check.Probes;
import org.tincture.internal.chain.move.Chance;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.heuristic.Finder;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.random.BitDraws;
import org.tincture.internal.random.Draws;
import org.tincture.internal.run.Watch;

/**
 * Finds first colorings, and then doubles the length of a block until some gait passes the check for mixing. Meanwhile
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
    private final List<Walker> walkers = new ArrayList<>();
    private final List<Audition> auditions = new ArrayList<>();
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
                        .<Task<int[]>>mapToObj(chain -> Finder.scattering(instance, newStream()))
                        .toList(),
                threads);
    }

    @Override
    public Report<Sampler> advance(long work, Watch watch) {
        if (!starts.areAllFound()) {
            long spent = starts.advance(work, watch);
            return starts.found().isEmpty()
                    ? Report.notYet(spent, Report.UNKNOWN, () -> NO_START)
                    : offer(spent, starts.found(), Pace.guessed(Gait.SWEEPING, instance));
        }
        long spent = walkers.isEmpty() ? setOut() : 0;
        do {
            Audition audition = auditions.get(turn);
            spent += audition.advance(work - spent, watch);
            if (audition.passed()) {
                long rounds = BLOCKS_PER_SAMPLE * audition.rounds();
                return Report.done(spent, new ChainSampler(instance, classes, states(), audition.pace(), rounds, true));
            }
            if (audition.isOver()) {
                longestTried = Math.max(longestTried, audition.stride() * blockWork);
                beginNext();
                return offer(spent, states(), auditions.get(0).pace());
            }
        } while (spent < work);
        return Report.notYet(spent, Report.UNKNOWN, () -> "the check for mixing has not passed");
    }

    private long setOut() {
        Pace first = Pace.guessed(Gait.SWEEPING, instance);
        for (int[] start : starts.found()) {
            walkers.add(new Walker(instance, start, first, Chance.of(newStream())));
        }
        Probes probes = new Probes(instance, classes::classOf, starts.found(), newStream());
        for (Gait gait : Gait.ALL) {
            auditions.add(new Audition(Pace.guessed(gait, instance), walkers, probes, threads));
        }
        blockWork = Math.max(LEAST_BLOCK_WORK, first.roundWork());
        auditions.get(0).begin(blockWork);
        return 200L * probes.count() + CHAINS * first.roundWork() / 4;
    }

    /** Each gait whose round fits in a block has a turn at each length. The one that has forgotten most goes first. */
    private void beginNext() {
        do {
            turn++;
        } while (turn < auditions.size() && auditions.get(turn).pace().roundWork() > blockWork);
        if (turn == auditions.size()) {
            turn = 0;
            blockWork = 2 * longestTried;
            auditions.sort(Comparator.comparingDouble(Audition::memory));
        }
        auditions.get(turn).begin(blockWork);
    }

    private Report<Sampler> offer(long spent, List<int[]> states, Pace pace) {
        long rounds = pace.roundsIn(UNPASSED_SAMPLE_WORK);
        Pace quick = pace.forBlocksOf(UNPASSED_SAMPLE_WORK);
        return Report.offer(spent, new ChainSampler(instance, classes, states, quick, rounds, false), Report.UNKNOWN);
    }

    private List<int[]> states() {
        return walkers.stream().map(walker -> walker.colors().clone()).toList();
    }

    private Draws newStream() {
        return BitDraws.seeded(seed, FIRST_STREAM + streams++);
    }
}
