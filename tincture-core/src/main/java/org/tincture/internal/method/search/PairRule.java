package org.tincture.internal.method.search;

/** Two adjacent vertices with the same two open colors use up both, so their common neighbors can have neither. */
final class PairRule {
    private final SignatureBoard board;
    private final long[] withTwo;

    PairRule(SignatureBoard board) {
        this.board = board;
        withTwo = new long[board.graph.words];
    }

    /** Applies the rule to the pairs with a vertex in this set. No vertex may have fewer than two colors yet. */
    void applyAround(long[] vertices) {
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
            for (long left = vertices[w] & withTwo[w]; left != 0; left &= left - 1) {
                applyAt(board.lowest(w, left));
            }
        }
    }

    private void applyAt(int v) {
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
}
