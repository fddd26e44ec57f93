package org.tincture;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tincture.internal.constraint.Pin;

/** Reads the colors that the cells of each row allow it. */
record PinRule(Rule rule, RuleScope scope) {
    List<Clause> clauses() {
        if (rule.blocks().isPresent()) {
            throw new RefusedException(
                    "pin-on-blocks",
                    "a cell cannot name a block; list the block's colors in it, separated by semicolons");
        }
        String label = rule.toString();
        List<Clause> clauses = new ArrayList<>();
        allowed()
                .forEach((item, colors) -> clauses.add(Clause.of(
                        rule,
                        new Pin(
                                label,
                                item,
                                colors.stream().mapToInt(color -> color).toArray()),
                        (breach, coloring) -> Message.of(coloring.item(item), " has color ", coloring.colorOf(item))
                                .and(", and ", rule, " allows ", coloring.joined(colors, " or ")))));
        return clauses;
    }

    /** The colors of each item whose cells name any, in the order of the rows. */
    Map<Integer, List<Integer>> allowed() {
        RosterColumns roster = scope.columns();
        List<RosterColumn> columns = rule.columns().stream().map(roster::named).toList();
        Map<Integer, List<Integer>> allowed = new LinkedHashMap<>();
        for (int row = 0; row < roster.size(); row++) {
            Set<Integer> colors = new LinkedHashSet<>();
            for (RosterColumn column : columns) {
                for (String value : column.values(row)) {
                    colors.add(color(value, column, row));
                }
            }
            if (!colors.isEmpty()) {
                allowed.put(roster.item(row), List.copyOf(colors));
            }
        }
        return allowed;
    }

    private int color(String value, RosterColumn column, int row) {
        List<String> names = rule.colorNames();
        int k = scope.problem.colors();
        int color = names.isEmpty() && value.matches("\\d{1,9}(\\.0+)?")
                ? new BigDecimal(value).intValue()
                : names.indexOf(value) + 1;
        if (color >= 1 && color <= k) {
            return color;
        }
        throw column.refusal(
                "unknown-color",
                row,
                value,
                ", which is not one of the colors",
                names.isEmpty() ? " 1 to " + k : Spelling.nearest(value, names),
                value.matches(".*[, ].*") ? "; separate several with semicolons" : "",
                value.contains(",") ? Message.of(", or give ", Remedy.give(Settings.SPLIT, column.heading)) : "",
                names.isEmpty() && value.codePoints().anyMatch(Character::isLetter)
                        ? Message.of("; name the colors with ", Remedy.give(Settings.COLOR_NAMES))
                        : "");
    }
}
