package org.tincture.io.internal.picture;

import java.util.ArrayList;
import java.util.List;
import org.tincture.io.internal.layout.Box;
import org.tincture.io.internal.paint.Paints;
import org.tincture.io.internal.paint.Rgb;

/** The paints with their names, in rows under a figure. It is empty if there are too many to tell apart. */
final class Legend {
    private static final int MOST_ENTRIES = 48;
    private static final double NARROWEST = 240;

    private final List<Entry> entries = new ArrayList<>();
    private final double size;

    private record Entry(int paint, Label label) {}

    Legend(Paints paints, Box figure) {
        size = Math.max(13, Math.min(figure.width(), figure.height()) / 80);
        double right = figure.minX() + Math.max(figure.width(), NARROWEST);
        double x = figure.minX();
        double y = figure.maxY() + 2 * size;
        int[] colors = paints.colors().limit(MOST_ENTRIES + 1).toArray();
        for (int i = 0; colors.length <= MOST_ENTRIES && i < colors.length; i++) {
            String text = Label.textFor(paints.name(colors[i]));
            double width = size * (1.5 + Label.widthOf(text));
            if (x > figure.minX() && x + width > right) {
                x = figure.minX();
                y += 1.7 * size;
            }
            entries.add(new Entry(paints.of(colors[i]), new Label(text, x + 1.5 * size, y, size, Label.Anchor.START)));
            x += width + 1.2 * size;
        }
    }

    /** The bounds of a figure together with this legend. */
    Box around(Box figure) {
        return entries.stream().map(entry -> entry.label().bounds()).reduce(figure, Box::union);
    }

    void draw(Canvas canvas) {
        for (Entry entry : entries) {
            canvas.disc(entry.label().x() - size, entry.label().y(), size / 2, entry.paint(), "");
            canvas.text(entry.label(), Rgb.INK, false);
        }
    }
}
