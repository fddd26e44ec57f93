package org.tincture.internal.method.search;

import org.tincture.internal.util.IntList;

/** A copy of one subproblem, in which vertices take colors. Its words count from the subproblem's first. */
final class SignatureBoard {
    final BitGraph graph;

    /** Laid out as {@link Subproblem#bits}. A colored vertex is in no signature. */
    final long[] bits;

    final long[] uncolored;

    /** The vertices that have lost a color or taken one, until the propagator has looked at them. */
    final long[] changed;

    /** Each vertex that has taken a color, followed by its slot. */
    final IntList taken = new IntList();

    int firstWord;
    int words;
    int colors;

    /** The work done on this board so far, by anyone. */
    long work;

    SignatureBoard(BitGraph graph) {
        this.graph = graph;
        bits = new long[graph.whole.bits.length];
        uncolored = new long[graph.words];
        changed = new long[graph.words];
    }

    void load(Subproblem problem) {
        firstWord = problem.firstWord;
        words = problem.words;
        colors = problem.colors;
        taken.clear();
        for (int w = 0; w < words; w++) {
            long any = 0;
            for (int at = w * colors; at < (w + 1) * colors; at++) {
                bits[at] = problem.bits[at];
                any |= bits[at];
            }
            uncolored[w] = any;
            changed[w] = 0;
        }
        work += 60 + 2L * problem.bits.length;
    }

    /** The vertex of the lowest bit in this word of a set. */
    int lowest(int word, long set) {
        return (firstWord + word) << 6 | Long.numberOfTrailingZeros(set);
    }

    int wordOf(int v) {
        return (v >> 6) - firstWord;
    }

    /** Where the neighbors of v begin in the graph's rows, in this board's words. */
    int rowOf(int v) {
        return v * graph.words + firstWord;
    }

    boolean isOpen(int v, int slot) {
        return (bits[wordOf(v) * colors + slot] >>> v & 1) != 0;
    }

    int openCount(int v) {
        return Subproblem.openCount(bits, colors, v, wordOf(v));
    }

    /** The slot with this rank among those open to v, or -1 if there are too few. */
    int openSlot(int v, int rank) {
        int from = wordOf(v) * colors;
        long left = rank;
        for (int slot = 0; slot < colors; slot++) {
            left -= bits[from + slot] >>> v & 1;
            if (left < 0) {
                return slot;
            }
        }
        return -1;
    }

    /** Gives v a color that is open to it, and strikes that from its neighbors. */
    void take(int v, int slot) {
        int word = wordOf(v);
        for (int at = word * colors; at < (word + 1) * colors; at++) {
            bits[at] &= ~(1L << v);
        }
        uncolored[word] &= ~(1L << v);
        changed[word] |= 1L << v;
        int row = rowOf(v);
        for (int w = 0; w < words; w++) {
            strike(w, graph.rows[row + w], slot);
        }
        taken.add(v);
        taken.add(slot);
        work += 20 + 2L * (words + colors);
    }

    /** Closes a color to some vertices of one word. */
    void strike(int word, long vertices, int slot) {
        long losers = bits[word * colors + slot] & vertices;
        bits[word * colors + slot] ^= losers;
        changed[word] |= losers;
    }
}
