package org.tincture;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tincture.internal.util.IntList;

/** The columns of a roster, read for rules, by the numbers that its rows have as vertices. */
final class RosterColumns {
    /** Sums of weights and of bounds then fit a long. */
    private static final BigDecimal MOST_WEIGHT = BigDecimal.TEN.pow(14);

    private static final int MOST_DIGITS = 60;
    private static final int MOST_SHOWN = 12;

    private final Roster roster;
    private final int[] vertexOfRow;
    private final Set<Diagnostic> notes;

    /**
     * Some vertices with weights.
     *
     * @param trait what they have, such as "pot 1", or the column that the weights are from; empty for all vertices
     * @param places the weights are in units of the last of so many decimal places; negative if they only count
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Group(String trait, int[] members, long[] weights, int places) {
        static Group counted(String trait, int[] members) {
            return new Group(
                    trait, members, Arrays.stream(members).mapToLong(v -> 1).toArray(), -1);
        }

        String amount(BigInteger units) {
            return new BigDecimal(units, Math.max(0, places)).toPlainString();
        }

        /** As in "3 with pot 1". */
        String describe(long units) {
            String amount = amount(BigInteger.valueOf(units));
            return places >= 0
                    ? "a total of " + amount + " in column " + trait
                    : trait.isEmpty() ? "a size of " + amount : amount + " with " + trait;
        }
    }

    RosterColumns(Roster roster, Graph graph, Set<Diagnostic> notes) {
        this.roster = roster;
        this.notes = notes;
        vertexOfRow = IntStream.range(0, roster.size())
                .map(row -> graph.indexOf(roster.name(row)))
                .toArray();
    }

    /** For each value of a column, the vertices that have it. */
    Map<String, Group> groups(String heading) {
        int column = find(heading);
        Map<String, IntList> holders = new LinkedHashMap<>();
        for (int row = 0; row < roster.size(); row++) {
            for (String value : roster.values(row, column)) {
                holders.computeIfAbsent(value, any -> new IntList()).add(vertexOfRow[row]);
            }
        }
        Map<String, Group> groups = new LinkedHashMap<>();
        Map<String, String> spellings = new HashMap<>();
        holders.forEach((value, vertices) -> {
            groups.put(value, Group.counted(heading + " " + value, vertices.toArray()));
            String other = spellings.putIfAbsent(Spelling.folded(value), value);
            if (other != null) {
                note(
                        "similar-values",
                        heading,
                        "in column " + heading + ", \"" + other + "\" and \"" + value
                                + "\" differ only in case or spacing, and count as two values");
            }
        });
        if (groups.isEmpty()) {
            note("empty-column", heading, "column " + heading + " is empty, so a rule about it rules out nothing");
        }
        return groups;
    }

    Group group(String heading, String value) {
        Map<String, Group> groups = groups(heading);
        Group group = groups.get(value);
        if (group == null) {
            throw refusal(
                    "unknown-value",
                    heading,
                    "no row has \"" + value + "\" in column " + heading + instead(value, groups.keySet()));
        }
        return group;
    }

    /** All vertices, weighted by a numeric column, in units of its last decimal place. */
    Group amounts(String heading) {
        int column = find(heading);
        List<BigDecimal> amounts = IntStream.range(0, roster.size())
                .mapToObj(row -> amount(row, column))
                .toList();
        int places =
                Math.max(0, amounts.stream().mapToInt(BigDecimal::scale).max().orElse(0));
        if (amounts.stream()
                        .map(BigDecimal::abs)
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .movePointRight(places)
                        .compareTo(MOST_WEIGHT)
                > 0) {
            throw refusal(
                    "too-many-digits",
                    heading,
                    "the total of column " + heading + " has more than 14 digits, of which " + places
                            + " are decimals; round its numbers");
        }
        long[] weights = amounts.stream()
                .mapToLong(amount -> amount.movePointRight(places).longValueExact())
                .toArray();
        return new Group(heading, vertexOfRow, weights, places);
    }

    /** The colors that each vertex with a cell in this column may take. */
    Map<Integer, int[]> pins(String heading, List<String> colorNames, int k) {
        int column = find(heading);
        Map<Integer, int[]> pins = new LinkedHashMap<>();
        for (int row = 0; row < roster.size(); row++) {
            IntList colors = new IntList();
            for (String value : roster.values(row, column)) {
                int color = colorNames.isEmpty() && value.matches("\\d{1,9}(\\.0+)?")
                        ? new BigDecimal(value).intValue()
                        : colorNames.indexOf(value) + 1;
                if (color < 1 || color > k) {
                    throw refusal(
                            "unknown-color",
                            row,
                            column,
                            value,
                            ", which is not one of the colors"
                                    + (colorNames.isEmpty() ? " 1 to " + k : Spelling.nearest(value, colorNames))
                                    + (value.matches(".*[, ].*") ? "; separate several with semicolons" : ""),
                            (colorNames.isEmpty() && value.codePoints().anyMatch(Character::isLetter)
                                    ? Message.of("; name the colors with ", Remedy.give(Settings.COLOR_NAMES))
                                    : ""));
                }
                colors.add(color);
            }
            if (!colors.isEmpty()) {
                pins.put(vertexOfRow[row], colors.toArray());
            }
        }
        return pins;
    }

    private BigDecimal amount(int row, int column) {
        String text = roster.amount(row, column).strip().replace('\u2212', '-');
        if (text.isEmpty()) {
            note(
                    "empty-cells",
                    roster.headings().get(column),
                    "column " + roster.headings().get(column) + " has empty cells, which add nothing to its total");
            return BigDecimal.ZERO;
        }
        if (text.length() > MOST_DIGITS || !text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
            throw refusal(
                    "not-a-number",
                    row,
                    column,
                    text,
                    ", which is not a number such as 1200 or -0.5"
                            + (text.matches("[-+\\d.,]*,\\d+[.\\d]*")
                                    ? "; use a point for decimals, and no commas"
                                    : ""));
        }
        return new BigDecimal(text).stripTrailingZeros();
    }

    private void note(String code, String heading, Object... parts) {
        notes.add(Diagnostic.note(code, parts).at(new Diagnostic.Place("", 0, heading, "")));
    }

    private static RefusedException refusal(String code, String heading, Object... parts) {
        return new RefusedException(Diagnostic.error(code, parts).at(new Diagnostic.Place("", 0, heading, "")));
    }

    private RefusedException refusal(String code, int row, int column, String text, Object... parts) {
        String heading = roster.headings().get(column);
        String line = roster.line(row) > 0 ? "line " + roster.line(row) : "row " + (row + 1);
        return new RefusedException(Diagnostic.error(code, parts)
                .after(line, " of the roster (", roster.name(row), ") has \"", text, "\" in column ", heading)
                .at(new Diagnostic.Place("", roster.line(row), heading, roster.name(row))));
    }

    private int find(String heading) {
        List<String> headings = roster.headings();
        int column = headings.indexOf(heading);
        if (column < 0) {
            throw refusal(
                    "unknown-column",
                    heading,
                    "the roster has no column \"" + heading + "\""
                            + (heading.contains(",") && headings.containsAll(List.of(heading.split(" *, *", -1)))
                                    ? "; repeat the rule for each column"
                                    : instead(heading, headings)));
        }
        if (column != headings.lastIndexOf(heading)) {
            throw refusal("repeated-heading", heading, "the roster has two columns headed \"" + heading + "\"");
        }
        return column;
    }

    /** The end of a message that says what there is in place of a name that was not found. */
    private static String instead(String name, Collection<String> known) {
        String some = known.stream().limit(MOST_SHOWN).collect(Collectors.joining(", "));
        return (known.isEmpty() ? "" : ", only " + some)
                + (known.size() > MOST_SHOWN ? " and more" : "")
                + Spelling.nearest(name, known);
    }
}
