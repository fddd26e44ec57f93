package org.tincture.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.SamplingMethod;
import org.tincture.cli.process.Deadline;
import org.tincture.cli.syntax.Syntax;

/** The totals that {@code sample --stats} reports. It is made when the problem has been read. */
final class SampleStatistics {
    private static final int MOST_NAMED = 5;

    private final ColoringProblem problem;
    private final long seed;
    private final Deadline clock;
    private final Duration reading;
    private SamplingMethod method = SamplingMethod.CONTRACTION;
    private int items;
    private long samples;
    private long steps;
    private long repairs;
    private long approximate;
    private long visits;
    private boolean isMixed = true;
    private double rHat = Double.NaN;
    private double effectiveSize = Double.NaN;
    private int[] unmixed = {};
    private long writingNanos;

    public SampleStatistics(ColoringProblem problem, long seed, Deadline clock) {
        this.problem = problem;
        this.seed = seed;
        this.clock = clock;
        this.reading = clock.elapsed();
    }

    public void add(Coloring coloring, long nanosToWrite) {
        // Where auto drew some samples one way and some another, the fallback is the one worth knowing.
        SamplingMethod drawnBy = coloring.method();
        if (drawnBy != SamplingMethod.CONTRACTION && method != SamplingMethod.CHAIN) {
            method = drawnBy;
        }
        approximate += coloring.isExact() ? 0 : 1;
        visits += coloring.visits();
        if (!Double.isNaN(coloring.rHat())) {
            rHat = rHat > coloring.rHat() ? rHat : coloring.rHat();
            effectiveSize =
                    effectiveSize < coloring.effectiveSampleSize() ? effectiveSize : coloring.effectiveSampleSize();
        }
        unmixed = isMixed && !coloring.isMixed() ? coloring.unmixedItems() : unmixed;
        isMixed &= coloring.isMixed();
        items = coloring.size();
        samples++;
        steps += coloring.steps();
        repairs += coloring.repairs();
        writingNanos += nanosToWrite;
    }

    public boolean isMixed() {
        return isMixed;
    }

    /** What the user must know if the chain drew any of the samples. */
    public Optional<String> warning() {
        if (approximate == 0) {
            return Optional.empty();
        }
        String which = samples == 1
                ? "this sample is"
                : approximate == samples ? "these samples are" : approximate + " of these " + samples + " samples are";
        return Optional.of(which + " approximate, from a Markov chain"
                + (isMixed
                        ? " that passed its check for mixing"
                        : " that FAILED its check for mixing: the colorings are valid, but may be far from uniform. "
                                + disagreement() + "A long --timeout lets it try for longer"));
    }

    private String disagreement() {
        if (Double.isNaN(rHat)) {
            return "";
        }
        String names = Arrays.stream(unmixed)
                .limit(MOST_NAMED)
                .mapToObj(problem::describe)
                .collect(Collectors.joining(", "));
        return "Its chains disagree" + (names.isEmpty() ? "" : " at " + names)
                + (unmixed.length > MOST_NAMED ? " and others" : "")
                + String.format(Locale.ROOT, " (R-hat %.2f, effective sample size %.0f). ", rHat, effectiveSize);
    }

    public String toJson() throws IOException {
        Duration total = clock.elapsed();
        Duration writing = Duration.ofNanos(writingNanos);
        return JsonLine.of(json -> {
            json.writeStringField("method", Syntax.lowerCase(method));
            json.writeBooleanField("exact", approximate == 0);
            if (approximate > 0) {
                json.writeBooleanField("mixed", isMixed);
                json.writeNumberField("visits", visits);
            }
            if (!Double.isNaN(rHat)) {
                json.writeNumberField("r_hat", Math.round(1000 * rHat) / 1000.0);
                json.writeNumberField("effective_sample_size", Math.round(effectiveSize));
            }
            // Text, since many JSON readers round a number of 64 bits.
            json.writeStringField("seed", Long.toString(seed));
            json.writeNumberField("samples", samples);
            json.writeNumberField("steps", steps);
            json.writeNumberField("repairs", repairs);
            json.writeNumberField("steps_per_vertex", items == 0 ? 0 : (double) steps / samples / items);
            json.writeNumberField("read_seconds", seconds(reading));
            json.writeNumberField("sample_seconds", seconds(total.minus(reading).minus(writing)));
            json.writeNumberField("write_seconds", seconds(writing));
            json.writeNumberField("total_seconds", seconds(total));
        });
    }

    private static BigDecimal seconds(Duration time) {
        return BigDecimal.valueOf(time.toMillis(), 3);
    }
}
