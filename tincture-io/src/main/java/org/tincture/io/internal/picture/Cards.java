package org.tincture.io.internal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.tincture.Coloring;
import org.tincture.Diagnostic;
import org.tincture.internal.math.Maths;
import org.tincture.io.internal.encoding.Naming;
import org.tincture.io.internal.encoding.Utf8Output;
import org.tincture.io.internal.layout.Box;

/** A card for each color, with its name on a band of its paint and its members below. A long list goes on to the next card. */
final class Cards {
    static final int MOST_NAMES = 5000;

    private static final int MOST_ON_CARD = 50;
    private static final int SIZE = 15;
    private static final int LINE = 24;
    private static final int BAND = 34;
    private static final int PADDING = 12;
    private static final int GAP = 16;
    private static final int INDENT = 14;
    private static final int NARROWEST = 90;
    private static final int WIDEST = 300;
    private static final int MOST_LINES_OF_NAME = 3;
    private static final int PAPER = 0xf0f2f5;

    private final List<Card> cards = new ArrayList<>();
    private final int width;

    private record Card(String title, int paint, List<Line> lines) {
        int height() {
            return BAND + Math.max(1, lines.size()) * LINE + PADDING;
        }
    }

    private record Line(String text, int indent) {}

    Cards(Naming names, Coloring coloring, Paints paints, String prefix) {
        Map<Integer, List<Integer>> classes = names.classes(coloring);
        double widest = NARROWEST;
        int[] colors = paints.colors().toArray();
        for (int i = 0; i < colors.length; i++) {
            List<Integer> members = classes.getOrDefault(colors[i], List.of());
            String name = Label.textFor(prefix + names.color(colors[i]));
            // The title tells cards apart, so they can repeat the paints that look best.
            int paint = Rgb.parse(names.color(colors[i])) == Rgb.UNKNOWN
                    ? paints.of(colors[i % Paints.CHOSEN_PAINTS])
                    : paints.of(colors[i]);
            int pieces = (members.size() - 1) / MOST_ON_CARD + 1;
            for (int piece = 0; piece < pieces; piece++) {
                List<Line> lines = new ArrayList<>();
                members.subList(piece * members.size() / pieces, (piece + 1) * members.size() / pieces)
                        .forEach(item -> lines.addAll(wrapped(names.item(item))));
                String title = piece == 0 ? name : name + ", continued";
                cards.add(new Card(title, paint, lines));
                widest = Math.max(widest, Label.BOLDER * (SIZE + 1) * Label.widthOf(title));
                for (Line line : lines) {
                    widest = Math.max(widest, line.indent() + SIZE * Label.widthOf(line.text()));
                }
            }
        }
        width = (int) widest + 2 * PADDING;
    }

    void write(boolean png, Utf8Output out, Consumer<Diagnostic> notes) {
        int across = across();
        int[] tops = new int[(cards.size() - 1) / across + 2];
        for (int i = 0; i < cards.size(); i++) {
            tops[i / across + 1] = Math.max(
                    tops[i / across + 1], tops[i / across] + cards.get(i).height() + GAP);
        }
        Canvas canvas = Canvas.forText(
                new Box(0, 0, across * (width + GAP) - GAP, tops[tops.length - 1] - GAP), png, out, notes);
        for (int i = 0; i < cards.size(); i++) {
            Card card = cards.get(i);
            int x = i % across * (width + GAP);
            int y = tops[i / across];
            Box band = new Box(x, y, x + width, y + BAND);
            canvas.box(new Box(x, y, x + width, tops[i / across + 1] - GAP), PAPER);
            canvas.box(Rgb.isPale(card.paint()) ? band.grown(-2) : band, card.paint());
            Label title = new Label(card.title(), x + PADDING, band.middleY(), SIZE + 1, Label.Anchor.START);
            canvas.text(title, Rgb.inkOn(card.paint()), Canvas.Style.BOLD);
            double middle = band.maxY() + (PADDING + LINE) / 2.0;
            for (Line line : card.lines()) {
                canvas.text(
                        new Label(line.text(), x + PADDING + line.indent(), middle, SIZE, Label.Anchor.START),
                        Rgb.INK,
                        Canvas.Style.PLAIN);
                middle += LINE;
            }
        }
        canvas.finish();
    }

    /** The cards in a row: for a page a little wider than tall, with few gaps in its last row. */
    private int across() {
        double height = (double) cards.stream().mapToInt(Card::height).sum() / cards.size();
        int best = 1;
        double least = Double.POSITIVE_INFINITY;
        for (int across = 1; across <= cards.size(); across++) {
            int down = (cards.size() - 1) / across + 1;
            double shape = Maths.log((double) across * (width + GAP) / down / (height + GAP) / 1.4);
            double fault = Math.abs(shape) + (double) (across * down - cards.size()) / across;
            best = fault < least ? across : best;
            least = Math.min(least, fault);
        }
        return best;
    }

    /** The name in lines that fit a card, broken at spaces where it has them. */
    private static List<Line> wrapped(String name) {
        List<Line> lines = new ArrayList<>();
        String rest = Label.oneLine(name);
        while (SIZE * Label.widthOf(rest) > WIDEST) {
            int end = 0;
            while (SIZE * Label.widthOf(rest.substring(0, rest.offsetByCodePoints(end, 1))) <= WIDEST - SIZE) {
                end = rest.offsetByCodePoints(end, 1);
            }
            int space = rest.lastIndexOf(' ', end);
            if (lines.size() == MOST_LINES_OF_NAME - 1) {
                rest = rest.substring(0, end) + "…";
                break;
            }
            lines.add(new Line(rest.substring(0, space > 0 ? space : end), lines.isEmpty() ? 0 : INDENT));
            rest = rest.substring(space > 0 ? space + 1 : end);
        }
        lines.add(new Line(rest, lines.isEmpty() ? 0 : INDENT));
        return lines;
    }
}
