package org.tincture.io.internal.edgelist;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Row;

/**
 * What the columns of a table's first rows hold.
 *
 * @param rows the sampled rows below the header that have more than one cell, less their annotations
 */
record Body(List<Row> rows) {

    int width() {
        int width = 0;
        for (Row row : rows) {
            width = Math.max(width, row.size());
        }
        return width;
    }

    Row widestRow() {
        return Collections.max(rows, Comparator.comparingInt(Row::size));
    }

    boolean all(Predicate<Row> test) {
        return rows.stream().allMatch(test);
    }

    boolean holdsIntegers(int column) {
        return values(column).stream().allMatch(Numbers::isDigits);
    }

    boolean holdsText(int column) {
        return !values(column).stream().allMatch(Numbers::isMeasure);
    }

    boolean holdsFractions(int column) {
        Set<String> values = values(column);
        return values.stream().allMatch(Numbers::isDecimal)
                && values.stream().anyMatch(value -> Numbers.decimal(value) % 1 != 0);
    }

    /** Whether the first column counts the rows, from 0 or 1. */
    boolean countsRows() {
        long first = rows.isEmpty() ? -1 : Numbers.natural(rows.get(0).cell(0));
        return (first == 0 || first == 1)
                && IntStream.range(0, rows.size())
                        .allMatch(i -> Numbers.natural(rows.get(i).cell(0)) == first + i);
    }

    /** The share of the larger column's distinct values that the other has too. */
    double overlap(Ends pair) {
        Set<String> sources = values(pair.source());
        Set<String> targets = values(pair.target());
        int larger = Math.max(1, Math.max(sources.size(), targets.size()));
        sources.retainAll(targets);
        return sources.size() / (double) larger;
    }

    private Set<String> values(int column) {
        Set<String> values = new HashSet<>();
        for (Row row : rows) {
            values.add(row.cell(column));
        }
        values.remove("");
        return values;
    }
}
