/** Finds which regions of a map are neighbors, with JTS. */
@NullMarked
package org.tincture.io.internal.border;

import org.jspecify.annotations.NullMarked;
