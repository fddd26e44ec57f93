package org.tincture.internal.constraint;

import java.util.Arrays;
import java.util.List;

/** The trackers of some constraints, told of vertices as they are colored and uncolored. For one thread. */
public final class Trackers {
    final Tracker[] all;

    /** By vertex: the tracker of each member that it is, and which member that is. */
    final Tracker[][] trackersOf;

    final int[][] membersOf;

    /** By vertex: whether it is several members of one constraint, whose changes then do not add up. */
    final boolean[] repeats;

    private final int[] steps;
    private final int[] stepsToAsk;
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
        repeats = new boolean[vertices];
        steps = new int[vertices];
        stepsToAsk = new int[vertices];
        for (int i = 0; i < all.length; i++) {
            all[i] = constraints.get(i).newTracker(k);
            excess += all[i].excess();
            int[] members = constraints.get(i).members();
            for (int member = 0; member < members.length; member++) {
                int v = members[member];
                int place = --count[v];
                trackersOf[v][place] = all[i];
                membersOf[v][place] = member;
                repeats[v] |= place + 1 < trackersOf[v].length && trackersOf[v][place + 1] == all[i];
                steps[v] += all[i].steps(member);
                stepsToAsk[v] += all[i].stepsToAsk(member);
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

    /** Gives a colored vertex another color. */
    public void move(int v, int from, int to) {
        remove(v, from);
        add(v, to);
    }

    /** With all colored, what the {@link #excess} would gain by a {@link #move}. */
    public long excessChange(int v, int from, int to) {
        if (repeats[v]) {
            move(v, from, to);
            long after = excess;
            move(v, to, from);
            return after - excess;
        }
        Tracker[] own = trackersOf[v];
        int[] members = membersOf[v];
        long change = 0;
        for (int i = 0; i < own.length; i++) {
            change += own[i].excessChange(members[i], from, to);
        }
        return change;
    }

    /** The {@link Tracker#steps} of adding or removing v. For most constraints, that is the number of members that it is. */
    public int degree(int v) {
        return steps[v];
    }

    /** The same for asking about a change of v. */
    public int stepsToAsk(int v) {
        return repeats[v] ? 4 * steps[v] : stepsToAsk[v];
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
