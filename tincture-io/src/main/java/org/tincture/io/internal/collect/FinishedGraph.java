package org.tincture.io.internal.collect;

import org.jspecify.annotations.Nullable;
import org.tincture.Graph;

/**
 * A finished graph.
 *
 * @param graph the graph
 * @param positions where the file puts its vertices, if it places them all
 */
public record FinishedGraph(Graph graph, @Nullable Positions positions) {}
