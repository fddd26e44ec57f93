package org.tincture.io.internal.assign;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tincture.ColoringProblem;
import org.tincture.io.internal.scan.Notes;

/** Deals out the repeats of an edge to the rows that name it: in order, and by their direction where that tells. */
final class Turns {
    private final ColoringProblem problem;
    private final boolean oneRowEach;
    private final Set<Integer> dealt = new HashSet<>();
    private int choices;

    /** Where an item has just one row, a row too many for its direction must be for the other. */
    Turns(ColoringProblem problem, boolean oneRowEach) {
        this.problem = problem;
        this.oneRowEach = oneRowEach;
    }

    /** The edge for the next row with these ends, or -1. The last repeat gets all further rows. */
    int next(int first, int second) {
        if (problem.graph().keptRepeats() == 0) {
            return problem.edgeBetween(first, second);
        }
        int[] all = problem.edgesBetween(first, second);
        int[] aligned = Arrays.stream(all)
                .filter(edge -> problem.edgeSource(edge) == first)
                .toArray();
        int[] meant = aligned.length > 0 ? aligned : all;
        choices = meant.length;
        for (int[] edges : List.of(meant, oneRowEach ? all : meant)) {
            for (int edge : edges) {
                if (dealt.add(edge)) {
                    return edge;
                }
            }
        }
        return meant.length == 0 ? -1 : meant[meant.length - 1];
    }

    /** Says so, once, if the last row could have meant several edges. */
    void noteChoice(long line, Notes notes) {
        if (choices > 1 && notes.isNew("repeats")) {
            notes.add(
                    line,
                    "the graph has this edge " + choices
                            + " times, and a row is for one of them; write a row for each");
        }
    }
}
