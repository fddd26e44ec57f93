package org.tincture.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import org.tincture.Coloring;
import org.tincture.SamplingMethod;
import org.tincture.cli.process.Deadline;
import org.tincture.cli.syntax.Syntax;

/** The totals that {@code sample --stats} reports. It is made when the problem has been read. */
final class SampleStatistics {
    private final long seed;
    private final Deadline clock;
    private final Duration reading;
    private SamplingMethod method = SamplingMethod.CONTRACTION;
    private int items;
    private long samples;
    private long steps;
    private long repairs;
    private long writingNanos;

    SampleStatistics(long seed, Deadline clock) {
        this.seed = seed;
        this.clock = clock;
        this.reading = clock.elapsed();
    }

    void add(Coloring coloring, long nanosToWrite) {
        // Where auto drew some samples one way and some another, the fallback is the one worth knowing.
        if (coloring.method() != SamplingMethod.CONTRACTION) {
            method = coloring.method();
        }
        items = coloring.size();
        samples++;
        steps += coloring.steps();
        repairs += coloring.repairs();
        writingNanos += nanosToWrite;
    }

    String toJson() throws IOException {
        Duration total = clock.elapsed();
        Duration writing = Duration.ofNanos(writingNanos);
        return JsonLine.of(json -> {
            json.writeStringField("method", Syntax.lowerCase(method));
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
