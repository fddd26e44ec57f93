/** From bytes to words and rows: the one layer that unpacks, decodes and counts lines for every reader. */
@NullMarked
package org.tincture.io.internal.scan;

import org.jspecify.annotations.NullMarked;
