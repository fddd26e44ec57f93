package org.tincture.internal.method.search;

import java.util.Arrays;
import org.tincture.internal.util.IntList;

/**
 * Draws the consequences of a choice. What it leaves on the board depends on the subproblem and the choice alone, so
 * a sample can retrace the search.
 */
final class Propagator {
    /** In place of a vertex: choose nothing, and look at everything. */
    static final int NO_VERTEX = -1;

    private final SignatureBoard board;
    private final TightCliques cliques;
    private final long[] withTwo;
    private final long[] news;
    private final IntList waiting = new IntList();
    private final boolean[] isWaiting;
    private final int[] takers;
    /** The vertices that ran out of colors at the last dead end. */
    final IntList culprits = new IntList();

    Propagator(SignatureBoard board, TightCliques cliques) {
        this.board = board;
        this.cliques = cliques;
        withTwo = new long[board.graph.words];
        news = new long[board.graph.words];
        isWaiting = new boolean[cliques.count()];
        takers = new int[board.graph.whole.colors];
    }

    /** Loads the board, gives v the color in this slot, and goes on while colors are forced. False at a dead end. */
    boolean choose(Subproblem problem, int v, int slot) {
        board.load(problem);
        culprits.clear();
        if (v == NO_VERTEX) {
            System.arraycopy(board.uncolored, 0, board.changed, 0, board.words);
        } else {
            board.take(v, slot);
        }
        boolean isAlive = settle();
        while (!waiting.isEmpty()) {
            isWaiting[waiting.removeLast()] = false;
        }
        return isAlive;
    }

    private boolean settle() {
        while (takeLastColors()) {
            if (reactToChanges()) {
                continue;
            }
            int takenBefore = board.taken.size();
            while (board.taken.size() == takenBefore) {
                if (waiting.isEmpty()) {
                    return true;
                }
                int clique = waiting.removeLast();
                isWaiting[clique] = false;
                if (!examine(cliques.members(clique))) {
                    return false;
                }
            }
        }
        return false;
    }

    /** Colors each vertex that has one color left. */
    private boolean takeLastColors() {
        int takenBefore;
        do {
            takenBefore = board.taken.size();
            for (int w = 0; w < board.words; w++) {
                for (long forced = withAtMostOne(w); forced != 0; forced &= forced - 1) {
                    int v = board.lowest(w, forced);
                    int slot = board.openSlot(v, 0);
                    if (slot < 0) {
                        culprits.add(v);
                        return false;
                    }
                    board.take(v, slot);
                }
            }
            board.work += (long) board.words * (board.colors + 4);
        } while (board.taken.size() > takenBefore);
        return true;
    }

    private long withAtMostOne(int word) {
        long once = 0;
        long twice = 0;
        for (int at = word * board.colors; at < (word + 1) * board.colors; at++) {
            twice |= once & board.bits[at];
            once |= board.bits[at];
        }
        return board.uncolored[word] & ~twice;
    }

    /** Applies the rule for pairs and wakes the cliques. Returns whether that has changed the board again. */
    private boolean reactToChanges() {
        for (int w = 0; w < board.words; w++) {
            news[w] = board.changed[w];
            board.changed[w] = 0;
            for (long left = news[w] & cliques.watched[board.firstWord + w]; left != 0; left &= left - 1) {
                wake(cliques.through(board.lowest(w, left)));
            }
        }
        strikeAroundPairs();
        long changed = 0;
        for (int w = 0; w < board.words; w++) {
            changed |= board.changed[w];
        }
        return changed != 0;
    }

    /**
     * Two adjacent vertices with the same two open colors use up both, so their common neighbors can have neither.
     * This looks at the pairs with a vertex in the news. No vertex may have fewer than two colors yet.
     */
    private void strikeAroundPairs() {
        for (int w = 0; w < board.words; w++) {
            long once = 0;
            long twice = 0;
            long thrice = 0;
            for (int at = w * board.colors; at < (w + 1) * board.colors; at++) {
                thrice |= twice & board.bits[at];
                twice |= once & board.bits[at];
                once |= board.bits[at];
            }
            withTwo[w] = once & ~thrice;
        }
        board.work += (long) board.words * (board.colors + 4);
        for (int w = 0; w < board.words; w++) {
            for (long left = news[w] & withTwo[w]; left != 0; left &= left - 1) {
                strikeAroundPairsOf(board.lowest(w, left));
            }
        }
    }

    private void strikeAroundPairsOf(int v) {
        int first = board.openSlot(v, 0);
        int second = board.openSlot(v, 1);
        board.work += 20 + 3L * (board.colors + board.words);
        if (second < 0) {
            return;
        }
        long[] rows = board.graph.rows;
        int row = board.rowOf(v);
        for (int w = 0; w < board.words; w++) {
            long alike = withTwo[w] & board.bits[w * board.colors + first] & board.bits[w * board.colors + second];
            for (long partners = rows[row + w] & alike; partners != 0; partners &= partners - 1) {
                int partnerRow = board.rowOf(board.lowest(w, partners));
                for (int word = 0; word < board.words; word++) {
                    long common = rows[row + word] & rows[partnerRow + word];
                    board.strike(word, common, first);
                    board.strike(word, common, second);
                }
                board.work += 15 + 3L * board.words;
            }
        }
    }

    private void wake(int[] watching) {
        for (int clique : watching) {
            if (!isWaiting[clique]) {
                isWaiting[clique] = true;
                waiting.add(clique);
            }
        }
        board.work += 10 + 3L * watching.length;
    }

    /** A clique needs as many colors as it has vertices. If it has no more, it must use them all. */
    private boolean examine(long[] clique) {
        int size = 0;
        for (int w = 0; w < board.words; w++) {
            size += Long.bitCount(clique[board.firstWord + w] & board.uncolored[w]);
        }
        board.work += 10 + board.words;
        if (size < 3) {
            return true;
        }
        countTakers(clique);
        int open = 0;
        int forced = -1;
        for (int slot = 0; slot < board.colors; slot++) {
            open += Math.min(1, takers[slot]);
            forced = takers[slot] == 1 ? slot : forced;
        }
        if (open > size || (open == size && forced < 0)) {
            return true;
        }
        for (int w = 0; w < board.words; w++) {
            for (long left = clique[board.firstWord + w] & board.uncolored[w]; left != 0; left &= left - 1) {
                int v = board.lowest(w, left);
                if (open < size) {
                    culprits.add(v);
                } else if (board.isOpen(v, forced)) {
                    board.take(v, forced);
                    return true;
                }
            }
        }
        return false;
    }

    private void countTakers(long[] clique) {
        int colors = board.colors;
        Arrays.fill(takers, 0, colors, 0);
        for (int w = 0; w < board.words; w++) {
            long members = clique[board.firstWord + w] & board.uncolored[w];
            if (members != 0) {
                for (int slot = 0; slot < colors; slot++) {
                    takers[slot] += Long.bitCount(board.bits[w * colors + slot] & members);
                }
                board.work += 10 + 3L * colors;
            }
        }
    }
}
