/** The one way from a table to its content: rows of cells, a plan, its executor and the audit. */
@NullMarked
package org.tincture.io.internal.table;

import org.jspecify.annotations.NullMarked;
