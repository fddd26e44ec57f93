package org.tincture.internal.method.chain.move;

import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import org.tincture.internal.util.IntList;

/** Runs randomized code once for every way that its chances can fall. */
final class Branches implements Chance {
    private final IntList taken = new IntList();
    private final IntList bounds = new IntList();
    private int used;
    private double probability;

    private Branches() {}

    /** Hands over each result with its probability. */
    static <T> void enumerate(Function<Chance, T> code, ObjDoubleConsumer<T> results) {
        Branches branches = new Branches();
        do {
            branches.used = 0;
            branches.probability = 1;
            T result = code.apply(branches);
            results.accept(result, branches.probability);
        } while (branches.advance());
    }

    @Override
    public int below(int bound) {
        probability /= bound;
        return branch(bound);
    }

    @Override
    public boolean happens(double chance) {
        if (chance <= 0 || chance >= 1) {
            return chance >= 1;
        }
        boolean happened = branch(2) == 0;
        probability *= happened ? chance : 1 - chance;
        return happened;
    }

    @Override
    public int pick(double[] sums, int size) {
        double before = 0;
        for (int position = 0; ; before = sums[position++]) {
            if (happens((sums[position] - before) / (sums[size - 1] - before))) {
                return position;
            }
        }
    }

    private int branch(int bound) {
        if (used == taken.size()) {
            taken.add(0);
            bounds.add(bound);
        }
        return taken.get(used++);
    }

    private boolean advance() {
        while (!taken.isEmpty()) {
            int last = taken.size() - 1;
            if (taken.get(last) + 1 < bounds.get(last)) {
                taken.set(last, taken.get(last) + 1);
                return true;
            }
            taken.removeLast();
            bounds.removeLast();
        }
        return false;
    }
}
