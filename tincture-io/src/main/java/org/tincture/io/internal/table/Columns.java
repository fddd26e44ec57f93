package org.tincture.io.internal.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;

/** What the columns of some rows hold. */
public final class Columns {
    public final List<Row> rows;
    public final int width;
    /** The size of the shortest row with several cells. */
    public final int narrowest;

    private final Map<Integer, Set<String>> values = new LinkedHashMap<>();

    public Columns(List<Row> rows) {
        this.rows = rows;
        int most = 0;
        int least = Integer.MAX_VALUE;
        for (Row row : rows) {
            most = Math.max(most, row.size());
            least = row.size() > 1 ? Math.min(least, row.size()) : least;
        }
        width = most;
        narrowest = Math.min(least, most);
    }

    public static <T> int count(Collection<T> items, Predicate<T> test) {
        int count = 0;
        for (T item : items) {
            count += test.test(item) ? 1 : 0;
        }
        return count;
    }

    public static <T> boolean all(Collection<T> items, Predicate<T> test) {
        for (T item : items) {
            if (!test.test(item)) {
                return false;
            }
        }
        return true;
    }

    public static <T> boolean any(Collection<T> items, Predicate<T> test) {
        return !all(items, test.negate());
    }

    /** Whether more than half of the items pass a test. */
    public static <T> boolean most(Collection<T> items, Predicate<T> test) {
        return 2 * count(items, test) > items.size();
    }

    public static boolean all(int count, IntPredicate test) {
        return IntStream.range(0, count).allMatch(test);
    }

    public static boolean any(int count, IntPredicate test) {
        return !all(count, test.negate());
    }

    /** The width of the rows or of their header, whichever is greater. */
    public int widthUnder(@Nullable Row header) {
        return Math.max(width, header == null ? 0 : header.size());
    }

    /** Those of the first so many columns that pass a test. */
    public static List<Integer> where(int width, IntPredicate test) {
        return IntStream.range(0, width).filter(test).boxed().toList();
    }

    /** The columns that the user gave by name or by number from 1, counted from 0. */
    public static List<Integer> resolve(List<String> names, @Nullable Row header, int width) throws BadInput {
        List<Integer> columns = new ArrayList<>();
        for (String name : names) {
            long number = Numbers.natural(name);
            int column = number >= 1 && number <= width ? (int) number - 1 : header == null ? -1 : header.find(name);
            if (column < 0) {
                String headings = header == null ? "" : ", or a name from the header " + header.quoted();
                throw new BadInput(
                                0,
                                "unknown-column",
                                "there is no column " + Notes.quote(name),
                                "give a number from 1 to " + width + headings)
                        .about(name, "");
            } else if (columns.size() % 2 == 1 && columns.get(columns.size() - 1) == column) {
                throw new BadInput(0, "column-named-twice", "one column is named twice", "name two");
            }
            columns.add(column);
        }
        return columns;
    }

    public Row widestRow() {
        return Collections.max(rows, Comparator.comparingInt(Row::size));
    }

    /** The distinct cells of a column, but for the empty one. */
    public Set<String> values(int column) {
        return values.computeIfAbsent(column, absent -> {
            Set<String> cells = new LinkedHashSet<>();
            rows.forEach(row -> cells.add(row.cell(column)));
            cells.remove("");
            return cells;
        });
    }

    /** Whether either of two columns has this value. */
    public boolean has(String value, int first, int second) {
        return values(first).contains(value) || values(second).contains(value);
    }

    /** Whether a value is in two rows of a column. */
    public boolean hasRepeats(int column) {
        return values(column).size() < count(rows, row -> !row.cell(column).isEmpty());
    }

    public boolean holdsIntegers(int column) {
        return all(values(column), Numbers::isDigits);
    }

    /** The first column after an empty one, if the cells from there on are few and are found nowhere to the left. */
    int firstRemarks() {
        int first = IntStream.range(1, width)
                        .filter(column -> values(column).isEmpty())
                        .findFirst()
                        .orElse(width)
                + 1;
        if (first >= width || most(rows, row -> row.size() > first)) {
            return Integer.MAX_VALUE;
        }
        Set<String> left = new LinkedHashSet<>();
        IntStream.range(0, first).forEach(column -> left.addAll(values(column)));
        Predicate<String> data = cell -> cell.length() == 1 || left.contains(cell);
        return any(rows, row -> any(row.from(first), data)) ? Integer.MAX_VALUE : first;
    }

    public boolean holdsText(int column) {
        return !all(values(column), Numbers::isMeasure);
    }

    public boolean holdsFractions(int column) {
        return Headings.allNumbers(values(column)) && !all(values(column), cell -> Numbers.decimal(cell) % 1 == 0);
    }

    /** Whether the first column counts the rows, from 0 or 1. */
    public boolean countsRows() {
        long first = rows.isEmpty() ? -1 : Numbers.natural(rows.get(0).cell(0));
        return (first == 0 || first == 1)
                && all(rows.size(), i -> Numbers.natural(rows.get(i).cell(0)) == first + i);
    }

    /** The header, with an empty heading in front if it lacks one for the row numbers, as in R's write.table. */
    public Row withCorner(Row header) {
        boolean lacks = narrowest == header.size() + 1
                && countsRows()
                && (!holdsIntegers(1) || rows.size() > 5 || header.cell(0).equals("V1"));
        return lacks ? header.indented(1) : header;
    }

    /** The share of the larger column's distinct values that the other has too. */
    public double overlap(int first, int second) {
        return count(values(first), values(second)::contains)
                / Math.max(1.0, Math.max(values(first).size(), values(second).size()));
    }

    /** Whether some value of this column is in another too. */
    public boolean namesRecur(int column) {
        return any(width, other -> other != column && overlap(column, other) > 0);
    }

    public boolean anyRowRepeats(int from) {
        Predicate<String> name = cell -> !cell.isEmpty() && !NameLists.isMissing(cell);
        return any(rows, row -> count(Set.copyOf(row.from(from)), name) < count(row.from(from), name));
    }

    /** Whether the columns from this one on hold integers that could be drawn from those of the first two. */
    public boolean resembleNames(int from) {
        return inRangeOfNames(from) && !anyRowRepeats(0) && (!isPadded(0) || isPadded(from) || largest(from) > 9);
    }

    public boolean inRangeOfNames(int from) {
        if (width <= from || !all(width, this::holdsIntegers)) {
            return false;
        }
        long ends = Math.max(largest(0), largest(1));
        long further =
                IntStream.range(from, width).mapToLong(this::largest).max().orElse(0);
        return ends / 2 <= further && further / 8 <= ends;
    }

    /** Whether some number in a column has a leading zero. */
    public boolean isPadded(int column) {
        return any(values(column), cell -> cell.length() > 1 && cell.startsWith("0"));
    }

    private long largest(int column) {
        return values(column).stream().mapToLong(Numbers::natural).max().orElse(0);
    }
}
