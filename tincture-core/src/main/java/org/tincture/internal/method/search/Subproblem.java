package org.tincture.internal.method.search;

/**
 * Some uncolored vertices and their open colors. A color's <em>signature</em> is the set of the vertices that may take
 * it. The colors are known only by their <em>slots</em>, which are sorted by signature, so that subproblems that are
 * equal up to a renaming of colors have equal {@link #bits}.
 */
final class Subproblem {
    /** The vertices lie in {@link #words} words of 64, from this one on. */
    final int firstWord;

    final int words;
    final int colors;
    final int size;

    /** Word w of the signature in slot c is {@code bits[w * colors + c]}. Nothing writes to it. */
    final long[] bits;

    /** For each slot, the slot that its color had in the subproblem from which this one was split. */
    final int[] origin;

    final long hash;

    Subproblem(int firstWord, int size, long[] bits, int[] origin) {
        this.firstWord = firstWord;
        this.size = size;
        this.bits = bits;
        this.origin = origin;
        colors = origin.length;
        words = bits.length / colors;
        long mixed = shape();
        for (long word : bits) {
            mixed = (mixed ^ word) * 0x9e3779b97f4a7c15L;
            mixed ^= mixed >>> 32;
        }
        hash = mixed * 0xbf58476d1ce4e5b9L;
    }

    /** What must be equal besides the bits, in the low 48 bits. */
    long shape() {
        return (long) colors << 24 | firstWord << 12 | words;
    }

    /** The length of the bits of a subproblem with this shape. */
    static int lengthOf(long shape) {
        return (int) (shape >> 24 & 0xffffff) * (int) (shape & 0xfff);
    }

    /** The vertices of one word that have an open color in common with v, which is in the word {@code own}. */
    static long sharing(long[] bits, int colors, int v, int own, int word) {
        long sharing = 0;
        for (int slot = 0; slot < colors; slot++) {
            sharing |= bits[word * colors + slot] & -(bits[own * colors + slot] >>> v & 1);
        }
        return sharing;
    }

    /** The number of colors open to v, which is in the word {@code own}. */
    static int openCount(long[] bits, int colors, int v, int own) {
        long count = 0;
        for (int slot = 0; slot < colors; slot++) {
            count += bits[own * colors + slot] >>> v & 1;
        }
        return (int) count;
    }

    int openCount(int v) {
        return openCount(bits, colors, v, (v >> 6) - firstWord);
    }

    /** The first slot from this one on that is open to v, or {@link #colors}. */
    int nextOpen(int v, int from) {
        int row = ((v >> 6) - firstWord) * colors;
        int slot = from;
        while (slot < colors && (bits[row + slot] >>> v & 1) == 0) {
            slot++;
        }
        return slot;
    }

    /** The number of slots from this one on that have its signature. Their colors are interchangeable. */
    int twins(int slot) {
        for (int other = slot + 1; other < colors; other++) {
            for (int row = 0; row < bits.length; row += colors) {
                if (bits[row + slot] != bits[row + other]) {
                    return other - slot;
                }
            }
        }
        return colors - slot;
    }

    long bytes() {
        return 8L * bits.length + 4L * colors + 64;
    }
}
