/** Bounds on the chromatic number. Start at {@link org.tincture.internal.chromatic.ColorBounds}. */
@NullMarked
package org.tincture.internal.chromatic;

import org.jspecify.annotations.NullMarked;
