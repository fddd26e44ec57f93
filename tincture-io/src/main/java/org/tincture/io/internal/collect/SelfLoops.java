package org.tincture.io.internal.collect;

import java.util.BitSet;
import org.tincture.Graph;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;

/** The vertices that a file joins to themselves, and what the user is told about them. */
final class SelfLoops {
    private final BitSet looped = new BitSet();
    private int first = -1;
    private long firstLine;

    void add(int vertex, long line) {
        looped.set(vertex);
        if (first < 0) {
            first = vertex;
            firstLine = line;
        }
    }

    /** The diagonal of a matrix is no cause for a warning. */
    void addSilently(int vertex) {
        looped.set(vertex);
    }

    int count() {
        return looped.cardinality();
    }

    /** The advice names another cause that the loops may have, or is empty. */
    void report(Graph graph, ReadOptions options, String advice, Notes notes) throws BadInput {
        if (first < 0 || options.keepLoops) {
            return;
        }
        String name = Notes.quote(graph.name(first));
        if (options.refuseLoops) {
            throw new BadInput(
                    firstLine, "vertex " + name + " has a self-loop", "remove it, or use --loops drop" + advice);
        }
        String count = count() == 1 ? "1 self-loop," : count() + " self-loops, the first";
        notes.add(firstLine, "dropped " + count + " at vertex " + name + "; --loops error refuses loops" + advice);
    }
}
