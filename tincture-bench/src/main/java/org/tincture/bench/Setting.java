package org.tincture.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tincture.bench.measure.Timer;
import org.tincture.bench.measure.Timer.Time;

/**
 * How large a run is, and where its plots go.
 *
 * @param shrink what every number of vertices and samples is divided by
 * @param rounds how often cases that are timed in turns are run
 * @param patience how long a recycler may take over a sample of {@code 10,000 / shrink} vertices
 */
record Setting(int shrink, Timer timer, int rounds, Duration patience, Path folder) {
    static Setting full(Path folder) {
        return new Setting(1, new Timer(1, 7, 5, 400), 2, Duration.ofSeconds(3), folder);
    }

    /** Runs all the code in under a minute. Its figures mean nothing. */
    static Setting smoke(Path folder) {
        return new Setting(100, new Timer(0, 0, 2, 20), 1, Duration.ofMillis(100), folder);
    }

    boolean isSmoke() {
        return shrink > 1;
    }

    /** How often a whole command is run, for the median of its times. */
    int runs() {
        return isSmoke() ? 1 : 3;
    }

    /** For graphs on which the recycler is expected to finish. */
    Duration longPatience() {
        return patience.multipliedBy(10);
    }

    /**
     * Times cases whose ratio matters, in turns, and keeps each one's quickest round. The speed of a shared machine
     * drifts from second to second, and other load only ever adds time.
     */
    <T> List<Time> inTurns(List<T> cases, Function<T, Time> timing) {
        List<Time> quickest = cases.stream().map(timing).collect(Collectors.toCollection(ArrayList::new));
        for (int round = 1; round < rounds; round++) {
            for (int i = 0; i < cases.size(); i++) {
                Time again = timing.apply(cases.get(i));
                if (again.over(quickest.get(i)) < 1) {
                    quickest.set(i, again);
                }
            }
        }
        return quickest;
    }

    String lattice(String family, int dimensions, int vertices) {
        long side = Math.round(Math.pow(vertices / (double) shrink, 1.0 / dimensions));
        return family + ":" + String.join("x", Collections.nCopies(dimensions, Long.toString(side)));
    }

    String grid(int vertices) {
        return lattice("grid", 2, vertices);
    }

    String regular(int vertices, int degree) {
        return "regular:" + vertices / shrink + "," + degree;
    }
}
