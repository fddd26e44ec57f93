package org.tincture.io.internal.format.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.tincture.Remedy;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Settings;

/** A bare array of arrays of whole numbers is edges, unless it is a matrix or a list of neighbors for each position. */
final class NumberRows {
    private final List<long[]> rows = new ArrayList<>();
    private boolean allNumbers = true;

    void add(List<String> parts) {
        long[] row = new long[allNumbers ? parts.size() : 0];
        for (int i = 0; i < row.length; i++) {
            row[i] = Numbers.natural(parts.get(i));
            allNumbers &= row[i] >= 0;
        }
        if (allNumbers) {
            rows.add(row);
        }
    }

    void requireEdges() throws BadInput {
        // Three pairs that are lists of neighbors make a triangle either way.
        boolean triangle = rows.size() == 3 && rows.stream().allMatch(row -> row.length == 2);
        if (!allNumbers || rows.size() < 3 || triangle || rows.stream().allMatch(row -> row.length == 0)) {
            return;
        }
        boolean ragged = rows.stream()
                .anyMatch(row -> row.length != rows.get(0).length && Math.max(row.length, rows.get(0).length) > 3);
        String other = isMatrix()
                ? "a matrix"
                : ragged || areNeighbors(0) || areNeighbors(1) ? "groups or lists of neighbors" : null;
        if (other != null) {
            throw new BadInput(
                    0,
                    "unclear-layout",
                    "these arrays look like " + other + ", and not like edges",
                    "write them as a table or as an object of names and their neighbors, or give ",
                    Remedy.give(Settings.INPUT_FORMAT, "node-link-json"));
        }
    }

    private boolean isMatrix() {
        int n = rows.size();
        return rows.stream().allMatch(row -> row.length == n)
                && (n > 3 || IntStream.range(0, n * n).allMatch(i -> rows.get(i / n)[i % n] == rows.get(i % n)[i / n]));
    }

    /** Whether each number is a position, counted from this one, and the lists are mutual. */
    private boolean areNeighbors(int first) {
        long n = rows.size();
        long last = n - 1 + first;
        if (rows.get(rows.size() - 1).length > 0
                && rows.stream().flatMapToLong(Arrays::stream).noneMatch(number -> number == last)) {
            return false;
        }
        Set<Long> awaited = new LinkedHashSet<>();
        for (int v = 0; v < n; v++) {
            for (long number : rows.get(v)) {
                long u = number - first;
                if (u < 0 || u >= n || u == v) {
                    return false;
                } else if (!awaited.remove(u * n + v)) {
                    awaited.add(v * n + u);
                }
            }
        }
        return awaited.isEmpty();
    }
}
