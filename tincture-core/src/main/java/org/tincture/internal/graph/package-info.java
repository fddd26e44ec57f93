/** Graphs and color lists on flat arrays, and what can be worked out from them without randomness. */
@NullMarked
package org.tincture.internal.graph;

import org.jspecify.annotations.NullMarked;
