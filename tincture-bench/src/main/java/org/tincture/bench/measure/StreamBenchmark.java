package org.tincture.bench.measure;

import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.tincture.Coloring;
import org.tincture.ColoringSampler;

/** A whole stream of samples, from starting its threads to taking the last sample in order. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class StreamBenchmark {
    @Param("grid:100x100")
    public String graph;

    @Param("16")
    public int colors;

    @Param("2000")
    public long samples;

    @Param({"1", "2"})
    public int threads;

    private ColoringSampler sampler;

    @Setup
    public void prepare() {
        sampler = Contender.AUTO.sampler(Family.graph(graph), colors).withThreads(threads);
    }

    @Benchmark
    public void stream(Blackhole sink) {
        try (Stream<Coloring> stream = sampler.samples(samples)) {
            stream.forEach(sink::consume);
        }
    }
}
