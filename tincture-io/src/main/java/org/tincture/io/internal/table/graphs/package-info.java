/** The layouts in which a table may hold a graph. Each proposes a plan. */
@NullMarked
package org.tincture.io.internal.table.graphs;

import org.jspecify.annotations.NullMarked;
