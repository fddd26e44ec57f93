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

    /** The breaches that stay, whatever colors the uncolored members get; or fewer. */
    public long certainBreaches() {
        return 0;
    }

    /** With every member colored, what {@link #breaches} would gain if one changed its color for another. */
    public long breachChange(int member, int from, int to) {
        move(member, from, to);
        long after = breaches;
        move(member, to, from);
        return after - breaches;
    }

    /** The same for the {@link #excess}. A search asks this far more often than it moves. */
    public long excessChange(int member, int from, int to) {
        move(member, from, to);
        long after = excess;
        move(member, to, from);
        return after - excess;
    }

    /** The work of adding or removing this member, in steps of a tracker that only counts. */
    public int steps(int member) {
        return 1;
    }

    /** The same for asking about a change. */
    public int stepsToAsk(int member) {
        return 4 * steps(member);
    }

    final void move(int member, int from, int to) {
        remove(member, from);
        add(member, to);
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

    /** A tracker whose breaches only grow as members are added, and each of which one vertex could mend. */
    abstract static class Growing extends Tracker {
        @Override
        public final long certainBreaches() {
            return breaches();
        }

        @Override
        public abstract long breachChange(int member, int from, int to);

        @Override
        public final long excessChange(int member, int from, int to) {
            return breachChange(member, from, to);
        }

        @Override
        public int stepsToAsk(int member) {
            return 1;
        }
    }
}
