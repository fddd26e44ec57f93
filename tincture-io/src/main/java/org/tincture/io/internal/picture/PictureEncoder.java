package org.tincture.io.internal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tincture.Coloring;
import org.tincture.Diagnostic;
import org.tincture.io.internal.encoding.Encoder;
import org.tincture.io.internal.encoding.Naming;
import org.tincture.io.internal.encoding.Utf8Output;
import org.tincture.io.internal.layout.Box;
import org.tincture.io.internal.layout.GraphLayout;
import org.tincture.io.internal.layout.Points;

/** Chooses the figure for a problem, and draws it on a white page with its legend. The prefix starts each color's name. */
public record PictureEncoder(
        Naming names,
        @Nullable Scene scene,
        @Nullable Points points,
        long layoutSeed,
        String prefix,
        boolean png,
        Consumer<Diagnostic> notes)
        implements Encoder {
    private static final int MOST_VERTICES = 50_000;
    private static final int MOST_EDGES = 200_000;

    public static void requireDrawable(Naming names, @Nullable Scene scene, boolean png) {
        String otherFormats = "use csv, or graphml for a program such as Gephi";
        if (showsCards(names, scene)) {
            Canvas.requireAtMost(
                    "roster", names.graph().vertexCount(), Cards.MOST_NAMES, "names", "use classes or xlsx");
            Canvas.requireText(png);
        } else if (scene == null || names.problem().colorsEdges()) {
            Canvas.requireAtMost("graph", names.graph().vertexCount(), MOST_VERTICES, "vertices", otherFormats);
            Canvas.requireAtMost("graph", names.graph().edgeCount(), MOST_EDGES, "edges", otherFormats);
        } else {
            scene.requireDrawable(names.graph(), png);
        }
    }

    private static boolean showsCards(Naming names, @Nullable Scene scene) {
        return scene == null && names.roster() != null && !names.problem().colorsEdges();
    }

    @Override
    public void write(long sample, Coloring coloring, Utf8Output out) {
        Paints paints = Paints.of(coloring, names.problem().colors(), names.colorNames());
        if (showsCards(names, scene)) {
            new Cards(names, coloring, paints, prefix).write(png, out, notes);
            return;
        }
        Scene.Figure figure = figure();
        Legend legend = new Legend(paints, prefix, figure.bounds());
        Canvas canvas = Canvas.around(
                legend.around(figure.bounds()), png, 1, names.graph().edgeCount(), out, notes);
        figure.draw(coloring, paints, canvas);
        legend.draw(canvas);
        canvas.finish();
    }

    private Scene.Figure figure() {
        Scene.Figure staged = scene == null ? null : scene.figure(names.problem());
        return staged != null
                ? staged
                : new Network(
                        names.problem(), points != null ? points : GraphLayout.of(names.graph(), layoutSeed), false);
    }

    /** The paints with their names, in rows under a figure. It is empty if there are too many to tell apart. */
    private static final class Legend {
        private static final int MOST_ENTRIES = 48;
        private static final double NARROWEST = 240;

        private final List<Entry> entries = new ArrayList<>();
        private final double size;

        private record Entry(int paint, Label label) {}

        Legend(Paints paints, String prefix, Box figure) {
            size = Math.max(13, Math.min(figure.width(), figure.height()) / 80);
            double right = figure.minX() + Math.max(figure.width(), NARROWEST);
            double x = figure.minX();
            double y = figure.maxY() + 2 * size;
            int[] colors = paints.colors().limit(MOST_ENTRIES + 1).toArray();
            for (int i = 0; colors.length <= MOST_ENTRIES && i < colors.length; i++) {
                String text = Label.textFor(prefix + paints.name(colors[i]));
                double width = size * (1.5 + Label.widthOf(text));
                if (x > figure.minX() && x + width > right) {
                    x = figure.minX();
                    y += 1.7 * size;
                }
                entries.add(
                        new Entry(paints.of(colors[i]), new Label(text, x + 1.5 * size, y, size, Label.Anchor.START)));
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
                canvas.text(entry.label(), Rgb.INK, Canvas.Style.PLAIN);
            }
        }
    }
}
