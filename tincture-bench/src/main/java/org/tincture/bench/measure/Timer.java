package org.tincture.bench.measure;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;
import org.tincture.bench.report.Table;

/** Times one case with JMH, in JVMs of its own, so that no case is compiled for the habits of another. */
public record Timer(int forks, int warmUps, int iterations, int iterationMillis) {
    /** Milliseconds for one call: the median iteration, which a busy host disturbs least, and the spread around it. */
    public record Time(double median, double halfInterquartile) {
        public double over(Time other) {
            return median / other.median;
        }

        @Override
        public String toString() {
            return Table.spread(median, halfInterquartile);
        }
    }

    public Time sample(Contender contender, String graph, int colors) {
        System.err.printf("timing %s on %s, k = %d%n", contender.title(), graph, colors);
        return run(options(SampleBenchmark.class, graph, colors).param("contender", contender.name()));
    }

    public Time stream(String graph, int colors, long samples, int threads) {
        System.err.printf("timing %d samples of %s, k = %d, threads = %d%n", samples, graph, colors, threads);
        return run(options(StreamBenchmark.class, graph, colors)
                .param("samples", Long.toString(samples))
                .param("threads", Integer.toString(threads)));
    }

    private ChainedOptionsBuilder options(Class<?> benchmark, String graph, int colors) {
        return new OptionsBuilder()
                .include(benchmark.getName())
                .param("graph", graph)
                .param("colors", Integer.toString(colors))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(forks)
                .warmupIterations(warmUps)
                .warmupTime(TimeValue.milliseconds(iterationMillis))
                .measurementIterations(iterations)
                .measurementTime(TimeValue.milliseconds(iterationMillis))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private static Time run(ChainedOptionsBuilder options) {
        try {
            Statistics times =
                    new Runner(options.build()).runSingle().getPrimaryResult().getStatistics();
            return new Time(times.getPercentile(50), (times.getPercentile(75) - times.getPercentile(25)) / 2);
        } catch (RunnerException failure) {
            throw new IllegalStateException("JMH failed; to see why, run this case with ./benchmark jmh", failure);
        }
    }
}
