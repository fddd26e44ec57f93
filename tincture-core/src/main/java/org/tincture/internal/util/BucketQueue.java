package org.tincture.internal.util;

import java.util.Arrays;

/** Vertices by a small key: the least key first, and among equals the one that has waited longest. */
public final class BucketQueue {
    private static final int ABSENT = -1;

    // Each bucket is a ring through its own sentinel, numbered after the vertices.
    private final int[] next;
    private final int[] previous;
    private final int vertices;
    private final int largestKey;
    private int leastKey;
    private int size;

    /** Keys above {@code largestKey} count as equal to it. */
    public BucketQueue(int vertices, int largestKey) {
        this.vertices = vertices;
        this.largestKey = largestKey;
        next = new int[vertices + largestKey + 1];
        previous = new int[next.length];
        Arrays.fill(next, 0, vertices, ABSENT);
        for (int sentinel = vertices; sentinel < next.length; sentinel++) {
            next[sentinel] = sentinel;
            previous[sentinel] = sentinel;
        }
    }

    public int size() {
        return size;
    }

    public boolean contains(int vertex) {
        return next[vertex] != ABSENT;
    }

    /** Adds a vertex, or moves it, to the back of its key's bucket. */
    public void put(int vertex, int key) {
        if (contains(vertex)) {
            unlink(vertex);
        }
        int bucket = Math.min(key, largestKey);
        int sentinel = vertices + bucket;
        next[vertex] = sentinel;
        previous[vertex] = previous[sentinel];
        next[previous[sentinel]] = vertex;
        previous[sentinel] = vertex;
        leastKey = Math.min(leastKey, bucket);
        size++;
    }

    /** Takes out the first vertex. The queue must not be empty. */
    public int take() {
        while (next[vertices + leastKey] >= vertices) {
            leastKey++;
        }
        int vertex = next[vertices + leastKey];
        unlink(vertex);
        return vertex;
    }

    private void unlink(int vertex) {
        next[previous[vertex]] = next[vertex];
        previous[next[vertex]] = previous[vertex];
        next[vertex] = ABSENT;
        size--;
    }
}
