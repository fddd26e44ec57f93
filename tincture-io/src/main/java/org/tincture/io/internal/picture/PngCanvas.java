package org.tincture.io.internal.picture;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.tincture.Diagnostic;
import org.tincture.LimitException;
import org.tincture.Remedy;
import org.tincture.io.internal.encoding.Utf8Output;
import org.tincture.io.internal.geo.Area;
import org.tincture.io.internal.layout.Box;
import org.tincture.io.internal.platform.Platform;
import org.tincture.io.internal.platform.Raster;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Settings;

/** Paints pixels in memory, and writes them as PNG when finished. */
final class PngCanvas implements Canvas {
    /** A smooth line is slow, and among more than these no single line can be seen. */
    private static final int MOST_SMOOTH_LINES = 60_000;

    /** Three in the image, and the rest for the file as it is put together. */
    private static final int BYTES_PER_PIXEL = 5;

    private final Raster raster;
    private final boolean smoothsLines;
    private final Utf8Output out;
    private final Consumer<Diagnostic> notes;

    /** The labels with a letter that no font has. */
    private final Set<String> unshown = new LinkedHashSet<>();

    PngCanvas(Box page, int zoom, int lines, Utf8Output out, Consumer<Diagnostic> notes) {
        this.notes = notes;
        requireHeapFor(page, zoom);
        this.smoothsLines = lines <= MOST_SMOOTH_LINES;
        this.out = out;
        raster = Platform.raster(
                zoom * (int) page.width(), zoom * (int) page.height(), zoom, (int) page.minX(), (int) page.minY());
    }

    static void requireHeapFor(Box page, int zoom) {
        long needed = (long) (BYTES_PER_PIXEL * zoom * zoom * page.width() * page.height());
        long heap = Platform.heapBytes();
        if (needed > heap) {
            throw new LimitException(Diagnostic.error(
                    "out-of-memory",
                    "the picture needs " + (needed >> 20) + " MB, and the heap has " + (heap >> 20)
                            + " MB; raise it with ",
                    Remedy.give(Settings.HEAP)));
        }
    }

    static boolean hasFonts() {
        return Platform.raster(1, 1, 1, 0, 0).canShow("A");
    }

    @Override
    public void box(Box box, int paint) {
        raster.box((int) box.minX(), (int) box.minY(), (int) box.width(), (int) box.height(), paint);
    }

    @Override
    public void polygon(double[] corners, int paint, boolean smooth) {
        raster.fill(List.of(corners), paint, smooth);
    }

    @Override
    public void region(List<Area> areas, int paint, double lineWidth, String title) {
        for (Area area : areas) {
            raster.fill(area.rings(), paint, true);
            raster.outline(area.rings(), lineWidth, BORDER);
        }
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, double width, int paint) {
        raster.line(x1, y1, x2, y2, width, paint, smoothsLines);
    }

    @Override
    public void disc(double x, double y, double radius, int paint, String title) {
        raster.disc(x, y, radius, paint, Canvas.rimWidth(radius), Rgb.darker(paint));
    }

    @Override
    public void text(Label label, int paint, Style style) {
        if (!raster.canShow(label.text())) {
            unshown.add(label.text());
        }
        double anchor = -label.anchor().left(0, 1);
        raster.text(
                new Raster.Lettering(
                        label.text(),
                        label.x(),
                        label.y(),
                        anchor,
                        label.baseline(),
                        label.size(),
                        style == Style.BOLD,
                        style == Style.UPWARD),
                paint,
                style == Style.HALO ? Label.HALO_WIDTH : 0);
    }

    @Override
    public void finish() {
        out.bytes(raster.png());
        if (!unshown.isEmpty()) {
            String first = unshown.iterator().next();
            notes.accept(Diagnostic.note(
                            "letters-missing",
                            "this machine's fonts lack letters of " + Notes.quote(first)
                                    + (unshown.size() > 1 ? " and of " + (unshown.size() - 1) + " more labels" : "")
                                    + ", so the picture does not show them; install a font that has them, or use svg")
                    .at(new Diagnostic.Place("", 0, "", first)));
        }
    }
}
