package org.tincture.internal.search;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.run.Watch;

/** Runs a search in slices and within its memory: first the bit sets, then the cliques, then the tree. */
final class SearchTask<T> implements Task<T> {
    /** The adjacency matrix then takes 32 MB. */
    static final int MOST_VERTICES = 1 << 14;

    private static final long FIRST_RESTART = MILLISECOND;
    private static final long LAST_RESTART = SECOND;

    /** What the search is for. A sample or a coloring is read from the cache, so only a count can spare it. */
    enum Aim {
        COUNT,
        SAMPLE,
        FIND
    }

    private final Instance instance;
    private final Aim aim;
    private final long mostBytes;
    private final Function<TreeSearch, T> answer;
    private @Nullable TightCliques cliques;
    private @Nullable TreeSearch search;
    private Outlook outlook = new Outlook(0);
    private long offered;
    private long setupWork;
    private long nextRestart = FIRST_RESTART;

    SearchTask(Instance instance, Aim aim, long mostBytes, Function<TreeSearch, T> answer) {
        this.instance = instance;
        this.aim = aim;
        this.mostBytes = mostBytes;
        this.answer = answer;
    }

    @Override
    public Report<T> advance(long work, Watch watch) {
        if (instance.size() > MOST_VERTICES) {
            return Report.unfit(0, "it takes at most " + MOST_VERTICES + " vertices");
        }
        if ((long) BitGraph.wordsFor(instance.size()) * instance.colors() > CountCache.LONGEST_KEY) {
            return Report.unfit(0, "there are too many colors for it");
        }
        long start = spent();
        if (cliques == null) {
            offered += Math.min(work, SECOND * SECOND);
            long cost = BitGraph.cost(instance);
            if (offered < cost && cost > MILLISECOND) {
                return Report.notYet(0, Report.UNKNOWN, () -> "");
            }
            cliques = new TightCliques(new BitGraph(instance));
            setupWork = cost;
        }
        do {
            watch.check();
            if (!runUntil(spent() + Math.min(MILLISECOND, work - (spent() - start)), cliques)) {
                return Report.unfit(spent() - start, outlook.account() + " when its memory was full");
            }
            if (search != null && search.isFinished()) {
                return search.count().signum() == 0
                        ? Report.impossible(spent() - start)
                        : Report.done(spent() - start, answer.apply(search));
            }
        } while (spent() - start < work);
        return Report.notYet(spent() - start, outlook.forecast(), outlook::account);
    }

    /** Takes at least one step, and returns whether the memory sufficed. */
    private boolean runUntil(long end, TightCliques cover) {
        if (search == null) {
            do {
                setupWork += cover.coverNext();
            } while (!cover.isComplete() && setupWork < end);
            if (!cover.isComplete()) {
                return true;
            }
            search = new TreeSearch(cover, aim == Aim.FIND);
        }
        while (!search.isFinished()) {
            search.step();
            if (spent() >= end) {
                return review(search);
            }
        }
        return true;
    }

    private boolean review(TreeSearch unfinished) {
        if (unfinished.isFinished()) {
            return true;
        }
        // The first choices are made blind. With one coloring to find, it pays to make them again.
        if (aim == Aim.FIND && unfinished.work() >= nextRestart && unfinished.isStruggling()) {
            unfinished.restart();
            outlook = new Outlook(unfinished.work());
            nextRestart = unfinished.work() < LAST_RESTART ? unfinished.work() * 3 / 2 : Long.MAX_VALUE;
        }
        outlook.note(unfinished);
        // Early enough that the entries which stay can be copied.
        if (unfinished.bytes() > mostBytes / 4 * 3) {
            unfinished.forgetZeros();
        }
        if (unfinished.bytes() > mostBytes && aim == Aim.COUNT) {
            unfinished.forget();
        }
        return unfinished.bytes() <= mostBytes;
    }

    private long spent() {
        return setupWork + (search == null ? 0 : search.work());
    }
}
