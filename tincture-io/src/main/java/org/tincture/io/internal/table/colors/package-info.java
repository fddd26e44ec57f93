/** Files that give colors to vertices or edges: lists and colorings. */
@NullMarked
package org.tincture.io.internal.table.colors;

import org.jspecify.annotations.NullMarked;
