package org.tincture.internal.heuristic;

/** Mends a faulty coloring, one vertex at a time. */
interface LocalSearch {
    boolean isSolved();

    /** Takes a step of a search that is not solved, and returns its work. */
    long step();

    /** The coloring, which is proper once the search is solved. */
    int[] colors();
}
