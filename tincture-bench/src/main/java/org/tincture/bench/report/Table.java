package org.tincture.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** A Markdown table. Whole numbers get separators, and other numbers three significant digits. */
public final class Table {
    private static final int DIGITS = 3;

    private final StringBuilder text = new StringBuilder();
    private final int columns;

    public Table(String... headers) {
        columns = headers.length;
        row((Object[]) headers);
        text.append("|---".repeat(columns)).append("|\n");
    }

    public void row(Object... cells) {
        if (cells.length != columns) {
            throw new IllegalArgumentException(cells.length + " cells in a table of " + columns + " columns");
        }
        text.append(Arrays.stream(cells).map(Table::cell).collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    public static String number(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(DIGITS));
        int decimals = Math.max(0, rounded.scale() + DIGITS - rounded.precision());
        return String.format(Locale.ROOT, "%,." + decimals + "f", rounded);
    }

    /** A value, and its deviation rounded up to as many decimals. */
    public static String spread(double value, double deviation) {
        String text = number(value);
        int decimals = text.contains(".") ? text.length() - text.indexOf('.') - 1 : 0;
        return text + " ± "
                + BigDecimal.valueOf(deviation)
                        .setScale(decimals, RoundingMode.UP)
                        .toPlainString();
    }

    public static String ratio(double value) {
        return number(value) + "×";
    }

    public static String steps(OptionalDouble count) {
        return count.isPresent() ? number(count.getAsDouble()) : "did not finish";
    }

    public static String code(String text) {
        return "`" + text + "`";
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private static String cell(Object value) {
        if (value instanceof Double real) {
            return number(real);
        }
        return value instanceof Number whole ? String.format(Locale.ROOT, "%,d", whole.longValue()) : value.toString();
    }
}
