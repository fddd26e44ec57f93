package org.tincture.internal.search;

import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;

/**
 * Forecasts the rest of a search from the share of its tree that is done. Where the cache helps, the share grows as a
 * power of the work, and not in proportion to it; the power is measured over the last few doublings.
 */
final class Outlook {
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
    Outlook(long start) {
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
        double power = (latest.logShare() - older.logShare()) / StrictMath.log((double) latest.work() / older.work());
        double rest =
                latest.work() * StrictMath.expm1(-latest.logShare() / Math.min(HIGHEST_POWER, Math.max(1, power)));
        return rest > BEYOND_HOPE ? Report.HOPELESS : rest;
    }

    String account() {
        if (Double.isInfinite(latest.logShare())) {
            return "it could not tell how much of its tree was done";
        }
        long percent = Math.round(100 * StrictMath.exp(latest.logShare()));
        String share = percent >= 1
                ? Math.min(99, percent) + "%"
                : "one part in 10^" + Math.round(-latest.logShare() / StrictMath.log(10));
        return "about " + share + " of its tree was done";
    }
}
