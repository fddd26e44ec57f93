/** Places in the plane for the vertices of a graph. */
@NullMarked
package org.tincture.io.internal.layout;

import org.jspecify.annotations.NullMarked;
