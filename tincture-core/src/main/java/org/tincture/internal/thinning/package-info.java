/** Elimination on fewer edges, and rejection for the rest. Start at {@link org.tincture.internal.thinning.Thinning}. */
@NullMarked
package org.tincture.internal.thinning;

import org.jspecify.annotations.NullMarked;
