package org.tincture;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A rule beyond "these two must differ": a size, a quota, or vertices that belong together. Most rules speak of a column
 * of the problem's {@link Roster}. Immutable.
 *
 * <pre>{@code
 * ColoringProblem draw = ColoringProblem.of(teams, 12).withRules(
 *         Rule.apart("pot"),
 *         Rule.apart("confederation"),
 *         Rule.quota("confederation", "UEFA", Bounds.between(1, 2)));
 * }</pre>
 */
public final class Rule {
    /** The blocks of colors that it applies to, or null for single colors. */
    final @Nullable Blocks blocks;

    /** For a quota, its column and value. */
    final List<String> target;

    private final String text;
    private final boolean upperOnly;
    private final BiConsumer<Constraints, Rule> effect;

    /** A named partition of the colors. */
    record Blocks(String name, List<List<Integer>> colors) {}

    private Rule(
            String text,
            boolean upperOnly,
            List<String> target,
            @Nullable Blocks blocks,
            BiConsumer<Constraints, Rule> effect) {
        this.text = text;
        this.upperOnly = upperOnly;
        this.target = target;
        this.blocks = blocks;
        this.effect = effect;
    }

    private Rule(String text, boolean upperOnly, BiConsumer<Constraints, Rule> effect) {
        this(text, upperOnly, List.of(), null, effect);
    }

    /** Each color has so many items. It needs no roster, and may be about edges. */
    public static Rule size(Bounds bounds) {
        Bounds whole = bounds.whole();
        return new Rule(
                "--size " + bounds, bounds.isUpperOnly(), (all, rule) -> all.limit(rule, all.everyone(), whole));
    }

    /** The sizes of the colors differ by at most one. It needs no roster, and may be about edges. */
    public static Rule balance() {
        return new Rule("--balance", false, (all, rule) -> all.spread(rule, all.everyone()));
    }

    /** Vertices that share a value in this column differ in color. */
    public static Rule apart(String column) {
        return new Rule(
                "--apart " + column,
                true,
                (all, rule) -> all.groupsWithoutQuota(rule, column)
                        .forEach(group -> all.limit(rule, group, Bounds.atMost(1))));
    }

    /** Vertices that share a value in this column share a color. */
    public static Rule together(String column) {
        return new Rule(
                "--together " + column,
                true,
                (all, rule) -> all.columns().groups(column).values().forEach(group -> all.join(rule, group)));
    }

    /** Each value of this column is spread evenly: of its m vertices, each of k colors takes m / k, rounded up or down. */
    public static Rule spread(String column) {
        return new Rule(
                "--spread " + column,
                false,
                (all, rule) -> all.groupsWithoutQuota(rule, column).forEach(group -> all.spread(rule, group)));
    }

    /**
     * Each color takes so many of the vertices that have this value. For that value it replaces {@link #apart} and {@link
     * #spread} on the column, if they are about the same blocks.
     */
    public static Rule quota(String column, String value, Bounds bounds) {
        Bounds whole = bounds.whole();
        return new Rule(
                "--quota " + column + "=" + value + ":" + bounds,
                bounds.isUpperOnly(),
                List.of(column, value),
                null,
                (all, rule) -> all.limit(rule, all.columns().group(column, value), whole));
    }

    /** Each color's total of a numeric column lies within the bounds. Decimals and negative numbers are added exactly. */
    public static Rule total(String column, Bounds bounds) {
        return new Rule(
                "--total " + column + ":" + bounds,
                bounds.isUpperOnly(),
                (all, rule) -> all.limit(rule, all.columns().amounts(column), bounds));
    }

    /** A cell of this column holds its vertex's color, or the colors that it may take, as numbers from 1. */
    public static Rule pin(String column) {
        return pin(column, List.of());
    }

    /** The same, where the cells use these names for the colors 1 to k. */
    public static Rule pin(String column, List<String> colorNames) {
        List<String> names = List.copyOf(colorNames);
        return new Rule("--pin " + column, false, (all, rule) -> all.pin(rule, column, names));
    }

    /**
     * Returns this rule about blocks of colors, in place of single colors. With periods for colors and days for blocks,
     * {@code Rule.apart("student").per("day", List.of(List.of(1, 2), List.of(3, 4)))} gives a student one exam a day.
     *
     * @param blocks the colors of each block, from 1. Every color of the problem must be in exactly one
     */
    public Rule per(String name, List<List<Integer>> blocks) {
        Blocks partition = new Blocks(name, blocks.stream().map(List::copyOf).toList());
        return new Rule(text, false, target, partition, effect);
    }

    /** Returns the rule as the command line writes it, which is how messages name it. */
    @Override
    public String toString() {
        return blocks == null ? text : text + "@" + blocks.name();
    }

    /** Returns whether it sets no more than one upper bound, and so means the same with any number of colors. */
    public boolean isUpperOnly() {
        return upperOnly;
    }

    void addTo(Constraints constraints) {
        effect.accept(constraints, this);
    }
}
