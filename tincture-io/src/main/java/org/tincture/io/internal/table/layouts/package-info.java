/** The ways in which a table may hold a graph. Each is a class here, and a line in {@code Layouts}. */
@NullMarked
package org.tincture.io.internal.table.layouts;

import org.jspecify.annotations.NullMarked;
