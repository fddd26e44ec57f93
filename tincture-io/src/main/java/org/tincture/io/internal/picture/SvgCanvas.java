package org.tincture.io.internal.picture;

import java.util.List;
import java.util.Locale;
import org.tincture.internal.math.Maths;
import org.tincture.io.internal.encoding.Escapes;
import org.tincture.io.internal.encoding.Utf8Output;
import org.tincture.io.internal.geo.Area;
import org.tincture.io.internal.layout.Box;

/** Writes each shape as an SVG element. */
final class SvgCanvas implements Canvas {
    private final Utf8Output out;

    SvgCanvas(Box page, Utf8Output out) {
        this.out = out;
        out.text("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"");
        length("width", page.width()).length("height", page.height());
        length("viewBox", page.minX(), page.minY(), page.width(), page.height());
        out.text(" font-family=\"Helvetica, Arial, sans-serif\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n");
    }

    @Override
    public void box(Box box, int paint) {
        start("rect").length("x", box.minX()).length("y", box.minY());
        length("width", box.width()).length("height", box.height()).endFilled(paint, false);
    }

    @Override
    public void polygon(double[] corners, int paint, boolean smooth) {
        start("polygon").length("points", corners).endFilled(paint, smooth);
    }

    @Override
    public void region(List<Area> areas, int paint, double lineWidth, String title) {
        start("g")
                .attribute("fill", Rgb.hex(paint))
                .attribute("fill-rule", "evenodd")
                .stroke(BORDER, lineWidth);
        out.text("><title>" + Escapes.xml(title) + "</title>");
        for (Area area : areas) {
            out.text("<path d=\"");
            for (double[] ring : area.rings()) {
                numbers('M', ring);
                out.ascii('Z');
            }
            out.text("\"/>");
        }
        out.text("</g>\n");
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, double width, int paint) {
        start("line").length("x1", x1).length("y1", y1).length("x2", x2).length("y2", y2);
        stroke(paint, width);
        out.text("/>\n");
    }

    @Override
    public void disc(double x, double y, double radius, int paint, String title) {
        start("circle").length("cx", x).length("cy", y).length("r", radius);
        attribute("fill", Rgb.hex(paint)).stroke(Rgb.darker(paint), Canvas.rimWidth(radius));
        out.text(title.isEmpty() ? "/>\n" : "><title>" + Escapes.xml(title) + "</title></circle>\n");
    }

    @Override
    public void text(Label label, int paint, Style style) {
        // The halo is an element of its own, because many programs do not know paint-order.
        if (style == Style.HALO) {
            startText(label, Rgb.WHITE).stroke(Rgb.WHITE, Label.HALO_WIDTH).endText(label);
        }
        startText(label, paint);
        if (style == Style.BOLD) {
            attribute("font-weight", "bold");
        } else if (style == Style.UPWARD) {
            out.text(" transform=\"rotate");
            numbers('(', new double[] {-90, label.x(), label.y()});
            out.text(")\"");
        }
        endText(label);
    }

    @Override
    public void finish() {
        out.text("</svg>\n");
    }

    private SvgCanvas startText(Label label, int paint) {
        start("text").length("x", label.x()).length("y", label.baseline()).length("font-size", label.size());
        return attribute("text-anchor", label.anchor().name().toLowerCase(Locale.ROOT))
                .attribute("fill", Rgb.hex(paint));
    }

    private void endText(Label label) {
        // On the element itself, the direction would swap the ends of its anchor.
        String text = Escapes.xml(label.text());
        out.text(">"
                + (label.runsRightToLeft()
                        ? "<tspan direction=\"rtl\" unicode-bidi=\"embed\">" + text + "</tspan>"
                        : text)
                + "</text>\n");
    }

    private void endFilled(int paint, boolean smooth) {
        attribute("fill", Rgb.hex(paint));
        out.text(smooth ? "/>\n" : " shape-rendering=\"crispEdges\"/>\n");
    }

    private SvgCanvas start(String element) {
        out.ascii('<').text(element);
        return this;
    }

    private SvgCanvas stroke(int paint, double width) {
        return attribute("stroke", Rgb.hex(paint)).length("stroke-width", width);
    }

    private SvgCanvas attribute(String name, String value) {
        out.text(" " + name + "=\"" + value + '"');
        return this;
    }

    /** Writes an attribute of one or more lengths, to a tenth of a pixel. */
    private SvgCanvas length(String name, double... values) {
        out.ascii(' ').text(name).ascii('=');
        numbers('"', values);
        out.ascii('"');
        return this;
    }

    private void numbers(char opening, double[] values) {
        for (int i = 0; i < values.length; i++) {
            out.ascii(i == 0 ? opening : ' ');
            long tenths = Maths.round(values[i] * 10);
            (tenths < 0 ? out.ascii('-') : out).number(Math.abs(tenths / 10));
            if (tenths % 10 != 0) {
                out.ascii('.').number(Math.abs(tenths % 10));
            }
        }
    }
}
