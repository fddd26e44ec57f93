package org.tincture.internal.method.dealing;

import java.math.BigInteger;
import org.tincture.internal.method.Marginals;
import org.tincture.internal.util.Draws;

/** Some assignments of colors, counted so that one can be drawn uniformly. There is at least one. Safe to share. */
public interface Table {
    /** What a table is made for. Each aim gives the count too, and a count alone takes the least memory. */
    enum Aim {
        COUNT,
        SAMPLE,
        PAIRS,
        COLORS
    }

    BigInteger count();

    /** For a table that was made for pairs, or for colors. */
    Marginals marginals();

    /** One thread's deals, from a table that was made for samples. */
    Deals newDeals();

    /** Draws uniform assignments. */
    interface Deals {
        /** Deals until the receiver says no, and returns whether it never did. */
        boolean deal(Draws draws, Receiver receiver);

        /** The work of all deals so far. */
        long work();
    }

    /** Takes the color of each vertex, and returns false to end the deal. */
    @FunctionalInterface
    interface Receiver {
        boolean add(int v, int color);
    }
}
