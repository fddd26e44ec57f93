/** From text to rows of cells. Blocks of plain rows are split on all cores. */
@NullMarked
package org.tincture.io.internal.rows;

import org.jspecify.annotations.NullMarked;
