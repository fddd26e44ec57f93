package org.tincture.cli;

import org.jspecify.annotations.Nullable;
import org.tincture.Graph;
import org.tincture.io.Placement;

/**
 * What the GRAPH argument stood for.
 *
 * @param format the file's format, or "family"
 * @param placement where a picture puts the vertices, if the source says
 */
record LoadedGraph(
        Graph graph,
        String format,
        long selfLoops,
        @Nullable Placement placement) {}
