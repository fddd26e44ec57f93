package org.tincture.io.internal.collect;

import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a map. Null leaves a matter to the reader.
 *
 * @param pointsJoin whether regions that meet at a point are neighbors
 * @param snap the widest gap to close, in the map's units
 */
public record MapOptions(
        boolean pointsJoin,
        double snap,
        @Nullable String nameProperty,
        @Nullable String layer) {
    public static final MapOptions DEFAULT = new MapOptions(false, 0, null, null);

    public boolean areGiven() {
        return pointsJoin || snap > 0 || nameProperty != null || layer != null;
    }

    public MapOptions withPointsJoin(boolean pointsJoin) {
        return new MapOptions(pointsJoin, snap, nameProperty, layer);
    }

    public MapOptions withSnap(double snap) {
        return new MapOptions(pointsJoin, snap, nameProperty, layer);
    }

    public MapOptions withNameProperty(@Nullable String nameProperty) {
        return new MapOptions(pointsJoin, snap, nameProperty, layer);
    }

    public MapOptions withLayer(@Nullable String layer) {
        return new MapOptions(pointsJoin, snap, nameProperty, layer);
    }
}
