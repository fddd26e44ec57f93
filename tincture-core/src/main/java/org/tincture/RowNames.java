package org.tincture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds the rows that a cell names. */
final class RowNames {
    static final int UNKNOWN = -1;
    static final int LEFT_OUT = -2;

    /** As in "Lee, Ann, Jr.". */
    private static final int MOST_PARTS = 3;

    private final Roster roster;
    private final Map<String, Integer> rows = new LinkedHashMap<>();

    RowNames(Roster roster) {
        this.roster = roster;
        roster.leftOut().forEach(name -> rows.put(plain(name), LEFT_OUT));
        // A name as it is written wins over another that differs only in its spaces.
        for (int row = 0; row < roster.size(); row++) {
            String name = roster.name(row);
            rows.put(name, row);
            if (!plain(name).equals(name) && rows.getOrDefault(plain(name), UNKNOWN) < 0) {
                rows.put(plain(name), row);
            }
        }
    }

    /** The row with this name, {@link #LEFT_OUT} or {@link #UNKNOWN}. */
    int row(String name) {
        Integer row = rows.get(name);
        return row != null ? row : rows.getOrDefault(plain(name), UNKNOWN);
    }

    /** The names in a cell with these values. Commas and line breaks separate them only where the whole is no name. */
    List<String> split(String cell, List<String> values) {
        if (values.size() > 1 && row(cell) != UNKNOWN) {
            return List.of(cell);
        }
        List<String> names = new ArrayList<>();
        for (String value : values) {
            if (row(value) != UNKNOWN || value.chars().noneMatch(c -> c == ',' || c == '\n' || c == '\r')) {
                names.add(value);
            } else {
                Arrays.stream(value.split("[\r\n]+", -1)).forEach(line -> splitAtCommas(line, names));
            }
        }
        return names;
    }

    String nearest(String name) {
        return Spelling.nearest(
                name, IntStream.range(0, roster.size()).mapToObj(roster::name).toList());
    }

    private void splitAtCommas(String line, List<String> names) {
        List<String> parts = List.of(line.split(",", -1));
        for (int from = 0, to; from < parts.size(); from = to) {
            to = Math.min(parts.size(), from + MOST_PARTS);
            while (to > from + 1 && row(String.join(",", parts.subList(from, to))) == UNKNOWN) {
                to--;
            }
            String name = plain(String.join(",", parts.subList(from, to)));
            if (!name.isEmpty()) {
                names.add(name);
            }
        }
    }

    /** Nobody can see which kind of space a name has, or how many. */
    private static String plain(String name) {
        String spaced = name.replace('\u00a0', ' ').strip();
        return spaced.contains("  ") ? spaced.replaceAll(" +", " ") : spaced;
    }
}
