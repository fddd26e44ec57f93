/** The contraction recycler. Every choice here depends on the index and its history, never on colors beyond that. */
@NullMarked
package org.tincture.internal.method.recycler;

import org.jspecify.annotations.NullMarked;
