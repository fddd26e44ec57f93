package org.tincture.internal.constraint;

import java.util.Arrays;

/** Follows the cost of some {@link Wishes} as vertices are colored and uncolored. For one thread. */
public final class Costs {
    private final Wishes wishes;
    private final Trackers trackers;

    /** By vertex, the weight of each of its trackers. */
    private final long[][] weightsOf;

    private long cost;

    /** Starts with none of so many vertices colored. */
    public Costs(Wishes wishes, int vertices, int k) {
        this.wishes = wishes;
        trackers = new Trackers(wishes.constraints(), vertices, k);
        int[] count =
                Arrays.stream(trackers.membersOf).mapToInt(own -> own.length).toArray();
        weightsOf = Arrays.stream(count).mapToObj(long[]::new).toArray(long[][]::new);
        for (Wishes.Wish wish : wishes.all()) {
            for (int v : wish.constraint().members()) {
                weightsOf[v][--count[v]] = wish.weight();
            }
        }
        clear();
    }

    /** Uncolors every vertex. */
    public void clear() {
        trackers.clear();
        cost = 0;
        for (int i = 0; i < trackers.all.length; i++) {
            cost += wishes.all().get(i).weight() * trackers.all[i].breaches();
        }
    }

    /** With all colored, their cost. */
    public long cost() {
        return cost;
    }

    /** Moves a vertex from one color to another, of which either may be 0 for none. */
    public void move(int v, int from, int to) {
        Tracker[] own = trackers.trackersOf[v];
        int[] members = trackers.membersOf[v];
        long[] weights = weightsOf[v];
        for (int i = 0; i < own.length; i++) {
            long before = own[i].breaches();
            if (from != 0) {
                own[i].remove(members[i], from);
            }
            if (to != 0) {
                own[i].add(members[i], to);
            }
            cost += weights[i] * (own[i].breaches() - before);
        }
    }

    /** With all colored, what the cost would gain by a {@link #move}. */
    public long change(int v, int from, int to) {
        if (trackers.repeats[v]) {
            move(v, from, to);
            long after = cost;
            move(v, to, from);
            return after - cost;
        }
        Tracker[] own = trackers.trackersOf[v];
        int[] members = trackers.membersOf[v];
        long[] weights = weightsOf[v];
        long change = 0;
        for (int i = 0; i < own.length; i++) {
            change += weights[i] * own[i].breachChange(members[i], from, to);
        }
        return change;
    }

    /** The cost of the {@link Tracker#certainBreaches} of the wishes that v has a part in. */
    long certainAround(int v) {
        Tracker[] own = trackers.trackersOf[v];
        long certain = 0;
        for (int i = 0; i < own.length; i++) {
            certain += i > 0 && own[i] == own[i - 1] ? 0 : weightsOf[v][i] * own[i].certainBreaches();
        }
        return certain;
    }

    /** As {@link Trackers#degree}. */
    public int steps(int v) {
        return trackers.degree(v);
    }

    public int stepsToAsk(int v) {
        return trackers.stepsToAsk(v);
    }
}
