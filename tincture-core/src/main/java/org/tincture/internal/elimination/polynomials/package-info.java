/** Chromatic polynomials. */
@NullMarked
package org.tincture.internal.elimination.polynomials;

import org.jspecify.annotations.NullMarked;
