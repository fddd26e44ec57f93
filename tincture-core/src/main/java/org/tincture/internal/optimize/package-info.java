/** Looks for the valid coloring of least cost, and proves what it can of it. Nothing here is a draw among all colorings. */
@NullMarked
package org.tincture.internal.optimize;

import org.jspecify.annotations.NullMarked;
