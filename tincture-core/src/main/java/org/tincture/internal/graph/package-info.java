/** Graphs as arrays: building them, the built-in families, orders of their vertices, and cliques. */
@NullMarked
package org.tincture.internal.graph;

import org.jspecify.annotations.NullMarked;
