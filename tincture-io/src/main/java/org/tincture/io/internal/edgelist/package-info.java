/** Graphs written as tables, whose layout has to be worked out from their content. */
@NullMarked
package org.tincture.io.internal.edgelist;

import org.jspecify.annotations.NullMarked;
