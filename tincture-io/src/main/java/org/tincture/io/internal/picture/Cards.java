package org.tincture.io.internal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tincture.Coloring;
import org.tincture.io.internal.encoding.Naming;
import org.tincture.io.internal.encoding.Utf8Output;
import org.tincture.io.internal.layout.Box;

/** A card for each color, with its name on a band of its paint and its members below. All cards have one size. */
final class Cards {
    static final int MOST_NAMES = 5000;

    private static final int SIZE = 15;
    private static final int LINE = 24;
    private static final int BAND = 34;
    private static final int PADDING = 12;
    private static final int GAP = 16;
    private static final int INDENT = 14;
    private static final int NARROWEST = 90;
    private static final int WIDEST = 300;
    private static final int MOST_LINES_OF_NAME = 3;
    private static final int PAPER = 0xf4f5f7;

    private final List<Card> cards = new ArrayList<>();
    private final int columnWidth;
    private final int linesInColumn;
    private final int width;
    private final int height;

    private record Card(String title, int paint, List<List<String>> members) {}

    Cards(Naming names, Coloring coloring, Paints paints) {
        Map<Integer, List<Integer>> classes = names.classes(coloring);
        double widest = NARROWEST;
        double widestTitle = 0;
        int mostLines = 1;
        for (int color : paints.colors().toArray()) {
            List<List<String>> members = classes.getOrDefault(color, List.of()).stream()
                    .map(item -> wrapped(names.item(item)))
                    .toList();
            Card card = new Card(Label.textFor(paints.name(color)), paints.of(color), members);
            cards.add(card);
            mostLines =
                    Math.max(mostLines, members.stream().mapToInt(List::size).sum());
            widestTitle = Math.max(widestTitle, 1.15 * (SIZE + 1) * Label.widthOf(card.title()));
            for (List<String> lines : members) {
                widest = Math.max(widest, lines.size() > 1 ? WIDEST + INDENT : SIZE * Label.widthOf(lines.get(0)));
            }
        }
        columnWidth = (int) widest + PADDING;
        // A long list is set in columns, so that the page is not much taller than it is wide.
        int columns = (int) Math.max(1, Math.min(mostLines / 16.0, Math.sqrt((double) mostLines * LINE / columnWidth)));
        linesInColumn = (mostLines - 1) / columns + 1;
        width = Math.max(columns * columnWidth, (int) widestTitle + PADDING) + PADDING;
        int tallest = 1;
        for (Card card : cards) {
            for (Line line : lines(card)) {
                tallest = Math.max(tallest, line.row() + 1);
            }
        }
        height = BAND + tallest * LINE + PADDING;
    }

    private record Line(String text, int left, int row) {}

    /** The lines of one name stay in one column. */
    private List<Line> lines(Card card) {
        List<Line> lines = new ArrayList<>();
        int left = PADDING;
        int row = 0;
        for (List<String> member : card.members()) {
            if (row >= linesInColumn) {
                left += columnWidth;
                row = 0;
            }
            for (int i = 0; i < member.size(); i++) {
                lines.add(new Line(member.get(i), i == 0 ? left : left + INDENT, row++));
            }
        }
        return lines;
    }

    void write(boolean png, Utf8Output out) {
        int across = across();
        int down = (cards.size() - 1) / across + 1;
        Box all = new Box(0, 0, across * (width + GAP) - GAP, down * (height + GAP) - GAP);
        Canvas canvas = Canvas.around(all, png, 0, out);
        for (int i = 0; i < cards.size(); i++) {
            Card card = cards.get(i);
            int x = i % across * (width + GAP);
            int y = i / across * (height + GAP);
            canvas.box(new Box(x, y, x + width, y + height), PAPER);
            canvas.box(new Box(x, y, x + width, y + BAND), card.paint());
            Label title = new Label(card.title(), x + PADDING, y + BAND / 2.0, SIZE + 1, Label.Anchor.START);
            canvas.text(title, Rgb.inkOn(card.paint()), Canvas.Style.BOLD);
            for (Line line : lines(card)) {
                double middle = y + BAND + PADDING / 2.0 + (line.row() + 0.5) * LINE;
                canvas.text(
                        new Label(line.text(), x + line.left(), middle, SIZE, Label.Anchor.START),
                        Rgb.INK,
                        Canvas.Style.PLAIN);
            }
        }
        canvas.finish();
    }

    /** The cards in a row: for a page a little wider than tall, with few gaps in its last row. */
    private int across() {
        int best = 1;
        double least = Double.POSITIVE_INFINITY;
        for (int across = 1; across <= cards.size(); across++) {
            int down = (cards.size() - 1) / across + 1;
            double shape = StrictMath.log((double) across * (width + GAP) / down / (height + GAP) / 1.4);
            double fault = Math.abs(shape) + (double) (across * down - cards.size()) / across;
            best = fault < least ? across : best;
            least = Math.min(least, fault);
        }
        return best;
    }

    /** The name in lines that fit a card, broken at spaces where it has them. */
    private static List<String> wrapped(String name) {
        List<String> lines = new ArrayList<>();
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
            lines.add(rest.substring(0, space > 0 ? space : end));
            rest = rest.substring(space > 0 ? space + 1 : end);
        }
        lines.add(rest);
        return lines;
    }
}
