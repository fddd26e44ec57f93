package org.tincture.internal.method.recycler;

import org.tincture.internal.util.Draws;
import org.tincture.internal.util.IntList;

/**
 * The step that deletes a virtual edge u–a. The colorings of H less the edge are those of H and those in which u and
 * a are equal, so the step must give each of the second kind the mass that it leaves to each of the first.
 *
 * <p>The two ways in which the edge goes are uniform only together. They must therefore leave everything but the
 * color of u exactly alike, the order of every list and the work counter included.
 */
class Deletion {
    /**
     * With this slack or less, room is made around a vertex first. At 0 the square grid takes slightly fewer steps,
     * but repairs on large cubic graphs with four colors run away.
     */
    static final int CROWDED = 1;

    /** How many neighbors of a hub, beyond its number of colors, are looked at to relieve it. */
    private static final int SPARE_CANDIDATES = 16;

    private final Index index;

    /** The neighbors of the vertex in hand, and the repeats among them. */
    private final IntList around = new IntList();

    private final Repeats repeats;

    /** The repeat whose slot the last lift drew; negative if that lift was clean. */
    private int drawnRepeat;

    Deletion(Index index) {
        this.index = index;
        repeats = new Repeats(index, around);
    }

    /** Takes one step toward deleting a virtual edge, at the vertex with the most slack. */
    final void delete(Draws draws) {
        VirtualEdges virtual = index.virtual;
        int u = virtual.slackest();
        int half = virtual.first(u);
        int a = virtual.target(half);
        int slack = virtual.slack(u);
        if (slack <= CROWDED && relieve(u, slack, draws)) {
            return;
        }
        if (draws.below(slack + 1) != 0 || makeEqual(u, a, slack, draws)) {
            virtual.drop(half);
        } else {
            recordWhyNotEqual(u, a);
        }
    }

    /**
     * The rare half of a deletion: lifts u and tries to put it back with the color of a. The edge is the newest at u,
     * or not stored. The index is left as it was, so after false the caller must {@link #recordWhyNotEqual}.
     */
    final boolean makeEqual(int u, int a, int slack, Draws draws) {
        long work = index.placement.work;
        around.clear();
        if (!index.virtual.touches(u)) {
            around.add(a);
        }
        index.addNeighborsTo(around, u, Integer.MAX_VALUE);
        index.placement.work = work;
        int color = index.colorOf(a);
        boolean fits = drawSlot(u, slack, draws) && index.paletteOf(u).allows(color) && clashWithA() == around.size();
        if (fits) {
            placeAgain(u, color);
        }
        return fits;
    }

    /** The vertex never left the index, so it still has all its virtual edges. */
    void placeAgain(int u, int color) {
        index.placement.colors.set(u, color);
    }

    /** Unplaces u, and records what {@link #makeEqual} found in its way. */
    final void recordWhyNotEqual(int u, int a) {
        finishLift(u);
        if (drawnRepeat >= 0) {
            return;
        }
        if (index.paletteOf(u).allows(index.colorOf(a))) {
            int clash = clashWithA();
            index.separate(a, around, 1, clash);
            index.confine(index.contract(a, around.get(clash)), u);
        } else {
            index.expose(a);
        }
    }

    /** Unplaces a vertex with slack, and leaves the rest uniform. */
    private void lift(int u, int slack, Draws draws) {
        index.listNeighbors(u, around, Integer.MAX_VALUE);
        drawSlot(u, slack, draws);
        finishLift(u);
    }

    /**
     * The colors open to u number its slack plus the repeats among its neighbors. Drawing one such slot cancels the
     * weight that u gives to the rest of the coloring. Returns true for a slot of the slack, which reveals nothing.
     */
    private boolean drawSlot(int u, int slack, Draws draws) {
        drawnRepeat = draws.below(slack + repeats.count(u)) - slack;
        return drawnRepeat < 0;
    }

    private void finishLift(int u) {
        index.remove(u);
        if (drawnRepeat >= 0) {
            int j = repeats.locate(u, drawnRepeat);
            index.separate(around.get(j), around, repeats.earlierEqual() + 1, j);
            contractRepeat(j);
        }
    }

    /** Makes room around a crowded vertex. Returns false if it has a little and no neighbor has more. */
    private boolean relieve(int u, int slack, Draws draws) {
        int enough = index.paletteOf(u).size() + SPARE_CANDIDATES;
        index.listNeighbors(u, around, enough);
        int roomiest = u;
        int mostSlack = Math.max(0, slack);
        for (int i = 0; i < around.size(); i++) {
            int t = around.get(i);
            int slackOfT = t < 0 ? 0 : index.slack(t);
            if (slackOfT > mostSlack) {
                roomiest = t;
                mostSlack = slackOfT;
            }
        }
        if (roomiest != u) {
            lift(roomiest, mostSlack, draws);
        } else if (slack <= 0) {
            contractFirstRepeat(u);
        }
        return roomiest != u || slack <= 0;
    }

    /** With no slack, two of the neighbors of u must be equal. */
    private void contractFirstRepeat(int u) {
        int j = repeats.locate(u, 0);
        for (int i = 1; i < j; i++) {
            index.separate(around.get(i), around, 0, i);
        }
        contractRepeat(j);
        for (int i = 0; i <= j; i++) {
            index.confine(around.get(i), u);
        }
    }

    private void contractRepeat(int j) {
        if (repeats.earlierEqual() == Repeats.OUTSIDE_PALETTE) {
            index.expose(around.get(j));
        } else {
            index.contract(around.get(repeats.earlierEqual()), around.get(j));
        }
    }

    /** The position of the next neighbor with the color of the first, which is a; or the end. */
    private int clashWithA() {
        int color = index.colorOf(around.get(0));
        int i = 1;
        while (i < around.size() && index.colorOf(around.get(i)) != color) {
            i++;
        }
        return i;
    }
}
