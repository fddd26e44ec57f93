/** Greedy cliques around a vertex. */
@NullMarked
package org.tincture.internal.clique;

import org.jspecify.annotations.NullMarked;
