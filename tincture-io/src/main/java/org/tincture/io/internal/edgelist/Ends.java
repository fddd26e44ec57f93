package org.tincture.io.internal.edgelist;

/** The two columns, counted from 0, that hold the ends of the edges. */
record Ends(int source, int target) {
    static final Ends FIRST_TWO = new Ends(0, 1);

    boolean areFirstTwo() {
        return source + target == 1;
    }

    /** The flag that picks these columns. */
    String asFlag() {
        return "--columns " + (source + 1) + "," + (target + 1);
    }
}
