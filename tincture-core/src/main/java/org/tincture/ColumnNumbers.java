package org.tincture;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A column read as numbers, by item. A file with semicolons between its cells may have decimal commas. */
final class ColumnNumbers {
    /** Sums of weights and of bounds then fit a long. */
    private static final int WEIGHT_DIGITS = 14;

    private static final int MOST_DIGITS = 60;
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");
    private static final Pattern WITH_COMMA =
            Pattern.compile("[-+]?(\\d+|[1-9]\\d{0,2}(\\.\\d{3})+)(,\\d+)?([eE][-+]?\\d{1,2})?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final RosterColumn column;
    private final int[] items;
    private final @Nullable BigDecimal[] numbers;

    /** Throws {@link RefusedException} if a cell is neither empty nor a number. */
    ColumnNumbers(RosterColumn column) {
        this.column = column;
        items = IntStream.range(0, column.all.size()).map(column.all::item).toArray();
        numbers = new BigDecimal[items.length];
        boolean hasCommas = hasDecimalCommas(column);
        for (int row = 0; row < items.length; row++) {
            numbers[items[row]] = read(row, hasCommas);
        }
        warnOfThousands(hasCommas);
    }

    /** Whether every cell that is not empty is a number. */
    static boolean isNumeric(RosterColumn column) {
        boolean hasCommas = hasDecimalCommas(column);
        return IntStream.range(0, column.all.size())
                .mapToObj(row -> plain(column.cell(row), hasCommas))
                .allMatch(text -> text.isEmpty() || isNumber(text));
    }

    static boolean isNumber(String text) {
        return !text.isEmpty()
                && text.length() <= MOST_DIGITS
                && !Character.isLetter(text.charAt(0))
                && PLAIN.matcher(text).matches();
    }

    boolean has(int item) {
        return numbers[item] != null;
    }

    /** The number of an item, or 0 if its cell is empty. */
    BigDecimal of(int item) {
        return Objects.requireNonNullElse(numbers[item], BigDecimal.ZERO);
    }

    BigDecimal total(int[] some) {
        return Arrays.stream(some).mapToObj(this::of).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** The mean of those that have a number, with two more decimals than their total, up to 6; empty if none has. */
    String mean(int[] some) {
        long count = Arrays.stream(some).filter(this::has).count();
        BigDecimal total = total(some);
        int places = Math.min(Math.max(0, total.scale()) + 2, Math.max(6, total.scale() - total.precision() + 6));
        return count == 0
                ? ""
                : total.divide(BigDecimal.valueOf(count), places, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** All items, weighted in units of the last decimal place that fits. */
    Group forTotal() {
        noteEmptyCells("add nothing to its total");
        List<BigDecimal> amounts = Arrays.stream(items).mapToObj(this::of).toList();
        int places = placesFor(amounts);
        return new Group(column.heading, items, units(amounts, places), places);
    }

    /** The items that have a number. */
    int[] forMean() {
        noteEmptyCells("are left out of its mean");
        return Arrays.stream(items).filter(this::has).toArray();
    }

    /** Whole numbers in the proportions of these. */
    long[] weights(List<BigDecimal> amounts) {
        return units(amounts, placesFor(amounts));
    }

    private int placesFor(List<BigDecimal> amounts) {
        int exact = Math.max(
                0,
                amounts.stream()
                        .mapToInt(each -> each.stripTrailingZeros().scale())
                        .max()
                        .orElse(0));
        BigDecimal sum = amounts.stream().map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::add);
        int places = exact;
        while (places >= 0 && sum.movePointRight(places).compareTo(BigDecimal.TEN.pow(WEIGHT_DIGITS)) > 0) {
            places--;
        }
        if (places < 0) {
            throw new RefusedException(column.placed(Diagnostic.error(
                    "too-many-digits",
                    "the total of column " + column.heading + " has more than 14 digits; use a larger unit")));
        }
        if (places < exact) {
            column.tell(Diagnostic.note(
                    "rounded",
                    "the numbers in column " + column.heading + " are rounded, so that their total has 14 digits"));
        }
        return places;
    }

    private static long[] units(List<BigDecimal> amounts, int places) {
        return amounts.stream()
                .mapToLong(each -> each.movePointRight(places)
                        .setScale(0, RoundingMode.HALF_EVEN)
                        .longValueExact())
                .toArray();
    }

    private void noteEmptyCells(String effect) {
        if (!Arrays.stream(items).allMatch(this::has)) {
            column.tell(Diagnostic.note("empty-cells", "column ", column.heading, " has empty cells, which ", effect));
        }
    }

    private @Nullable BigDecimal read(int row, boolean hasCommas) {
        String text = plain(column.cell(row), hasCommas);
        if (text.isEmpty()) {
            return null;
        }
        if (!isNumber(text)) {
            throw column.refusal(
                    "not-a-number",
                    row,
                    text,
                    ", which is not a number such as 1200 or -0.5",
                    text.matches("[-+\\d.,]*,\\d+[.\\d]*") ? "; use a point for decimals, and no commas" : "");
        }
        return new BigDecimal(text).stripTrailingZeros();
    }

    /** It takes a number that cannot be read with a decimal point, and none that must be. */
    private static boolean hasDecimalCommas(RosterColumn column) {
        List<String> written = column.all.roster.separator() == ';' ? written(column) : List.of();
        return written.stream().allMatch(text -> WITH_COMMA.matcher(text).matches())
                && !written.stream().allMatch(ColumnNumbers::isNumber);
    }

    /** The cells that are not empty, and that no workbook has given as a number. */
    private static List<String> written(RosterColumn column) {
        return IntStream.range(0, column.all.size())
                .mapToObj(column::cell)
                .filter(cell -> cell.amount() == null)
                .map(cell -> plain(cell, false))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private static String plain(RosterCell cell, boolean hasCommas) {
        if (cell.amount() != null) {
            return cell.amount();
        }
        String text = cell.isMissing() ? "" : cell.text().strip().replace('\u2212', '-');
        return hasCommas ? text.replace(".", "").replace(',', '.') : text;
    }

    /** 1.200 may be twelve hundred, if no other cell shows what the sign means and something speaks for that. */
    private void warnOfThousands(boolean hasCommas) {
        List<String> written = written(column);
        List<String> marked = written.stream()
                .filter(text -> text.indexOf(hasCommas ? ',' : '.') >= 0)
                .toList();
        if (!marked.isEmpty()
                && marked.stream()
                        .allMatch(text -> MAYBE_THOUSANDS.matcher(text).matches())
                && (column.all.roster.separator() == ';'
                        || written.stream().anyMatch(text -> text.matches("[-+]?\\d{2,3}"))
                        || marked.stream().allMatch(text -> text.endsWith("0")))) {
            String text = marked.get(0);
            String read =
                    new BigDecimal(text.replace(',', '.')).stripTrailingZeros().toPlainString();
            column.tell(Diagnostic.warning(
                    "thousands",
                    "in column " + column.heading + ", \"" + text + "\" is read as " + read,
                    "; if it means " + text.replaceAll("[.,]", "") + ", write it so"));
        }
    }
}
