package org.tincture.io.internal.geo;

import java.util.List;

/** Mends polygons whose rings jump between longitudes near 180 and near -180, and so would span the globe. */
public final class Antimeridian {
    public static final double TURN = 360;

    /** A straight side of a polygon is hardly ever so long, and one that crosses the line hardly ever shorter. */
    private static final double JUMP = 300;

    private Antimeridian() {}

    /** The polygon in one piece that reaches east past 180; itself if it needs no mending. */
    public static Area eastward(Area area) {
        return crosses(area) ? area.map(ring -> moved(ring, 0, TURN)) : area;
    }

    /** The eastward polygon, one turn to the west. Longitudes that stay where they were keep all their digits. */
    public static Area westward(Area area) {
        double westBy = crosses(area) ? 0 : -TURN;
        return area.map(ring -> moved(ring, -TURN, westBy));
    }

    /** A ring around a pole jumps an odd number of times, and a band around the globe has no area but its jumps. */
    private static boolean crosses(Area area) {
        double[] ring = area.outline();
        int jumps = 0;
        for (int i = 2; i < ring.length; i += 2) {
            jumps += Math.abs(ring[i] - ring[i - 2]) > JUMP ? 1 : 0;
        }
        if (jumps == 0 || jumps % 2 == 1) {
            return false;
        }
        Area mended = new Area(List.of(moved(ring, 0, TURN)));
        return mended.size() > 0 && mended.bounds().width() < JUMP;
    }

    private static double[] moved(double[] ring, double eastBy, double westBy) {
        double[] moved = ring.clone();
        for (int i = 0; i < moved.length; i += 2) {
            moved[i] += moved[i] < 0 ? westBy : eastBy;
        }
        return moved;
    }
}
