package org.tincture.internal.util;

/** A set of vertices that adds, removes and picks by position in constant time. */
public final class VertexSet {
    private final int[] members;

    /** Positions are stored plus one, so that zero means absent. */
    private final int[] positionOf;

    private int size;

    /** An empty set, of vertices below this number. */
    public VertexSet(int vertices) {
        members = new int[vertices];
        positionOf = new int[vertices];
    }

    public int size() {
        return size;
    }

    /** The member at this position. The order depends on all earlier changes. */
    public int get(int position) {
        return members[position];
    }

    /** Puts v in the set or takes it out. */
    public void set(int v, boolean member) {
        if (member && positionOf[v] == 0) {
            members[size++] = v;
            positionOf[v] = size;
        } else if (!member && positionOf[v] != 0) {
            int last = members[--size];
            members[positionOf[v] - 1] = last;
            positionOf[last] = positionOf[v];
            positionOf[v] = 0;
        }
    }
}
