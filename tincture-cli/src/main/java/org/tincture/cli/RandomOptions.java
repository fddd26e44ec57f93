package org.tincture.cli;

import org.jspecify.annotations.Nullable;
import org.tincture.cli.process.Console;
import picocli.CommandLine.Option;

/** The options of work that uses randomness. */
final class RandomOptions {
    @Option(
            names = "--seed",
            paramLabel = "S",
            converter = Numbers.Seed.class,
            description = "Without it, a fresh seed is drawn and reported.")
    @Nullable
    Long seed;

    @Option(
            names = "--threads",
            paramLabel = "T",
            converter = Numbers.Threads.class,
            description = "Default: all cores. It never changes the result.")
    int threads = Runtime.getRuntime().availableProcessors();

    long seedOr(long fresh) {
        return seed == null ? fresh : seed;
    }

    void reportIfFresh(long used, Console console) {
        if (seed == null) {
            console.note("to repeat this run, add --seed " + used);
        }
    }
}
