/** Finds some coloring quickly, with no promise about its law. A failure proves nothing. */
@NullMarked
package org.tincture.internal.method.heuristic;

import org.jspecify.annotations.NullMarked;
