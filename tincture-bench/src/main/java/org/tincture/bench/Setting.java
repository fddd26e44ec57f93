package org.tincture.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import org.tincture.bench.measure.Timer;

/**
 * How large a run is, and where its plots go.
 *
 * @param shrink what every number of vertices and samples is divided by
 * @param forks the JVMs for each case that has a target
 * @param patience how long a recycler may take over a sample of {@code 10,000 / shrink} vertices
 */
record Setting(int shrink, Timer timer, int forks, Duration patience, Path folder) {
    static Setting full(Path folder) {
        return new Setting(1, new Timer(1, 7, 5, 400), 2, Duration.ofSeconds(3), folder);
    }

    /** Runs all the code in under a minute. Its figures mean nothing. */
    static Setting smoke(Path folder) {
        return new Setting(100, new Timer(0, 0, 2, 20), 1, Duration.ofMillis(100), folder);
    }

    /** For graphs on which the recycler is expected to finish. */
    Duration longPatience() {
        return patience.multipliedBy(10);
    }

    Timer carefulTimer() {
        return timer.withForks(forks);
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
