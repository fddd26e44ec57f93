package org.tincture.internal.engine;

import static org.tincture.internal.method.Task.SECOND;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tincture.internal.schedule.Stalled;

/** What was tried, in words, and whether more time would help. */
public final class StallReport {
    /** Past about a day, waiting is no advice. */
    private static final double LONGEST_WAIT = 1e5 * SECOND;

    /** A run may be this unlucky, or the machine this slow. */
    private static final int MARGIN = 4;

    private final List<Stalled.Attempt> attempts;

    public StallReport(Stalled stalled) {
        attempts = stalled.attempts().stream()
                .filter(attempt -> !attempt.account().isEmpty())
                .toList();
    }

    /** A line for each method that has something to say, each after a line break. */
    public String lines() {
        StringBuilder text = new StringBuilder();
        attempts.forEach(attempt -> text.append("\n  " + attempt.method() + ": " + attempt.account()));
        return text.toString();
    }

    /** A sentence that suggests a timeout, if a forecast supports one that is longer than this many seconds. */
    public Optional<String> timeoutAdvice(long secondsAllowed) {
        return attempts.stream()
                .filter(attempt -> attempt.going() && attempt.needed() < LONGEST_WAIT)
                .min(Comparator.comparingDouble(Stalled.Attempt::needed))
                .map(nearest -> String.format(
                        Locale.ROOT,
                        "By its forecast, %s may finish with a timeout of %d seconds (--timeout).",
                        nearest.method(),
                        roundedUp(Math.max(2.0 * secondsAllowed, MARGIN * nearest.needed() / SECOND))));
    }

    /** The next number with one significant digit. */
    private static long roundedUp(double seconds) {
        long unit = 1;
        while (seconds > 10.0 * unit) {
            unit *= 10;
        }
        return Math.max(1, (long) Math.ceil(seconds / unit)) * unit;
    }
}
