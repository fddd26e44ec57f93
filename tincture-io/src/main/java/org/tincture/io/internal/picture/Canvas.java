package org.tincture.io.internal.picture;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.tincture.Diagnostic;
import org.tincture.LimitException;
import org.tincture.io.internal.encoding.Utf8Output;
import org.tincture.io.internal.geo.Area;
import org.tincture.io.internal.layout.Box;

/** What a picture is drawn on. Lengths are in pixels, y points down, and paints are 0xrrggbb. */
public interface Canvas {
    int BORDER = 0x30363d;
    int MARGIN = 16;

    /** How a label is written. A white halo keeps it readable over lines. Upward text is turned about its anchor. */
    enum Style {
        PLAIN,
        BOLD,
        HALO,
        UPWARD
    }

    /** A white page with a margin around this content. A PNG has so many pixels for each unit of length. */
    static Canvas around(Box content, boolean png, int zoom, int lines, Utf8Output out, Consumer<Diagnostic> notes) {
        Box page = content.grown(MARGIN).rounded();
        Canvas canvas = png ? new PngCanvas(page, zoom, lines, out, notes) : new SvgCanvas(page, out);
        canvas.box(page, Rgb.WHITE);
        return canvas;
    }

    /** The same for a page that is mostly text, which needs finer pixels to print well. */
    static Canvas forText(Box content, boolean png, Utf8Output out, Consumer<Diagnostic> notes) {
        return around(content, png, content.width() * content.height() < 4e6 ? 2 : 1, 0, out, notes);
    }

    static void requireAtMost(String subject, long count, int limit, String things, String wayOut) {
        if (count > limit) {
            throw new LimitException(Diagnostic.error(
                    "too-large-to-draw",
                    String.format(
                            Locale.ROOT,
                            "the %s is too large to draw: it has %,d %s, and this picture holds %,d; %s",
                            subject,
                            count,
                            things,
                            limit,
                            wayOut)));
        }
    }

    /** For a picture that would mean nothing without its labels. */
    static void requireText(boolean png) {
        if (png && !PngCanvas.hasFonts()) {
            throw new LimitException(
                    Diagnostic.error("no-fonts", "png needs fonts for the labels, and this machine has none; use svg"));
        }
    }

    /** Fills a rectangle whose sides lie on whole pixels. */
    void box(Box box, int paint);

    /** Fills the polygon with these x and y in turn. Only one that is not smooth meets its neighbors without a seam. */
    void polygon(double[] corners, int paint, boolean smooth);

    /** Fills polygons with holes, and outlines them. A medium that can shows the title under the pointer. */
    void region(List<Area> areas, int paint, double lineWidth, String title);

    void line(double x1, double y1, double x2, double y2, double width, int paint);

    /** Draws a disc with a darker rim. A medium that can shows the title under the pointer. */
    void disc(double x, double y, double radius, int paint, String title);

    void text(Label label, int paint, Style style);

    /** Writes a text in the middle of a cell of this width and paint, if it fits at a size that can be read. */
    default void textInCell(String name, double x, double y, double width, double largest, int paint) {
        String text = Label.textFor(name);
        double size = Math.min(largest, 0.85 * width / Label.widthOf(text));
        if (size >= Label.SMALLEST_SIZE) {
            text(new Label(text, x, y, size, Label.Anchor.MIDDLE), Rgb.inkOn(paint), Style.PLAIN);
        }
    }

    void finish();

    static double rimWidth(double radius) {
        return Math.min(1.2, radius / 6);
    }
}
