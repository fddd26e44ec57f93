package org.tincture;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a column of a roster seems to hold, for a front end that offers rules. It is a guess, and no rule depends on it.
 *
 * @param needsSplit whether its cells are lists with commas, which take {@link Roster#split}
 * @param values for each value how many rows have it, the most common first
 * @param numbers nothing unless it has numbers, and nothing else
 * @param fittingRules the likeliest first
 */
public record ColumnProfile(
        String heading,
        Contents contents,
        boolean needsSplit,
        Map<String, Integer> values,
        Optional<Numbers> numbers,
        List<Rule.Kind> fittingRules) {
    private static final Pattern AVOIDS =
            Pattern.compile("(?i)\\b(not|no|apart|avoid|separate|away|conflict|enem|dislike)");

    /** The kinds of column. Later releases may add some. */
    public enum Contents {
        /** The rows' own names. */
        NAMES,
        /** The names of other rows. */
        PEOPLE,
        /** Values that rows share. */
        CATEGORIES,
        /** Several values in a cell. */
        LISTS,
        /** Amounts. */
        NUMBERS,
        /** Values that are nearly all distinct, or that no rule can use. */
        TEXT,
        /** No value at all. */
        EMPTY
    }

    /** The numbers of the cells that are not empty. */
    public record Numbers(BigDecimal least, BigDecimal mean, BigDecimal most, BigDecimal total) {}

    /** Returns the profile of each column. */
    public static List<ColumnProfile> of(Roster roster) {
        RosterColumns columns = new RosterColumns(roster, roster.toGraph(), new LinkedHashSet<>());
        return IntStream.range(0, roster.headings().size())
                .mapToObj(index -> of(columns, index))
                .toList();
    }

    private static ColumnProfile of(RosterColumns columns, int index) {
        String heading = columns.roster.headings().get(index);
        RosterColumn column;
        try {
            column = columns.named(heading);
        } catch (RefusedException unusable) {
            return new ColumnProfile(heading, Contents.TEXT, false, Map.of(), Optional.empty(), List.of());
        }
        ColumnContents cells = new ColumnContents(column);
        Contents contents = columns.roster.nameColumns().contains(index) ? Contents.NAMES : contentsOf(column, cells);
        boolean needsSplit = contents == Contents.LISTS && cells.unsplitList().isPresent();
        Map<String, Integer> values = new LinkedHashMap<>();
        IntStream.range(0, columns.size())
                .mapToObj(row -> needsSplit ? column.cell(row).split() : column.cell(row))
                .forEach(cell -> cell.values().forEach(value -> values.merge(value, 1, Integer::sum)));
        return new ColumnProfile(
                heading,
                contents,
                needsSplit,
                commonestFirst(values),
                contents == Contents.NUMBERS ? Optional.of(numbersOf(column)) : Optional.empty(),
                rulesFor(contents, heading, cells));
    }

    private static Contents contentsOf(RosterColumn column, ColumnContents cells) {
        if (cells.groups.isEmpty()) {
            return Contents.EMPTY;
        } else if (cells.namesRows() && !(cells.areAllNumbers() && cells.hasFewValues())) {
            return Contents.PEOPLE;
        } else if (ColumnNumbers.isNumeric(column)) {
            return Contents.NUMBERS;
        }
        long filled = IntStream.range(0, column.all.size())
                .filter(row -> !column.values(row).isEmpty())
                .count();
        // A few cells with two values, such as a team from either of two continents, make no list.
        if (cells.unsplitList().isPresent() || 4 * cells.occurrences() > 5 * filled) {
            return Contents.LISTS;
        }
        return 10L * cells.groups.size() > 9 * filled && 2 * filled > column.all.size()
                ? Contents.TEXT
                : Contents.CATEGORIES;
    }

    private static List<Rule.Kind> rulesFor(Contents contents, String heading, ColumnContents cells) {
        String ids = switch (contents) {
            case NAMES, TEXT, EMPTY -> "";
            case PEOPLE ->
                AVOIDS.matcher(heading.replace('_', ' ')).find()
                        ? "apart_from friend together_with"
                        : "friend together_with apart_from";
            case LISTS -> "share quota spread apart pin";
            case NUMBERS ->
                cells.hasFewValues() ? "spread similar mean total apart together quota" : "similar mean total";
            // Many values that only two or three rows share are families or pairs.
            case CATEGORIES ->
                cells.groups.size() > 3 && cells.occurrences() <= 3L * cells.groups.size()
                        ? "together apart pin spread quota"
                        : "spread quota not_alone similar apart together";
        };
        return Stream.of(ids.split(" ", -1))
                .flatMap(id ->
                        Stream.of(Rule.Kind.values()).filter(kind -> kind.id().equals(id)))
                .toList();
    }

    private static Map<String, Integer> commonestFirst(Map<String, Integer> values) {
        List<Map.Entry<String, Integer>> entries = new ArrayList<>(values.entrySet());
        entries.sort(Comparator.comparingInt(entry -> -entry.getValue()));
        Map<String, Integer> sorted = new LinkedHashMap<>();
        entries.forEach(entry -> sorted.put(entry.getKey(), entry.getValue()));
        return Collections.unmodifiableMap(sorted);
    }

    private static Numbers numbersOf(RosterColumn column) {
        ColumnNumbers numbers = new ColumnNumbers(column);
        int[] items = numbers.forMean();
        List<BigDecimal> sorted =
                Arrays.stream(items).mapToObj(numbers::of).sorted().toList();
        return new Numbers(
                sorted.get(0), new BigDecimal(numbers.mean(items)), sorted.get(items.length - 1), numbers.total(items));
    }
}
