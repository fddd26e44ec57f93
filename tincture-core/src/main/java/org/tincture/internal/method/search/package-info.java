/**
 * Exact counts, exact samples and proofs that there is no coloring, by a search that propagates, splits into
 * components and caches. Start at {@link TreeSearch}.
 */
@NullMarked
package org.tincture.internal.method.search;

import org.jspecify.annotations.NullMarked;
