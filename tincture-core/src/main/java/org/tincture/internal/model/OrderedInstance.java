package org.tincture.internal.model;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.CardinalityOrder;

/**
 * An instance renumbered into the order in which its vertices are placed, so that placing them walks through memory.
 * Immutable: all threads share one.
 */
public final class OrderedInstance {
    /**
     * The neighbors of v that come before it are {@code earlier[earlierStart[v]]} up to, and without, {@code
     * earlier[earlierStart[v + 1]]}, latest first.
     */
    public final int[] earlierStart;

    public final int[] earlier;

    private final Instance instance;
    private final int @Nullable [] position;
    private final SlackBounds slackBounds;

    private OrderedInstance(Instance instance, int @Nullable [] position, int[] earlierStart, int[] earlier) {
        this.instance = instance;
        this.position = position;
        this.earlierStart = earlierStart;
        this.earlier = earlier;
        slackBounds = SlackBounds.of(instance, earlierStart, earlier);
    }

    private static OrderedInstance inOrder(Instance instance, int @Nullable [] position) {
        Adjacency graph = instance.graph();
        int[] earlierStart = new int[instance.size() + 1];
        int[] earlier = new int[graph.edgeCount()];
        int filled = 0;
        for (int v = 0; v < instance.size(); v++) {
            for (int p = graph.start[v + 1] - 1; p >= graph.start[v]; p--) {
                if (graph.target[p] < v) {
                    earlier[filled++] = graph.target[p];
                }
            }
            earlierStart[v + 1] = filled;
        }
        return new OrderedInstance(instance, position, earlierStart, earlier);
    }

    /** The instance in an order that suits the contraction recycler. */
    public static OrderedInstance of(Instance instance) {
        return OrderChoice.keepsNumbers(instance) ? asGiven(instance) : byCardinality(instance);
    }

    /** The instance in the order of its own numbers. */
    public static OrderedInstance asGiven(Instance instance) {
        return inOrder(instance, null);
    }

    /** The instance in maximum-cardinality order. */
    public static OrderedInstance byCardinality(Instance instance) {
        int[] position = CardinalityOrder.of(instance.graph());
        return inOrder(instance.renumbered(position), position);
    }

    /** The same graph in the same order, with k colors and no lists. */
    public OrderedInstance withColors(int k) {
        return new OrderedInstance(Instance.free(instance.graph(), k), position, earlierStart, earlier);
    }

    /** The renumbered instance. */
    public Instance instance() {
        return instance;
    }

    /** The new number of each original vertex, or null if the numbers are unchanged. */
    public int @Nullable [] position() {
        return position;
    }

    /** The numbers that these vertices had before they were ordered, ascending. Takes linear time. */
    public List<Integer> originalNumbers(List<Integer> vertices) {
        Set<Integer> wanted = Set.copyOf(vertices);
        return IntStream.range(0, instance.size())
                .filter(v -> wanted.contains(position == null ? v : position[v]))
                .boxed()
                .toList();
    }

    /** The number of vertices before this one, and of edges among them. */
    public long unitsBefore(int v) {
        return (long) v + earlierStart[v];
    }

    public SlackBounds slackBounds() {
        return slackBounds;
    }
}
