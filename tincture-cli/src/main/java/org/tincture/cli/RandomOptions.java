package org.tincture.cli;

import org.tincture.cli.process.Console;
import org.tincture.cli.syntax.Numbers;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;

/** The options of work that uses randomness. */
final class RandomOptions {
    final Value<Long> seed;
    final Value<Integer> threads;

    RandomOptions(Syntax syntax) {
        seed = syntax.option("--seed S", Numbers::seed, "Without it, a fresh seed is drawn and reported.");
        threads = syntax.option(
                "--threads T",
                text -> Numbers.between(text, 1, Integer.MAX_VALUE),
                "Default: all cores. It never changes the result.");
    }

    void reportIfFresh(long used, Console console) {
        if (!seed.isGiven()) {
            console.note("to repeat this run, add --seed " + used);
        }
    }
}
