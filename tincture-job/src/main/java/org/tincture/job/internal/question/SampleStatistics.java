package org.tincture.job.internal.question;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tincture.Coloring;
import org.tincture.ColoringProblem;
import org.tincture.Diagnostic;
import org.tincture.SamplingMethod;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.description.Numbers;
import org.tincture.job.internal.description.Scalar;
import org.tincture.job.internal.file.JsonText;
import org.tincture.job.internal.run.Deadline;
import org.tincture.job.internal.run.Run;

/** The totals that are reported of a draw. It is made when the problem has been read. */
final class SampleStatistics {
    private static final int MOST_NAMED = 5;

    private final ColoringProblem problem;
    private final long seed;
    private final Deadline clock;
    private final Duration reading;
    private final boolean countsBits;
    private final Exhaustion limit;
    private SamplingMethod method = SamplingMethod.CONTRACTION;
    private int items;
    private long samples;
    private long steps;
    private long repairs;
    private long randomBits;
    private long approximate;
    private long visits;
    private boolean isMixed = true;
    private double rHat = Double.NaN;
    private double effectiveSize = Double.NaN;
    private int[] unmixed = {};
    private long writingNanos;

    SampleStatistics(ColoringProblem problem, long seed, Run run) {
        this.problem = problem;
        this.seed = seed;
        this.clock = run.deadline();
        SamplingMethod asked = run.job().or(Keys.SAMPLING_METHOD, SamplingMethod.AUTO);
        countsBits = asked == SamplingMethod.PAPER || asked == SamplingMethod.SYMMETRIC;
        limit = Exhaustion.of(run);
        this.reading = clock.elapsed();
    }

    void add(Coloring coloring, long nanosToWrite) {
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
        randomBits += coloring.randomBits();
        writingNanos += nanosToWrite;
    }

    long samples() {
        return samples;
    }

    boolean isMixed() {
        return isMixed;
    }

    /** What the user must know if the chain drew any of the samples. */
    Optional<Diagnostic> warning() {
        if (approximate == 0) {
            return Optional.empty();
        }
        String which = samples == 1
                ? "this sample is"
                : approximate == samples ? "these samples are" : approximate + " of these " + samples + " samples are";
        return Optional.of(
                isMixed
                        ? Diagnostic.warning(
                                "approximate",
                                which + " approximate, from a Markov chain that passed its check for mixing")
                        : Diagnostic.error(
                                "not-mixed",
                                which
                                        + " approximate, from a Markov chain that FAILED its check for mixing: the colorings are valid,"
                                        + " but may be far from uniform. " + disagreement() + "A " + limit.much() + " ",
                                limit.remedy(),
                                " lets it try for longer"));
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
                + " (R-hat " + Numbers.decimals(rHat, 2) + ", effective sample size "
                + Numbers.decimals(effectiveSize, 0) + "). ";
    }

    String toJson() {
        Duration total = clock.elapsed();
        Duration writing = Duration.ofNanos(writingNanos);
        return JsonText.line(json -> {
            json.writeStringField("method", Scalar.lowerCase(method));
            json.writeBooleanField("exact", approximate == 0);
            if (approximate > 0) {
                json.writeBooleanField("mixed", isMixed);
                json.writeNumberField("visits", visits);
            }
            if (!Double.isNaN(rHat)) {
                json.writeNumberField("r_hat", Double.parseDouble(Numbers.decimals(rHat, 3)));
                json.writeNumberField("effective_sample_size", (long) (effectiveSize + 0.5));
            }
            if (problem.imbalance().isPresent()) {
                json.writeNumberField("max_imbalance", problem.imbalance().get().limit());
            }
            // Text, since many JSON readers round a number of 64 bits.
            json.writeStringField("seed", Long.toString(seed));
            json.writeNumberField("samples", samples);
            json.writeNumberField("steps", steps);
            json.writeNumberField("repairs", repairs);
            if (countsBits) {
                json.writeNumberField("random_bits", randomBits);
            }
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
