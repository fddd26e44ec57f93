/** GeoJSON and TopoJSON. */
@NullMarked
package org.tincture.io.internal.format.map;

import org.jspecify.annotations.NullMarked;
