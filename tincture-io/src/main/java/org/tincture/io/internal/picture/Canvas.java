package org.tincture.io.internal.picture;

import java.util.List;
import org.tincture.io.internal.geo.Area;
import org.tincture.io.internal.layout.Box;

/** What a picture is drawn on. Lengths are in pixels, y points down, and paints are 0xrrggbb. */
public interface Canvas {
    int BORDER = 0x30363d;

    /** Fills a rectangle whose sides lie on whole pixels. */
    void box(Box box, int paint);

    /** Fills the polygon with these x and y in turn. Only one that is not smooth meets its neighbors without a seam. */
    void polygon(double[] corners, int paint, boolean smooth);

    /** Fills polygons with holes, and outlines them. A medium that can shows the title under the pointer. */
    void region(List<Area> areas, int paint, double lineWidth, String title);

    void line(double x1, double y1, double x2, double y2, double width, int paint);

    /** Draws a disc with a darker rim. A medium that can shows the title under the pointer. */
    void disc(double x, double y, double radius, int paint, String title);

    /** Draws a label. A white halo keeps it readable over lines. */
    void text(Label label, int paint, boolean halo);

    void finish();

    static double rimWidth(double radius) {
        return Math.min(1.2, radius / 6);
    }
}
