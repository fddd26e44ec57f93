package org.tincture.io.internal.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import org.tincture.LimitException;
import org.tincture.io.internal.encoding.Utf8Output;
import org.tincture.io.internal.geo.Area;
import org.tincture.io.internal.layout.Box;

/** Paints pixels in memory, and writes them as PNG when finished. */
final class PngCanvas implements Canvas {
    /** A smooth line is slow, and among more than these no single line can be seen. */
    private static final int MOST_SMOOTH_LINES = 60_000;

    /** Three in the image, and the rest for the file as it is put together. */
    private static final int BYTES_PER_PIXEL = 5;

    private final BufferedImage image;
    private final Graphics2D graphics;
    private final boolean smoothsLines;
    private final Utf8Output out;
    private boolean hasFonts = true;

    PngCanvas(Box page, int zoom, int lines, Utf8Output out) {
        requireHeapFor(page, zoom);
        this.smoothsLines = lines <= MOST_SMOOTH_LINES;
        this.out = out;
        image = new BufferedImage(zoom * (int) page.width(), zoom * (int) page.height(), BufferedImage.TYPE_3BYTE_BGR);
        graphics = image.createGraphics();
        graphics.scale(zoom, zoom);
        graphics.translate((int) -page.minX(), (int) -page.minY());
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    static void requireHeapFor(Box page, int zoom) {
        long needed = (long) (BYTES_PER_PIXEL * zoom * zoom * page.width() * page.height());
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > heap) {
            throw new LimitException("the picture needs " + (needed >> 20) + " MB, and the heap has " + (heap >> 20)
                    + " MB; raise it with -Xmx (in JAVA_OPTS for the command)");
        }
    }

    @Override
    public void box(Box box, int paint) {
        use(paint, false);
        graphics.fillRect((int) box.minX(), (int) box.minY(), (int) box.width(), (int) box.height());
    }

    @Override
    public void polygon(double[] corners, int paint, boolean smooth) {
        fill(path(List.of(corners)), paint, smooth);
    }

    @Override
    public void region(List<Area> areas, int paint, double lineWidth, String title) {
        for (Area area : areas) {
            Shape shape = path(area.rings());
            fill(shape, paint, true);
            stroke(shape, lineWidth, BORDER, true);
        }
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, double width, int paint) {
        stroke(new Line2D.Double(x1, y1, x2, y2), width, paint, smoothsLines);
    }

    @Override
    public void disc(double x, double y, double radius, int paint, String title) {
        Shape disc = new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
        fill(disc, paint, true);
        stroke(disc, Canvas.rimWidth(radius), Rgb.darker(paint), true);
    }

    @Override
    public void text(Label label, int paint, Style style) {
        Shape letters = hasFonts ? outline(label, style) : null;
        hasFonts = letters != null;
        if (letters != null) {
            if (style == Style.HALO) {
                stroke(letters, Label.HALO_WIDTH, Rgb.WHITE, true);
            }
            fill(letters, paint, true);
        }
    }

    /** The shape of a label in the machine's sans-serif font; null if it has none. */
    static @Nullable Shape outline(Label label, Style style) {
        try {
            Font font = new Font(Font.SANS_SERIF, style == Style.BOLD ? Font.BOLD : Font.PLAIN, 1)
                    .deriveFont((float) label.size());
            TextLayout text = new TextLayout(
                    label.text().isEmpty() ? " " : label.text(), font, new FontRenderContext(null, true, true));
            AffineTransform place =
                    AffineTransform.getQuadrantRotateInstance(style == Style.UPWARD ? -1 : 0, label.x(), label.y());
            place.translate(label.anchor().left(label.x(), text.getAdvance()), label.baseline());
            return text.getOutline(place);
        } catch (RuntimeException | InternalError | LinkageError noFonts) {
            // Which of these a JDK throws depends on its version, and on whether fonts or their libraries are missing.
            return null;
        }
    }

    @Override
    public void finish() {
        graphics.dispose();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        // Given a plain stream, ImageIO would keep a cache in a temporary file.
        try (ImageOutputStream cached = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", cached);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        out.bytes(png.toByteArray());
    }

    private static Shape path(List<double[]> rings) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (double[] corners : rings) {
            path.moveTo(corners[0], corners[1]);
            for (int i = 2; i < corners.length; i += 2) {
                path.lineTo(corners[i], corners[i + 1]);
            }
        }
        return path;
    }

    private void fill(Shape shape, int paint, boolean smooth) {
        use(paint, smooth);
        graphics.fill(shape);
    }

    private void stroke(Shape shape, double width, int paint, boolean smooth) {
        use(paint, smooth);
        graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(shape);
    }

    private void use(int paint, boolean smooth) {
        graphics.setColor(new Color(paint));
        graphics.setRenderingHint(
                RenderingHints.KEY_ANTIALIASING,
                smooth ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
    }
}
