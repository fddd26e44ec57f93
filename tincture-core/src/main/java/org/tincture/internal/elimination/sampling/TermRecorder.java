package org.tincture.internal.elimination.sampling;

import org.tincture.internal.budget.Meter;
import org.tincture.internal.collections.IntList;
import org.tincture.internal.elimination.tables.Join;

/** Keeps the terms of one step at a time, and groups them by entry. */
final class TermRecorder implements Join.Terms {
    private final IntList recorded = new IntList(); // for each term its entry, then its row
    private final Meter meter;
    private int children;

    TermRecorder(Meter meter) {
        this.meter = meter;
    }

    /** Says how many children the step in hand has. */
    void expect(int childCount) {
        children = childCount;
    }

    @Override
    public void add(int entry, int choice, int[] childEntries) {
        meter.hold((long) Integer.BYTES * (2 * children + 3));
        recorded.add(entry);
        recorded.add(choice);
        for (int child = 0; child < children; child++) {
            recorded.add(childEntries[child]);
        }
    }

    /**
     * The terms in one array. Those of entry e lie from {@code terms[e]} up to {@code terms[e + 1]}, each a row of its
     * {@link Choice} and then an entry of each child.
     */
    int[] grouped(int entries) {
        meter.hold((long) Integer.BYTES * entries);
        meter.release((long) Integer.BYTES * recorded.size());
        int row = 1 + children;
        int[] terms = new int[entries + 1 + recorded.size() / (row + 1) * row];
        terms[0] = entries + 1;
        for (int at = 0; at < recorded.size(); at += row + 1) {
            terms[recorded.get(at)] += row;
        }
        for (int entry = 1; entry <= entries; entry++) {
            terms[entry] += terms[entry - 1];
        }
        for (int at = 0; at < recorded.size(); at += row + 1) {
            int entry = recorded.get(at);
            terms[entry] -= row;
            for (int i = 0; i < row; i++) {
                terms[terms[entry] + i] = recorded.get(at + 1 + i);
            }
        }
        recorded.clear();
        return terms;
    }
}
