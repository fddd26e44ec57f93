package org.tincture.internal.constraint;

import java.util.Arrays;
import java.util.List;

/** The trackers of some constraints, told of vertices as they are colored and uncolored. For one thread. */
public final class Trackers {
    private final Tracker[] all;

    /** By vertex: the tracker of each member that it is, and which member that is. */
    private final Tracker[][] trackersOf;

    private final int[][] membersOf;
    private long excess;

    /** Starts with none of so many vertices colored. */
    public Trackers(List<? extends Constraint> constraints, int vertices, int k) {
        all = new Tracker[constraints.size()];
        int[] count = new int[vertices];
        for (Constraint constraint : constraints) {
            Arrays.stream(constraint.members()).forEach(v -> count[v]++);
        }
        trackersOf = Arrays.stream(count).mapToObj(Tracker[]::new).toArray(Tracker[][]::new);
        membersOf = Arrays.stream(count).mapToObj(int[]::new).toArray(int[][]::new);
        for (int i = 0; i < all.length; i++) {
            all[i] = constraints.get(i).newTracker(k);
            excess += all[i].excess();
            int[] members = constraints.get(i).members();
            for (int member = 0; member < members.length; member++) {
                int place = --count[members[member]];
                trackersOf[members[member]][place] = all[i];
                membersOf[members[member]][place] = member;
            }
        }
    }

    /** Uncolors every vertex. */
    public void clear() {
        excess = 0;
        for (Tracker tracker : all) {
            tracker.clear();
            excess += tracker.excess();
        }
    }

    /** Gives an uncolored vertex this color. It returns false only if the others can no longer keep its constraints. */
    public boolean add(int v, int color) {
        Tracker[] own = trackersOf[v];
        int[] members = membersOf[v];
        boolean isOpen = true;
        for (int i = 0; i < own.length; i++) {
            long before = own[i].excess();
            isOpen &= own[i].add(members[i], color);
            excess += own[i].excess() - before;
        }
        return isOpen;
    }

    /** Takes its color from a vertex. */
    public void remove(int v, int color) {
        Tracker[] own = trackersOf[v];
        int[] members = membersOf[v];
        for (int i = 0; i < own.length; i++) {
            long before = own[i].excess();
            own[i].remove(members[i], color);
            excess += own[i].excess() - before;
        }
    }

    /** The number of members that v is. */
    public int degree(int v) {
        return trackersOf[v].length;
    }

    /** The sum of their {@link Tracker#excess}. With all colored, it is 0 just if every constraint is kept. */
    public long excess() {
        return excess;
    }

    /** What {@link #add} would return. */
    public boolean fits(int v, int color) {
        boolean fits = add(v, color);
        remove(v, color);
        return fits;
    }
}
