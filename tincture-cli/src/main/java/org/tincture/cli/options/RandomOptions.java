package org.tincture.cli.options;

import java.util.concurrent.ThreadLocalRandom;
import org.tincture.cli.process.Console;
import org.tincture.cli.syntax.NumberArguments;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;

/** The options of work that uses randomness. */
public final class RandomOptions {
    public final Value<Long> seed;
    public final Value<Integer> threads;

    public RandomOptions(Syntax syntax) {
        seed = syntax.option(
                "--seed S",
                NumberArguments::seed,
                "An integer that makes the run repeatable. Without it, a fresh one is drawn and reported.");
        threads = syntax.option(
                "--threads T",
                text -> NumberArguments.between(text, 1, Integer.MAX_VALUE),
                "How many cores to use (default all). It never changes the result.");
    }

    /** The seed that was given, or else a fresh one at each call. */
    public long seed() {
        return seed.isGiven() ? seed.get() : ThreadLocalRandom.current().nextLong(Long.MAX_VALUE);
    }

    public void reportIfFresh(long used, Console console) {
        if (!seed.isGiven()) {
            console.note("to repeat this run, add --seed " + used);
        }
    }
}
