/** Files that give colors to the vertices or edges of a known graph: lists and colorings. */
@NullMarked
package org.tincture.io.internal.assign;

import org.jspecify.annotations.NullMarked;
