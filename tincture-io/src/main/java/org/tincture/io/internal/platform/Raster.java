package org.tincture.io.internal.platform;

import java.util.List;

/** Pixels in memory, to be painted and saved as PNG. Paints are 0xrrggbb, and a ring holds x and y in turn. */
public interface Raster {
    /**
     * One line of text in a sans-serif font.
     *
     * @param anchor the share of its width that lies before x
     * @param baseline the y on which its letters stand
     * @param upward whether it is turned about x and y
     */
    record Lettering(
            String text,
            double x,
            double y,
            double anchor,
            double baseline,
            double size,
            boolean bold,
            boolean upward) {}

    void box(int x, int y, int width, int height, int paint);

    /** Fills what lies within an odd number of the rings. */
    void fill(List<double[]> rings, int paint, boolean smooth);

    void outline(List<double[]> rings, double width, int paint);

    void line(double x1, double y1, double x2, double y2, double width, int paint, boolean smooth);

    void disc(double x, double y, double radius, int paint, double rimWidth, int rimPaint);

    /** Writes text, within a white halo unless its width is 0. Does nothing where there are no fonts. */
    void text(Lettering lettering, int paint, double haloWidth);

    /** Whether a font has all the letters of a text. */
    boolean canShow(String text);

    byte[] png();
}
