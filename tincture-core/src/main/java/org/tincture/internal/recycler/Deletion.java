package org.tincture.internal.recycler;

import org.tincture.internal.graph.IntList;
import org.tincture.internal.random.Draws;

/**
 * The step that deletes a virtual edge u–a. The colorings of H less the edge are those of H and those in which u and
 * a are equal, so the step must give each of the second kind the mass that it leaves to each of the first.
 *
 * <p>The two ways in which the edge goes are uniform only together. They must therefore leave everything but the
 * color of u exactly alike, the order of every list and the work counter included.
 */
class Deletion {
    /** How many neighbors of a hub, beyond its number of colors, are looked at to relieve it. */
    private static final int SPARE_CANDIDATES = 16;

    private final Index index;
    private final IntList around = new IntList();
    private final Repeats repeats = new Repeats();

    Deletion(Index index) {
        this.index = index;
    }

    /** Takes one step toward deleting a virtual edge, from its end with more slack. */
    final void delete(Draws draws) {
        VirtualEdges virtual = index.virtual;
        int u = virtual.slackest();
        int half = virtual.first(u);
        int a = virtual.target(half);
        if (a >= 0 && virtual.slack(a) > virtual.slack(u)) {
            half ^= 1;
            a = u;
            u = virtual.target(half ^ 1);
        }
        int slack = virtual.slack(u);
        if (slack <= 1 && relieve(u, slack, draws)) {
            return;
        }
        if (draws.below(slack + 1) != 0 || makeEqual(u, a, draws)) {
            virtual.drop(half);
        }
    }

    /**
     * Lifts u and puts it back with the color of a, which is the rare half of deleting their edge. Returns true if
     * that worked, with the index as it was; otherwise u stays unplaced, and the index records why.
     */
    final boolean makeEqual(int u, int a, Draws draws) {
        long work = index.placement.work;
        if (!lift(u, draws)) {
            return false;
        }
        int color = index.colorOf(a);
        int clash = firstOtherWithColorOf(a);
        boolean allowed = index.paletteOf(u).allows(color);
        if (allowed && clash == around.size()) {
            placeAgain(u, color);
            index.placement.work = work;
            return true;
        }
        index.remove(u);
        if (allowed) {
            for (int i = 0; i < clash; i++) {
                if (around.get(i) != a) {
                    index.separate(a, around.get(i));
                }
            }
            index.confine(index.contract(a, around.get(clash)), u);
        } else {
            index.expose(a);
        }
        return false;
    }

    /** The vertex never left the index, so it still has all its virtual edges. */
    void placeAgain(int u, int color) {
        index.placement.colors.set(u, color);
    }

    /**
     * Draws one of the colors open to u, as a slot: one for each unit of slack and one for each repeat among its
     * neighbors. Returns true if the lift is clean, and the caller must then remove u or place it again.
     */
    private boolean lift(int u, Draws draws) {
        int slack = index.slack(u);
        index.listNeighbors(u, around, Integer.MAX_VALUE);
        int repeat = draws.below(slack + repeats.find(index, u, around)) - slack;
        if (repeat < 0) {
            return true;
        }
        int j = repeats.position(repeat);
        int i = repeats.earlierPosition(repeat);
        index.remove(u);
        index.separate(around.get(j), around, i + 1, j);
        contractRepeat(i, j);
        return false;
    }

    /** Makes room around a crowded vertex. Returns false if it has a little and no neighbor has more. */
    private boolean relieve(int u, int slack, Draws draws) {
        int enough = (int) Math.min(Integer.MAX_VALUE, (long) index.paletteOf(u).size() + SPARE_CANDIDATES);
        index.listNeighbors(u, around, enough);
        int roomiest = u;
        int mostSlack = Math.max(0, slack);
        for (int i = 0; i < Math.min(enough, around.size()); i++) {
            int t = around.get(i);
            int slackOfT = t < 0 ? 0 : index.slack(t);
            if (slackOfT > mostSlack) {
                roomiest = t;
                mostSlack = slackOfT;
            }
        }
        if (roomiest != u) {
            if (lift(roomiest, draws)) {
                index.remove(roomiest);
            }
        } else if (slack <= 0) {
            contractFirstRepeat(u);
        }
        return roomiest != u || slack <= 0;
    }

    /** With no slack, two of the neighbors of u must be equal. */
    private void contractFirstRepeat(int u) {
        repeats.find(index, u, around);
        int j = repeats.position(0);
        for (int i = 1; i < j; i++) {
            index.separate(around.get(i), around, 0, i);
        }
        contractRepeat(repeats.earlierPosition(0), j);
        for (int i = 0; i <= j; i++) {
            index.confine(around.get(i), u);
        }
    }

    private void contractRepeat(int i, int j) {
        if (i == Repeats.OUTSIDE_PALETTE) {
            index.expose(around.get(j));
        } else {
            index.contract(around.get(i), around.get(j));
        }
    }

    private int firstOtherWithColorOf(int a) {
        int color = index.colorOf(a);
        int i = 0;
        while (i < around.size() && (index.colorOf(around.get(i)) != color || around.get(i) == a)) {
            i++;
        }
        return i;
    }
}
