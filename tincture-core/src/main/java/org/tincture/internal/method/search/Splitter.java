package org.tincture.internal.method.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.tincture.internal.util.IntList;

/** Splits what is left on a board into components. An edge between vertices with no open color in common is no edge. */
final class Splitter {
    private static final Comparator<Subproblem> BY_SIZE = Comparator.comparingInt(part -> part.size);

    /** The vertices that are a component by themselves. */
    final IntList loners = new IntList();
    /** The other components, smallest first. */
    final List<Subproblem> parts = new ArrayList<>();

    private final SignatureBoard board;
    private final long[] unreached;
    private final long[] component;
    private final int[] queue;
    private final int[] slots;

    private int unreachedCount;

    Splitter(SignatureBoard board) {
        this.board = board;
        unreached = new long[board.graph.words];
        component = new long[board.graph.words];
        queue = new int[board.graph.size];
        slots = new int[board.graph.whole.colors];
    }

    /** Splits the board, and returns the number of ways to color the loners. */
    BigInteger split() {
        loners.clear();
        parts.clear();
        unreachedCount = 0;
        for (int w = 0; w < board.words; w++) {
            unreached[w] = board.uncolored[w];
            unreachedCount += Long.bitCount(unreached[w]);
        }
        for (int w = 0; w < board.words; w++) {
            while (unreached[w] != 0) {
                int size = reach(board.lowest(w, unreached[w]));
                if (size == 1) {
                    loners.add(queue[0]);
                } else {
                    parts.add(cutOut(w, size));
                }
            }
        }
        parts.sort(BY_SIZE);
        return waysOfLoners();
    }

    private BigInteger waysOfLoners() {
        BigInteger ways = BigInteger.ONE;
        long recent = 1;
        for (int i = 0; i < loners.size(); i++) {
            if (recent > Integer.MAX_VALUE) {
                ways = ways.multiply(BigInteger.valueOf(recent));
                recent = 1;
            }
            recent *= board.openCount(loners.get(i));
        }
        return ways.multiply(BigInteger.valueOf(recent));
    }

    /** Puts the component of a vertex in the queue, and returns its size. */
    private int reach(int root) {
        long[] rows = board.graph.rows;
        long[] bits = board.bits;
        int colors = board.colors;
        System.arraycopy(unreached, 0, component, 0, board.words);
        unreached[board.wordOf(root)] &= ~(1L << root);
        queue[0] = root;
        int size = 1;
        int head = 0;
        int wordsRead = 0;
        while (head < size && size < unreachedCount) {
            int v = queue[head++];
            int row = board.rowOf(v);
            int own = board.wordOf(v);
            for (int w = 0; w < board.words; w++) {
                long neighbors = rows[row + w] & unreached[w];
                if (neighbors != 0) {
                    neighbors &= Subproblem.sharing(bits, colors, v, own, w);
                    unreached[w] ^= neighbors;
                    for (; neighbors != 0; neighbors &= neighbors - 1) {
                        queue[size++] = board.lowest(w, neighbors);
                    }
                    wordsRead++;
                }
            }
        }
        unreachedCount -= size;
        board.work += 20 + 3L * size + (long) head * (board.words + 6) + (long) wordsRead * (colors + 10);
        return size;
    }

    /** The component that was reached last, which has no vertex before this word. */
    private Subproblem cutOut(int from, int size) {
        int to = from;
        for (int w = from; w < board.words; w++) {
            component[w] &= ~unreached[w];
            to = component[w] == 0 ? to : w + 1;
        }
        int colors = sortSlots(from, to);
        long[] bits = new long[(to - from) * colors];
        for (int w = from; w < to; w++) {
            for (int slot = 0; slot < colors; slot++) {
                bits[(w - from) * colors + slot] = board.bits[w * board.colors + slots[slot]] & component[w];
            }
        }
        board.work += 60 + 6L * bits.length;
        return new Subproblem(board.firstWord + from, size, bits, Arrays.copyOf(slots, colors));
    }

    /** Sorts the slots that are open in the component, and returns their number. They are nearly in order already. */
    private int sortSlots(int from, int to) {
        int count = 0;
        for (int slot = 0; slot < board.colors; slot++) {
            long takers = 0;
            for (int w = from; w < to && takers == 0; w++) {
                takers = board.bits[w * board.colors + slot] & component[w];
            }
            if (takers != 0) {
                int at = count++;
                for (; at > 0 && precedes(slot, slots[at - 1], from, to); at--) {
                    slots[at] = slots[at - 1];
                }
                slots[at] = slot;
                board.work += 8L * (count - at);
            }
        }
        return count;
    }

    private boolean precedes(int slot, int other, int from, int to) {
        for (int w = from; w < to; w++) {
            long own = board.bits[w * board.colors + slot] & component[w];
            long others = board.bits[w * board.colors + other] & component[w];
            if (own != others) {
                return own < others;
            }
        }
        return false;
    }
}
