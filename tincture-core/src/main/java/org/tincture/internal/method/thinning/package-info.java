/** Elimination on fewer edges, and rejection for the rest. Start at {@link Thinning}. */
@NullMarked
package org.tincture.internal.method.thinning;

import org.jspecify.annotations.NullMarked;
