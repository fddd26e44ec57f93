package org.tincture.internal.method.search;

import static org.tincture.internal.method.Task.MILLISECOND;
import static org.tincture.internal.method.Task.SECOND;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.math.Maths;
import org.tincture.internal.method.Account;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;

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
    private SearchForecast forecast = new SearchForecast(0);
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
    public Report<T> advance(long work, RunContext context) {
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
                return Report.notYet(0, Report.UNKNOWN);
            }
            cliques = new TightCliques(new BitGraph(instance));
            setupWork = cost;
        }
        do {
            context.check();
            if (!runUntil(spent() + Math.min(MILLISECOND, work - (spent() - start)), cliques)) {
                return Report.unfit(spent() - start, forecast.account().and(" when its memory was full"));
            }
            if (search != null && search.isFinished()) {
                return search.count().signum() == 0
                        ? Report.impossible(spent() - start)
                        : Report.done(spent() - start, answer.apply(search));
            }
        } while (spent() - start < work);
        return Report.notYet(spent() - start, forecast.forecast(), forecast::account);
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
            forecast = new SearchForecast(unfinished.work());
            nextRestart = unfinished.work() < LAST_RESTART ? unfinished.work() * 3 / 2 : Long.MAX_VALUE;
        }
        forecast.note(unfinished);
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

    /**
     * Forecasts the rest of a search from the share of its tree that is done. Where the cache helps, the share grows as a
     * power of the work, and not in proportion to it; the power is measured over the last few doublings.
     */
    private static final class SearchForecast {
        private static final long FIRST_LOOK = Task.MILLISECOND;
        private static final long FIRST_FORECAST = 8 * Task.MILLISECOND;
        private static final double BEYOND_HOPE = 1e6 * Task.SECOND;

        /** Steeper growth does not last: it ends when the search has backed up to where the cache helps less. */
        private static final double HIGHEST_POWER = 2;

        /** The natural logarithm of the share that was done after so much work. */
        private record Look(long work, double logShare) {}

        private final long start;
        private Look older = new Look(0, Double.NEGATIVE_INFINITY);
        private Look old = older;
        private Look latest = older;

        /** For a search that began when its board had done this much work. */
        SearchForecast(long start) {
            this.start = start;
        }

        void note(TreeSearch search) {
            long work = search.work() - start;
            if (work >= Math.max(FIRST_LOOK, latest.work() + latest.work() / 16)) {
                latest = new Look(work, search.logShareDone());
                if (work >= 3 * old.work()) {
                    older = old;
                    old = latest;
                }
            }
        }

        double forecast() {
            if (latest.work() < FIRST_FORECAST || Double.isInfinite(older.logShare())) {
                return Report.UNKNOWN;
            }
            double power = (latest.logShare() - older.logShare()) / Maths.log((double) latest.work() / older.work());
            double rest = latest.work() * Maths.expm1(-latest.logShare() / Math.min(HIGHEST_POWER, Math.max(1, power)));
            return rest > BEYOND_HOPE ? Report.HOPELESS : rest;
        }

        Account account() {
            if (Double.isInfinite(latest.logShare())) {
                return Account.of("it could not tell how many cases were left to try");
            }
            long percent = Maths.round(100 * Maths.exp(latest.logShare()));
            String share = percent >= 1
                    ? Math.min(99, percent) + "%"
                    : "1 in 10^" + Maths.round(-latest.logShare() / Maths.log(10));
            return Account.of("it had tried about %s of the cases", share);
        }
    }
}
