/** Pictures, and the formats from which other programs draw a coloring: GraphML, DOT and GeoJSON. */
@NullMarked
package org.tincture.io.internal.picture;

import org.jspecify.annotations.NullMarked;
