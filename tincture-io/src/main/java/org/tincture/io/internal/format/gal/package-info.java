/** The contiguity files of GeoDa and PySAL. */
@NullMarked
package org.tincture.io.internal.format.gal;

import org.jspecify.annotations.NullMarked;
