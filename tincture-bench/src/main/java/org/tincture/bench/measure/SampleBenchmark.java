package org.tincture.bench.measure;

import java.util.function.LongFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One sample on one thread, with the graph prepared. Each call draws a new sample into new memory. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class SampleBenchmark {
    @Param("grid:1000x1000")
    public String graph;

    @Param("16")
    public int colors;

    @Param("AUTO")
    public Contender contender;

    private LongFunction<Object> sampler;
    private long number;

    @Setup
    public void prepare() {
        sampler = contender.on(Family.graph(graph), colors);
        sample();
    }

    @Benchmark
    public Object sample() {
        return sampler.apply(++number);
    }
}
