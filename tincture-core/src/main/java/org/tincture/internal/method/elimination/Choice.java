package org.tincture.internal.method.elimination;

/**
 * What the eliminated vertex does in one term of an entry, as an int. It either copies the color at a position of the
 * separator, and the int is that position, or takes a fresh color: one of some kind that the separator does not use.
 */
final class Choice {
    static final int MOST_KINDS = Integer.MAX_VALUE / Bag.CAPACITY;

    private Choice() {}

    /** A fresh color of a kind of which the separator uses {@code taken}. */
    static int fresh(int kind, int taken) {
        return ~(kind * Bag.CAPACITY + taken);
    }

    static boolean isFresh(int choice) {
        return choice < 0;
    }

    static int kind(int fresh) {
        return ~fresh / Bag.CAPACITY;
    }

    static int taken(int fresh) {
        return ~fresh % Bag.CAPACITY;
    }

    /** The number of colors that the choice stands for. */
    static int ways(int choice, ColorKinds kinds) {
        return isFresh(choice) ? kinds.colors(kind(choice)).size() - taken(choice) : 1;
    }
}
