package org.tincture;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the cells of a column seem to hold. */
final class ColumnContents {
    /** Numbers with more values than this are measurements, and not labels. */
    private static final int MOST_LABELS = 20;

    final Map<String, Group> groups;
    private final RosterColumn column;

    ColumnContents(RosterColumn column) {
        this.column = column;
        groups = column.groups();
    }

    boolean areAllNumbers() {
        return groups.keySet().stream().allMatch(ColumnNumbers::isNumber);
    }

    /** A household may go by the name of its head, who then has that value too. Numbers are names only if few share one. */
    boolean namesRows() {
        RowNames names = column.all.names();
        int naming = 0;
        int unshared = 0;
        for (Map.Entry<String, Group> group : groups.entrySet()) {
            String value = group.getKey();
            List<String> parts = names.split(value, List.of(value));
            int row = parts.isEmpty() ? RowNames.UNKNOWN : names.row(parts.get(0));
            if (row == RowNames.LEFT_OUT || (row >= 0 && !column.values(row).contains(value))) {
                naming++;
                unshared += group.getValue().members().length == 1 ? 1 : 0;
            }
        }
        return areAllNumbers() ? naming == groups.size() && 2 * unshared > naming : 2 * naming > groups.size();
    }

    /** A value that seems to be a list with commas. Unlike the parts of "Paris, Texas", its parts turn up alone, or in other places. */
    Optional<String> unsplitList() {
        Optional<String> example =
                groups.keySet().stream().filter(value -> value.contains(",")).findFirst();
        if (example.isEmpty() || (column.all.roster.separator() == ';' && ColumnNumbers.isNumeric(column))) {
            return Optional.empty();
        }
        Map<String, String> places = new LinkedHashMap<>();
        boolean isList = false;
        for (String value : groups.keySet()) {
            List<String> parts = RosterCell.splitAtCommas(value);
            isList |= value.startsWith("[") && value.endsWith("]");
            for (int i = 0; i < parts.size(); i++) {
                String place = i + " of " + parts.size();
                isList |= !places.computeIfAbsent(parts.get(i), any -> place).equals(place);
            }
        }
        return isList ? example : Optional.empty();
    }

    /** The values, each as often as it occurs. */
    long occurrences() {
        return groups.values().stream()
                .mapToLong(group -> group.members().length)
                .sum();
    }

    /** Whether there are so few values that spreading each of them makes sense. */
    boolean hasFewValues() {
        return groups.size() <= MOST_LABELS && 2L * groups.size() <= occurrences() + 2;
    }
}
