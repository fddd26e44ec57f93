package org.tincture.io.internal.picture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.Diagnostic;
import org.tincture.ProbabilityTable;
import org.tincture.internal.math.Maths;
import org.tincture.io.internal.encoding.Naming;
import org.tincture.io.internal.encoding.Utf8Output;
import org.tincture.io.internal.layout.Box;
import org.tincture.io.internal.picture.Canvas.Style;
import org.tincture.io.internal.picture.Label.Anchor;

/**
 * A table of probabilities as shaded cells, with a label for each row and column. Zero and one have paints of their
 * own, so that a pinned vertex does not flatten the scale of all the others.
 */
public final class HeatMap {
    private static final int MOST_LINES = 400;
    private static final int[] RAMP = {0xfdf6c9, 0xb9e2b4, 0x4db6c2, 0x2671b0, 0x14285f};
    private static final int NEVER = 0xe2e4e8;
    private static final int ALWAYS = 0xb5302a;
    private static final int TEXT = 13;
    private static final int GROUP_GAP = 8;
    private static final int SCALE_WIDTH = 300;

    private final ProbabilityTable table;
    private final int cell;
    private final Axis rows;
    private final Axis columns;

    /** The scale runs from 0 to a whole number of steps. */
    private final BigDecimal step;

    private final int steps;

    /** Rows or columns: where each starts, in pixels, and the span of each group. */
    private final class Axis {
        final Map<Integer, Integer> starts = new LinkedHashMap<>();
        final Map<String, int[]> groups = new LinkedHashMap<>();
        final IntFunction<String> name;
        final double size = Math.min(TEXT, cell - 3);
        double labelWidth;
        int length;

        Axis(int[] order, BitSet shown, IntFunction<String> name, @Nullable IntFunction<String> groupOf) {
            this.name = name;
            Map<String, List<Integer>> members = new LinkedHashMap<>();
            Arrays.stream(order)
                    .filter(shown::get)
                    .forEach(item -> members.computeIfAbsent(
                                    groupOf == null ? "" : groupOf.apply(item), group -> new ArrayList<>())
                            .add(item));
            members.forEach((group, items) -> {
                int start = groups.isEmpty() ? 0 : length + GROUP_GAP;
                length = start;
                for (int item : items) {
                    starts.put(item, length);
                    length += cell;
                    labelWidth = Math.max(labelWidth, size * Label.widthOf(Label.textFor(name.apply(item))));
                }
                groups.put(Label.oneLine(group), new int[] {start, length});
            });
        }
    }

    /** The function, if any, gives the heading of each vertex's group. Groups come in the order of their first rows. */
    public HeatMap(ProbabilityTable table, Naming names, @Nullable IntFunction<String> groupOf) {
        this.table = table;
        BitSet down = new BitSet();
        BitSet across = new BitSet();
        int hub = hub();
        boolean mirrored = table.ofPairs() && hub < 0;
        double highest = 0;
        for (ProbabilityTable.Row row : table.rows()) {
            down.set(row.first());
            (table.ofPairs() ? down : across).set(row.second());
            highest = Math.max(highest, row.probability() < 1 ? row.probability() : 0);
        }
        if (mirrored) {
            across = down;
        } else if (hub >= 0) {
            across.set(hub);
            down.clear(hub);
        }
        requireRoom(down.cardinality(), across.cardinality());
        int lines = Math.max(down.cardinality(), across.cardinality());
        cell = lines <= 20 ? 40 : lines <= 64 ? 30 : lines <= 120 ? 16 : 12;
        rows = new Axis(names.order(), down, names::item, groupOf);
        columns = table.ofPairs()
                ? new Axis(names.order(), across, names::item, mirrored ? groupOf : null)
                : new Axis(across.stream().toArray(), across, names::color, null);
        BigDecimal top = new BigDecimal(highest < 1e-6 ? 1 : highest, new MathContext(9));
        BigDecimal unit = BigDecimal.ONE.scaleByPowerOfTen(top.precision() - top.scale() - 2);
        double units = top.doubleValue() / unit.doubleValue();
        step = unit.multiply(BigDecimal.valueOf(units <= 12 ? 2 : units <= 30 ? 5 : units <= 60 ? 10 : 20));
        steps = top.divide(step, 0, RoundingMode.CEILING).intValue();
    }

    public static void requireDrawable(long rows, long columns, boolean png) {
        requireRoom(rows, columns);
        Canvas.requireText(png);
    }

    private static void requireRoom(long rows, long columns) {
        Canvas.requireAtMost("table", rows, MOST_LINES, "rows", "use csv");
        Canvas.requireAtMost("table", columns, MOST_LINES, "columns", "use csv");
    }

    /** The vertex that is in every pair of several, and so needs no row and is the only column; or -1. */
    private int hub() {
        List<ProbabilityTable.Row> all = table.rows();
        return !table.ofPairs() || all.size() < 2
                ? -1
                : IntStream.of(all.get(0).first(), all.get(0).second())
                        .filter(v -> all.stream().allMatch(row -> row.first() == v || row.second() == v))
                        .findFirst()
                        .orElse(-1);
    }

    public void write(@Nullable String heading, boolean png, Utf8Output out, Consumer<Diagnostic> notes) {
        Canvas.requireText(png);
        boolean upward = columns.labelWidth > cell - 4;
        double aboveLabels = -6 - (upward ? columns.labelWidth : TEXT + 2);
        double groupWidth = rows.groups.keySet().stream()
                .mapToDouble(group -> Label.BOLDER * TEXT * Label.widthOf(Label.textFor(group)))
                .max()
                .orElse(0);
        double left = -6 - rows.labelWidth - (groupWidth > 0 ? groupWidth + 16 : 0);
        double top = aboveLabels - (columns.groups.size() > 1 ? 28 : 0) - 106;
        Label title = new Label(
                heading != null
                        ? Label.oneLine(heading)
                        : table.ofPairs() ? "Chance of sharing a color" : "Chance of each color",
                left,
                top + 10,
                20,
                Anchor.START);
        Label subtitle = new Label("In percent. " + table.basis(), left, top + 36, TEXT, Anchor.START);
        Box all = new Box(left, top, Math.max(columns.length, left + SCALE_WIDTH + 280), rows.length)
                .union(subtitle.bounds())
                .union(new Label(title.text(), left, top + 10, Label.BOLDER * title.size(), Anchor.START).bounds());
        Canvas canvas = Canvas.forText(all, png, out, notes);
        canvas.text(title, Rgb.INK, Style.BOLD);
        canvas.text(subtitle, Rgb.INK, Style.PLAIN);
        drawScale((int) left, (int) top + 56, canvas);
        for (ProbabilityTable.Row row : table.rows()) {
            drawCell(row.first(), row.second(), row.probability(), canvas);
            if (table.ofPairs()) {
                drawCell(row.second(), row.first(), row.probability(), canvas);
            }
        }
        rows.starts.forEach((v, y) -> canvas.text(
                new Label(Label.textFor(rows.name.apply(v)), -6, y + cell / 2.0, rows.size, Anchor.END),
                Rgb.INK,
                Style.PLAIN));
        columns.starts.forEach((v, x) -> canvas.text(
                new Label(
                        Label.textFor(columns.name.apply(v)),
                        x + cell / 2.0,
                        upward ? -6 : -12,
                        columns.size,
                        upward ? Anchor.START : Anchor.MIDDLE),
                Rgb.INK,
                upward ? Style.UPWARD : Style.PLAIN));
        rows.groups.forEach((group, span) -> {
            if (!group.isEmpty()) {
                double x = left + groupWidth + 6;
                canvas.line(x, span[0] + 1, x, span[1] - 2, 1.5, Rgb.RULE);
                canvas.text(
                        new Label(Label.textFor(group), x - 6, (span[0] + span[1]) / 2.0, TEXT, Anchor.END),
                        Rgb.INK,
                        Style.BOLD);
            }
        });
        columns.groups.forEach((group, span) -> {
            if (columns.groups.size() > 1) {
                canvas.line(span[0] + 1, aboveLabels - 6, span[1] - 2, aboveLabels - 6, 1.5, Rgb.RULE);
                canvas.textInCell(
                        group,
                        (span[0] + span[1]) / 2.0,
                        aboveLabels - 18,
                        span[1] - span[0] + GROUP_GAP,
                        TEXT,
                        Rgb.WHITE);
            }
        });
        canvas.finish();
    }

    private void drawCell(int row, int column, double probability, Canvas canvas) {
        Integer x = columns.starts.get(column);
        Integer y = rows.starts.get(row);
        if (x != null && y != null) {
            int paint = probability <= 0
                    ? NEVER
                    : probability >= 1 ? ALWAYS : shade(probability / step.doubleValue() / steps);
            canvas.box(new Box(x, y, x + cell - 1, y + cell - 1), paint);
            if (probability > 0 && cell >= 30) {
                canvas.textInCell(
                        percent(probability),
                        x + (cell - 1) / 2.0,
                        y + (cell - 1) / 2.0,
                        cell + 1,
                        Math.min(12, 0.35 * cell),
                        paint);
            }
        }
    }

    /** It never rounds to 0 or 100 what is neither. */
    private static String percent(double probability) {
        long tenths = Maths.round(1000 * probability);
        return probability >= 1
                ? "100"
                : tenths == 0 ? "<.1" : tenths == 1000 ? ">99" : tenths / 10 + "." + tenths % 10;
    }

    private void drawScale(int left, int top, Canvas canvas) {
        for (int x = 0; x < SCALE_WIDTH; x += 3) {
            canvas.box(new Box(left + x, top, left + x + 3, top + 14), shade((x + 1.5) / SCALE_WIDTH));
        }
        for (int i = 0; i <= steps; i++) {
            double x = left + (double) SCALE_WIDTH * i / steps;
            String text = step.multiply(BigDecimal.valueOf(100L * i))
                    .stripTrailingZeros()
                    .toPlainString();
            canvas.line(x, top + 14, x, top + 18, 1, Rgb.INK);
            canvas.text(new Label(text, x, top + 27, 11, Anchor.MIDDLE), Rgb.INK, Style.PLAIN);
        }
        // Only a count can show that something never happens.
        List<String> words = table.isExact() ? List.of("never", "always") : List.of("in no sample", "in every sample");
        int x = left + SCALE_WIDTH + 24;
        for (int end : new int[] {0, 1}) {
            if (table.rows().stream().anyMatch(row -> row.probability() == end)) {
                Label label = new Label(words.get(end), x + 20, top + 7, TEXT, Anchor.START);
                canvas.box(new Box(x, top, x + 14, top + 14), end == 0 ? NEVER : ALWAYS);
                canvas.text(label, Rgb.INK, Style.PLAIN);
                x = (int) label.bounds().maxX() + 14;
            }
        }
    }

    private static int shade(double share) {
        double place = Math.min(1, share) * (RAMP.length - 1);
        int below = Math.min(RAMP.length - 2, (int) place);
        return Rgb.between(RAMP[below], RAMP[below + 1], place - below);
    }
}
