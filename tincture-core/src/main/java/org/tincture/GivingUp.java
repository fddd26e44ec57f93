package org.tincture;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.tincture.internal.engine.ColorTrials;
import org.tincture.internal.engine.StallReport;
import org.tincture.internal.engine.Supervision;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.schedule.Lineup;
import org.tincture.internal.schedule.Stalled;

/** Says what was tried and what may help. More colors come last, since most users cannot change k. */
record GivingUp(ColoringProblem problem, Lineup lineup, Supervision supervision) {
    /** The work without a timeout takes about this long. */
    private static final long USUAL_SECONDS = 10;

    /** For work on a goal such as "a coloring". */
    GaveUpException on(String goal, Stalled stalled) {
        String what = String.format(
                Locale.ROOT,
                "%s on %s of %,d %s with %d colors. This does not prove that there is no coloring.",
                stalled.timedOut() ? "timed out" : "gave up",
                goal,
                problem.size(),
                problem.colorsEdges() ? "edges" : "vertices",
                problem.colors());
        StallReport report = new StallReport(stalled);
        Duration timeout = supervision.timeout();
        List<String> advice = new ArrayList<>();
        report.timeoutAdvice(timeout == null ? USUAL_SECONDS : timeout.toSeconds())
                .ifPresent(advice::add);
        if (lineup.approximate() == null) {
            advice.add("A Markov chain can answer approximately (--approximate, or withApproximation in Java).");
        }
        OptionalInt working = stalled.timedOut() || lineup.exact().isEmpty() ? OptionalInt.empty() : workingColors();
        working.ifPresent(k -> advice.add("If you can add colors: a quick trial succeeded with k = " + k + "."));
        String message = what + report.lines() + (advice.isEmpty() ? "" : "\n" + String.join("\n", advice));
        return new GaveUpException(message, stalled.timedOut(), working);
    }

    /** For a batch that ends after some samples, which show that there are colorings. */
    static GaveUpException after(long drawn, long wanted, Stalled stalled) {
        String message = String.format(
                Locale.ROOT,
                "%s after %,d of %,d samples%s",
                stalled.timedOut() ? "timed out" : "gave up",
                drawn,
                wanted,
                stalled.timedOut() ? "" : "; a timeout (--timeout) lets each take as long as it needs");
        return new GaveUpException(message, stalled.timedOut(), OptionalInt.empty());
    }

    private OptionalInt workingColors() {
        try {
            return new ColorTrials(
                            problem.instance(),
                            k -> problem.withMoreColors(k).instance(),
                            lineup,
                            supervision.start().silent())
                    .workingColors(Limits.maxColors());
        } catch (TimeUp timeUp) {
            return OptionalInt.empty();
        }
    }
}
