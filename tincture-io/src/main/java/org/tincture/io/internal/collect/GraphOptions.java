package org.tincture.io.internal.collect;

import org.jspecify.annotations.Nullable;
import org.tincture.Graph;
import org.tincture.GraphBuilder;

/**
 * How a graph is made of a file's vertices and edges.
 *
 * @param index which of several graphs to read, from 1; 0 if the user did not say
 * @param labels whether labels replace ids; null leaves that to the format
 */
public record GraphOptions(
        int index, @Nullable Boolean labels, SelfLoops loops, boolean keepRepeats, boolean ignoreCase) {
    public static final GraphOptions DEFAULT = new GraphOptions(0, null, SelfLoops.DROP, false, false);

    public enum SelfLoops {
        DROP,
        REFUSE,
        KEEP
    }

    boolean keepLoops() {
        return loops == SelfLoops.KEEP;
    }

    GraphBuilder newBuilder() {
        GraphBuilder builder = keepLoops() ? Graph.builder().keepLoops() : Graph.builder();
        return keepRepeats ? builder.keepRepeats() : builder;
    }

    public GraphOptions withIndex(int index) {
        return new GraphOptions(index, labels, loops, keepRepeats, ignoreCase);
    }

    public GraphOptions withLabels(@Nullable Boolean labels) {
        return new GraphOptions(index, labels, loops, keepRepeats, ignoreCase);
    }

    public GraphOptions withLoops(SelfLoops loops) {
        return new GraphOptions(index, labels, loops, keepRepeats, ignoreCase);
    }

    public GraphOptions withKeepRepeats(boolean keepRepeats) {
        return new GraphOptions(index, labels, loops, keepRepeats, ignoreCase);
    }

    public GraphOptions withIgnoreCase(boolean ignoreCase) {
        return new GraphOptions(index, labels, loops, keepRepeats, ignoreCase);
    }
}
