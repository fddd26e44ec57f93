package org.tincture.internal.method.search;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.tincture.internal.util.IntList;

/**
 * Retraces a finished search to the coloring with a given rank. Each rank below the count leads to another coloring, so
 * a uniform rank gives a uniform one. A branch with a component that the cache lacks had no coloring.
 */
final class Unranking {
    /** A subproblem, the color in each of its slots, and which of its colorings is wanted. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Goal(Subproblem problem, int[] colorOf, BigInteger rank) {}

    private final CountCache cache;
    private final SignatureBoard board;
    private final Propagator propagator;
    private final Splitter splitter;
    private final Deque<Goal> goals = new ArrayDeque<>();
    private final int[] coloring;

    Unranking(TightCliques cliques, CountCache cache) {
        this.cache = cache;
        board = new SignatureBoard(cliques.graph);
        propagator = new Propagator(board, cliques);
        splitter = new Splitter(board);
        coloring = new int[cliques.graph.size];
    }

    /** Returns the colors by vertex, in an array that the next call reuses. */
    int[] coloring(BigInteger rank) {
        Subproblem whole = board.graph.whole;
        int[] colorOf = new int[whole.colors];
        Arrays.setAll(colorOf, slot -> slot + 1);
        countBranch(whole, Propagator.NO_VERTEX, 0);
        enterBranch(colorOf, rank);
        while (!goals.isEmpty()) {
            pursue(goals.pop());
        }
        return coloring;
    }

    long work() {
        return board.work;
    }

    private void pursue(Goal goal) {
        Subproblem problem = goal.problem;
        int v = cache.vertex(cache.find(problem));
        BigInteger rank = goal.rank;
        for (int slot = problem.nextOpen(v, 0); slot < problem.colors; ) {
            int twins = problem.twins(slot);
            BigInteger count = countBranch(problem, v, slot).multiply(BigInteger.valueOf(twins));
            if (rank.compareTo(count) < 0) {
                BigInteger[] restAndTwin = rank.divideAndRemainder(BigInteger.valueOf(twins));
                int twin = slot + restAndTwin[1].intValue();
                int color = goal.colorOf[twin];
                goal.colorOf[twin] = goal.colorOf[slot];
                goal.colorOf[slot] = color;
                enterBranch(goal.colorOf, restAndTwin[0]);
                return;
            }
            rank = rank.subtract(count);
            slot = problem.nextOpen(v, slot + twins);
        }
        throw new IllegalStateException("the branches of a search do not add up to its count");
    }

    /** Leaves the branch on the board. */
    private BigInteger countBranch(Subproblem problem, int v, int slot) {
        if (!propagator.choose(problem, v, slot)) {
            return BigInteger.ZERO;
        }
        BigInteger count = splitter.split();
        for (Subproblem part : splitter.parts) {
            int entry = cache.find(part);
            count = count.multiply(entry == CountCache.ABSENT ? BigInteger.ZERO : cache.count(entry));
            board.work += 300 + count.bitLength() / 2;
        }
        return count;
    }

    /** Colors what the board settles, and shares out the rank as the digits of a number with mixed bases. */
    private void enterBranch(int[] colorOf, BigInteger rank) {
        int[] original = board.graph.original;
        for (int i = 0; i < board.taken.size(); i += 2) {
            coloring[original[board.taken.get(i)]] = colorOf[board.taken.get(i + 1)];
        }
        BigInteger rest = rank;
        IntList loners = splitter.loners;
        for (int i = 0; i < loners.size(); i++) {
            int v = loners.get(i);
            BigInteger[] restAndDigit = rest.divideAndRemainder(BigInteger.valueOf(board.openCount(v)));
            coloring[original[v]] = colorOf[board.openSlot(v, restAndDigit[1].intValue())];
            rest = restAndDigit[0];
        }
        for (Subproblem part : splitter.parts) {
            BigInteger[] restAndDigit = rest.divideAndRemainder(cache.count(cache.find(part)));
            int[] own = new int[part.colors];
            Arrays.setAll(own, slot -> colorOf[part.origin[slot]]);
            goals.push(new Goal(part, own, restAndDigit[1]));
            rest = restAndDigit[0];
        }
    }
}
