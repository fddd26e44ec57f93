package org.tincture.internal.constraint;

/** Follows one {@link Constraint} as its members are colored and uncolored, in any order. For one thread. */
public abstract class Tracker {
    private long breaches;
    private long excess;

    /** Gives an uncolored member this color. It returns false only if the others can no longer keep the constraint. */
    public abstract boolean add(int member, int color);

    /** Takes from a member the color that it has. */
    public abstract void remove(int member, int color);

    /** Uncolors every member. */
    public final void clear() {
        breaches = 0;
        excess = 0;
        reset();
    }

    /** With every member colored, the sum of the plain count's breaches. */
    public final long breaches() {
        return breaches;
    }

    /** With every member colored, about how many vertices must move. It is 0 just if there is no breach. */
    public final long excess() {
        return excess;
    }

    /** Forgets all colors, and counts what is wrong while there are none. */
    protected abstract void reset();

    /** Notes so many more breaches, each of which one vertex could mend. */
    protected final void count(long more) {
        count(more, more);
    }

    protected final void count(long moreBreaches, long moreExcess) {
        breaches += moreBreaches;
        excess += moreExcess;
    }
}
