package org.tincture.io.internal.platform;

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

/** Paints with Java 2D, in the machine's fonts. */
final class JdkRaster implements Raster {
    private static final int WHITE = 0xffffff;

    private final BufferedImage image;
    private final Graphics2D graphics;
    private @Nullable Boolean hasFonts;

    JdkRaster(int width, int height, int zoom, int left, int top) {
        image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
        graphics = image.createGraphics();
        graphics.scale(zoom, zoom);
        graphics.translate(-left, -top);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    @Override
    public void box(int x, int y, int width, int height, int paint) {
        use(paint, false);
        graphics.fillRect(x, y, width, height);
    }

    @Override
    public void fill(List<double[]> rings, int paint, boolean smooth) {
        fillShape(path(rings), paint, smooth);
    }

    @Override
    public void outline(List<double[]> rings, double width, int paint) {
        stroke(path(rings), width, paint, true);
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, double width, int paint, boolean smooth) {
        stroke(new Line2D.Double(x1, y1, x2, y2), width, paint, smooth);
    }

    @Override
    public void disc(double x, double y, double radius, int paint, double rimWidth, int rimPaint) {
        Shape disc = new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
        fillShape(disc, paint, true);
        stroke(disc, rimWidth, rimPaint, true);
    }

    @Override
    public void text(Lettering lettering, int paint, double haloWidth) {
        if (hasFonts()) {
            Shape letters = shapeOf(lettering);
            if (haloWidth > 0) {
                stroke(letters, haloWidth, WHITE, true);
            }
            fillShape(letters, paint, true);
        }
    }

    @Override
    public boolean canShow(String text) {
        return hasFonts() && font(false).canDisplayUpTo(text) < 0;
    }

    private boolean hasFonts() {
        if (hasFonts == null) {
            try {
                hasFonts = !shapeOf(new Lettering("A", 0, 0, 0, 0, 1, false, false))
                        .getBounds2D()
                        .isEmpty();
            } catch (RuntimeException | InternalError | LinkageError noFonts) {
                // Which of these a JDK throws depends on its version, and on whether fonts or their libraries are
                // missing.
                hasFonts = false;
            }
        }
        return hasFonts;
    }

    private static Font font(boolean bold) {
        return new Font(Font.SANS_SERIF, bold ? Font.BOLD : Font.PLAIN, 1);
    }

    private static Shape shapeOf(Lettering lettering) {
        TextLayout text = new TextLayout(
                lettering.text().isEmpty() ? " " : lettering.text(),
                font(lettering.bold()).deriveFont((float) lettering.size()),
                new FontRenderContext(null, true, true));
        AffineTransform place =
                AffineTransform.getQuadrantRotateInstance(lettering.upward() ? -1 : 0, lettering.x(), lettering.y());
        place.translate(lettering.x() - lettering.anchor() * text.getAdvance(), lettering.baseline());
        return text.getOutline(place);
    }

    @Override
    public byte[] png() {
        graphics.dispose();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        // Given a plain stream, ImageIO would keep a cache in a temporary file.
        try (ImageOutputStream cached = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", cached);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return png.toByteArray();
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

    private void fillShape(Shape shape, int paint, boolean smooth) {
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
