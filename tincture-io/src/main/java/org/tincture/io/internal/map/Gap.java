package org.tincture.io.internal.map;

import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;

/** How two regions come within a distance of each other, added up over pairs of their sides. */
final class Gap {
    /** However wide the limit, this share of a typical region's width is a stretch of border. */
    private static final double LARGEST_CORNER = 0.05;

    private final double limit;
    private final double corner;
    private boolean near;
    private double length;
    private double widest;

    Gap(double limit, double typicalWidth) {
        this.limit = limit;
        corner = Math.min(limit, LARGEST_CORNER * typicalWidth);
    }

    /** Adds the side from p to q of the first region, and the side from r to s of the second. */
    void add(Coordinate p, Coordinate q, Coordinate r, Coordinate s) {
        double distance = Distance.segmentToSegment(p, q, r, s);
        if (distance > limit) {
            return;
        }
        near = true;
        widest = Math.max(widest, distance);
        double side = p.distance(q);
        double alongR = ((r.x - p.x) * (q.x - p.x) + (r.y - p.y) * (q.y - p.y)) / side;
        double alongS = ((s.x - p.x) * (q.x - p.x) + (s.y - p.y) * (q.y - p.y)) / side;
        double from = Math.max(0, Math.min(alongR, alongS));
        double to = Math.min(side, Math.max(alongR, alongS));
        if (from < to) {
            double asideR = ((r.y - p.y) * (q.x - p.x) - (r.x - p.x) * (q.y - p.y)) / side;
            double asideS = ((s.y - p.y) * (q.x - p.x) - (s.x - p.x) * (q.y - p.y)) / side;
            double slope = (asideS - asideR) / (alongS - alongR);
            double width =
                    Math.max(Math.abs(asideR + slope * (from - alongR)), Math.abs(asideR + slope * (to - alongR)));
            if (width <= limit) {
                length += to - from;
                widest = Math.max(widest, width);
            }
        }
    }

    /** Whether closing it joins the regions. Sides that face each other for less than the limit are a mere corner. */
    boolean closes(boolean pointsJoin) {
        return pointsJoin ? near : length > corner;
    }

    double widest() {
        return widest;
    }
}
