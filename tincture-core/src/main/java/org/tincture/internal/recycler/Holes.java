package org.tincture.internal.recycler;

import org.tincture.internal.collections.IntList;

/** The vertices that repairs have unplaced, in a binary heap that gives the earliest first. */
final class Holes {
    private final IntList heap = new IntList();

    boolean isEmpty() {
        return heap.isEmpty();
    }

    int size() {
        return heap.size();
    }

    /** The holes in no particular order. */
    int get(int position) {
        return heap.get(position);
    }

    int earliest() {
        return heap.get(0);
    }

    void add(int v) {
        int at = heap.size();
        heap.add(v);
        for (; at > 0 && heap.get((at - 1) / 2) > v; at = (at - 1) / 2) {
            heap.set(at, heap.get((at - 1) / 2));
        }
        heap.set(at, v);
    }

    void removeEarliest() {
        int v = heap.removeLast();
        int at = 0;
        for (int child = 1; child < heap.size(); child = 2 * at + 1) {
            if (child + 1 < heap.size() && heap.get(child + 1) < heap.get(child)) {
                child++;
            }
            if (heap.get(child) > v) {
                break;
            }
            heap.set(at, heap.get(child));
            at = child;
        }
        heap.set(at, v);
    }

    void clear() {
        heap.clear();
    }
}
