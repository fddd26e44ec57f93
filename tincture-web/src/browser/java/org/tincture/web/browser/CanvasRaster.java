package org.tincture.web.browser;

import java.util.List;
import org.teavm.jso.JSBody;
import org.teavm.jso.canvas.CanvasRenderingContext2D;
import org.teavm.jso.typedarrays.Int8Array;
import org.tincture.Diagnostic;
import org.tincture.LimitException;
import org.tincture.io.internal.platform.Raster;
import org.tincture.web.portable.Png;

/** Paints on a canvas, in the browser's fonts. A canvas smooths every edge. */
public final class CanvasRaster implements Raster {
    private final CanvasRenderingContext2D canvas;
    private final int width;
    private final int height;

    public CanvasRaster(int width, int height, int zoom, int left, int top) {
        this.width = width;
        this.height = height;
        canvas = create(width, height);
        if (canvas == null) {
            throw new LimitException(
                    Diagnostic.error("picture-too-large", "this browser cannot make so large a PNG; use SVG"));
        }
        canvas.scale(zoom, zoom);
        canvas.translate(-left, -top);
        canvas.setLineCap("round");
        canvas.setLineJoin("round");
    }

    @Override
    public void box(int x, int y, int boxWidth, int boxHeight, int paint) {
        canvas.setFillStyle(css(paint));
        canvas.fillRect(x, y, boxWidth, boxHeight);
    }

    @Override
    public void fill(List<double[]> rings, int paint, boolean smooth) {
        trace(rings);
        fill(paint);
    }

    @Override
    public void outline(List<double[]> rings, double lineWidth, int paint) {
        trace(rings);
        stroke(lineWidth, paint);
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, double lineWidth, int paint, boolean smooth) {
        outline(List.of(new double[] {x1, y1, x2, y2}), lineWidth, paint);
    }

    @Override
    public void disc(double x, double y, double radius, int paint, double rimWidth, int rimPaint) {
        canvas.beginPath();
        canvas.arc(x, y, radius, 0, 2 * Math.PI);
        fill(paint);
        stroke(rimWidth, rimPaint);
    }

    @Override
    public void text(Lettering lettering, int paint, double haloWidth) {
        canvas.save();
        canvas.setFont((lettering.bold() ? "bold " : "") + lettering.size() + "px sans-serif");
        canvas.translate(lettering.x(), lettering.y());
        canvas.rotate(lettering.upward() ? -Math.PI / 2 : 0);
        double x = -lettering.anchor() * widthOf(canvas, lettering.text());
        double y = lettering.baseline() - lettering.y();
        if (haloWidth > 0) {
            canvas.setLineWidth(haloWidth);
            canvas.setStrokeStyle("white");
            canvas.strokeText(lettering.text(), x, y);
        }
        canvas.setFillStyle(css(paint));
        canvas.fillText(lettering.text(), x, y);
        canvas.restore();
    }

    /** A browser finds a font for any letter that the page could show. */
    @Override
    public boolean canShow(String text) {
        return true;
    }

    @Override
    public byte[] png() {
        return Png.of(width, height, pixels(canvas, width, height).copyToJavaArray());
    }

    private void trace(List<double[]> rings) {
        canvas.beginPath();
        for (double[] corners : rings) {
            canvas.moveTo(corners[0], corners[1]);
            for (int i = 2; i < corners.length; i += 2) {
                canvas.lineTo(corners[i], corners[i + 1]);
            }
        }
    }

    private void fill(int paint) {
        canvas.setFillStyle(css(paint));
        fillEvenOdd(canvas);
    }

    private void stroke(double lineWidth, int paint) {
        canvas.setLineWidth(lineWidth);
        canvas.setStrokeStyle(css(paint));
        canvas.stroke();
    }

    private static String css(int paint) {
        return "#" + Integer.toHexString(1 << 24 | (paint & 0xffffff)).substring(1);
    }

    /** A canvas that is too large fails without a word, or throws. Then this gives null. */
    @JSBody(
            params = {"width", "height"},
            script = """
            try {
              var canvas = new OffscreenCanvas(width, height).getContext('2d', {willReadFrequently: true});
              canvas.fillRect(0, 0, width, height);
              return canvas.getImageData(width - 1, height - 1, 1, 1).data[3] ? canvas : null;
            } catch (tooLarge) {
              return null;
            }""")
    private static native CanvasRenderingContext2D create(int width, int height);

    @JSBody(params = "canvas", script = "canvas.fill('evenodd');")
    private static native void fillEvenOdd(CanvasRenderingContext2D canvas);

    @JSBody(
            params = {"canvas", "text"},
            script = "return canvas.measureText(text).width;")
    private static native double widthOf(CanvasRenderingContext2D canvas, String text);

    @JSBody(
            params = {"canvas", "width", "height"},
            script = "return new Int8Array(canvas.getImageData(0, 0, width, height).data.buffer);")
    private static native Int8Array pixels(CanvasRenderingContext2D canvas, int width, int height);
}
