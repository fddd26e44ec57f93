package org.tincture.io.internal.format;

import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a map. Null leaves the matter to the reader.
 *
 * @param pointsJoin whether regions that meet at a point are neighbors
 * @param snap the widest gap to close, in the map's units
 * @param nameProperty the property that names the regions
 * @param layer the object of a TopoJSON file to read
 */
public record MapOptions(
        boolean pointsJoin,
        double snap,
        @Nullable String nameProperty,
        @Nullable String layer) {}
