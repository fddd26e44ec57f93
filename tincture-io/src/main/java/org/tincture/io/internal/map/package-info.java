/** Reads maps, and finds which of their regions are neighbors. */
@NullMarked
package org.tincture.io.internal.map;

import org.jspecify.annotations.NullMarked;
