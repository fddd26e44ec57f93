package org.tincture.internal.graph;

import java.util.ArrayList;
import java.util.List;
import org.tincture.internal.util.IntList;

/**
 * Maximum-cardinality search in linear time: next comes the vertex with the most neighbors already taken, with ties
 * going to the higher degree. Each component comes whole, and each prefix of one is connected.
 */
public final class CardinalityOrder {
    private static final int EXACT_DEGREES = 32;

    private final Adjacency graph;

    /** While a vertex waits, the complement of the number of its neighbors taken; then its position. */
    private final int[] position;

    private final byte[] degreeClass;
    private final List<Level> levels = new ArrayList<>();
    private int top;

    private CardinalityOrder(Adjacency graph) {
        this.graph = graph;
        position = new int[graph.vertexCount()];
        degreeClass = new byte[position.length];
    }

    /** The position of each vertex. */
    public static int[] of(Adjacency graph) {
        return new CardinalityOrder(graph).search();
    }

    private int[] search() {
        for (int v = 0; v < position.length; v++) {
            position[v] = ~0;
            degreeClass[v] = (byte) classOf(graph.degree(v));
            enqueue(v, 0);
        }
        for (int taken = 0; taken < position.length; taken++) {
            int v = next();
            position[v] = taken;
            for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
                int w = graph.target[p];
                if (position[w] < 0) {
                    enqueue(w, ~--position[w]);
                }
            }
        }
        return position;
    }

    private void enqueue(int v, int level) {
        if (level == levels.size()) {
            levels.add(new Level());
        }
        levels.get(level).add(v, degreeClass[v]);
        top = Math.max(top, level);
    }

    /** A vertex that rises leaves its old entries behind, and they are passed over here. */
    private int next() {
        while (true) {
            Level level = levels.get(top);
            if (level.isEmpty()) {
                top--;
            } else {
                int v = level.remove();
                if (position[v] < 0) {
                    return v;
                }
            }
        }
    }

    /** One of 64 classes: small degrees have their own, and larger ones share by powers of two. */
    private static int classOf(int degree) {
        return degree < EXACT_DEGREES ? degree : EXACT_DEGREES + Integer.SIZE - Integer.numberOfLeadingZeros(degree);
    }

    /** The vertices that have the same number of neighbors taken, in a queue for each class of degree. */
    private static final class Level {
        private final IntList[] queues = new IntList[Long.SIZE];
        private final int[] served = new int[Long.SIZE];
        private long occupied;

        boolean isEmpty() {
            return occupied == 0;
        }

        void add(int v, int degreeClass) {
            if (queues[degreeClass] == null) {
                queues[degreeClass] = new IntList();
            }
            queues[degreeClass].add(v);
            occupied |= 1L << degreeClass;
        }

        int remove() {
            int highest = Long.SIZE - 1 - Long.numberOfLeadingZeros(occupied);
            IntList queue = queues[highest];
            int v = queue.get(served[highest]++);
            if (served[highest] == queue.size()) {
                served[highest] = 0;
                queue.clear();
                occupied &= ~(1L << highest);
            }
            return v;
        }
    }
}
