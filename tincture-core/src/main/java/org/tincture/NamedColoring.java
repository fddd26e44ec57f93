package org.tincture;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** A color for each item, with the names that a message uses for items and colors. */
@SuppressWarnings("ArrayRecordComponent")
record NamedColoring(ColoringProblem problem, int[] colors, IntFunction<String> colorName) {
    String item(int item) {
        return problem.describe(item);
    }

    String items(int... items) {
        return problem.describeAll(items);
    }

    String colorOf(int item) {
        return colorName.apply(colors[item]);
    }

    /** As in "color 2", or "the day of colors 1, 2". */
    String block(Rule rule, int block) {
        return rule.blocks()
                .map(blocks -> "the " + blocks.name() + " of colors "
                        + joined(blocks.colors().get(block), ", "))
                .orElseGet(() -> "color " + colorName.apply(block + 1));
    }

    String joined(List<Integer> some, String separator) {
        return some.stream().map(colorName::apply).collect(Collectors.joining(separator));
    }
}
