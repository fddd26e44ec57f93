package org.tincture.testing;

import java.math.BigInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.IntList;

/** Runs randomized code once for every sequence of values that its draws can take. */
public final class Outcomes implements Draws {
    private final IntList values = new IntList();
    private final IntList bounds = new IntList();
    private int used;

    private Outcomes() {}

    /** Hands over each result with its exact probability. The code must end after finitely many draws. */
    public static <T> void enumerate(Function<Draws, T> code, BiConsumer<T, BigFraction> results) {
        Outcomes outcomes = new Outcomes();
        do {
            T result = code.apply(outcomes);
            results.accept(result, outcomes.probability());
        } while (outcomes.advance());
    }

    @Override
    public int below(int bound) {
        if (bound < 1) {
            throw new AssertionError("a draw below " + bound);
        }
        if (used == values.size()) {
            values.add(0);
            bounds.add(bound);
        } else if (bounds.get(used) != bound) {
            throw new AssertionError("the code depends on more than its draws");
        }
        return values.get(used++);
    }

    private BigFraction probability() {
        BigInteger ways = BigInteger.ONE;
        for (int i = 0; i < bounds.size(); i++) {
            ways = ways.multiply(BigInteger.valueOf(bounds.get(i)));
        }
        return BigFraction.of(BigInteger.ONE, ways);
    }

    private boolean advance() {
        used = 0;
        while (!values.isEmpty()) {
            int last = values.size() - 1;
            if (values.get(last) + 1 < bounds.get(last)) {
                values.set(last, values.get(last) + 1);
                return true;
            }
            values.removeLast();
            bounds.removeLast();
        }
        return false;
    }
}
