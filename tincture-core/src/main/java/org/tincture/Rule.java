package org.tincture;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A rule beyond "these two must differ": a size, a quota, or vertices that belong together. Most rules speak of a column
 * of the problem's {@link Roster}. Immutable. Two rules are equal if all their parts are.
 *
 * <pre>{@code
 * ColoringProblem draw = ColoringProblem.of(teams, 12).withRules(
 *         Rule.apart("pot"),
 *         Rule.apart("confederation"),
 *         Rule.quota("confederation", "UEFA", Bounds.between(1, 2)));
 * }</pre>
 */
public final class Rule {
    /** How many of some part a kind of rule takes. */
    public enum Arity {
        /** It takes none. */
        NONE,
        /** It takes none or one. */
        OPTIONAL,
        /** It takes exactly one. */
        ONE,
        /** It takes one or more. */
        SEVERAL;

        private boolean allows(int count) {
            return count == 0 ? this == NONE || this == OPTIONAL : count == 1 ? this != NONE : this == SEVERAL;
        }
    }

    /** What a rule says, and which parts it has. Later releases may add kinds. */
    public enum Kind {
        /** See {@link Rule#size}. */
        SIZE(Arity.NONE, Arity.NONE, true),
        /** See {@link Rule#balance}. */
        BALANCE(Arity.NONE, Arity.NONE, false),
        /** See {@link Rule#apart}. */
        APART(Arity.ONE, Arity.NONE, false),
        /** See {@link Rule#together}. */
        TOGETHER(Arity.ONE, Arity.NONE, false),
        /** See {@link Rule#spread}. */
        SPREAD(Arity.ONE, Arity.NONE, false),
        /** See {@link Rule#quota}. */
        QUOTA(Arity.ONE, Arity.ONE, true),
        /** See {@link Rule#total}. */
        TOTAL(Arity.ONE, Arity.NONE, true),
        /** See {@link Rule#pin}. */
        PIN(Arity.SEVERAL, Arity.NONE, false),
        /** See {@link Rule#apartFrom}. */
        APART_FROM(Arity.SEVERAL, Arity.NONE, false),
        /** See {@link Rule#togetherWith}. */
        TOGETHER_WITH(Arity.SEVERAL, Arity.NONE, false),
        /** See {@link Rule#friend}. */
        FRIEND(Arity.SEVERAL, Arity.NONE, false),
        /** See {@link Rule#notAlone(String, String)}. */
        NOT_ALONE(Arity.ONE, Arity.OPTIONAL, false),
        /** See {@link Rule#share}. */
        SHARE(Arity.ONE, Arity.NONE, false),
        /** See {@link Rule#mean}. */
        MEAN(Arity.ONE, Arity.NONE, true),
        /** See {@link Rule#preferEdges}. It is always a wish. */
        EDGES(Arity.NONE, Arity.NONE, false),
        /** See {@link Rule#maxCost}. Its value is the cost. */
        MAX_COST(Arity.NONE, Arity.ONE, false),
        /** See {@link Rule#ratio(long...)}. Its value is as in {@code 2:1}. */
        RATIO(Arity.NONE, Arity.ONE, false),
        /** See {@link Rule#similar}. */
        SIMILAR(Arity.SEVERAL, Arity.NONE, false);

        private final Arity columns;
        private final Arity value;
        private final boolean takesBounds;

        Kind(Arity columns, Arity value, boolean takesBounds) {
            this.columns = columns;
            this.value = value;
            this.takesBounds = takesBounds;
        }

        /** Returns its name in snake case, as a job file has it. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** Returns how many columns it takes: none, one or several. */
        public Arity columns() {
            return columns;
        }

        /** Returns whether it takes a value: none, an optional one, or one. */
        public Arity value() {
            return value;
        }

        /** Returns whether it takes bounds. If so, it needs them. */
        public boolean takesBounds() {
            return takesBounds;
        }

        /** Returns whether a rule of this kind can be {@linkplain Rule#asWish() a wish}: whether its breaches can be counted. */
        public boolean canBeWish() {
            return switch (this) {
                case SIZE, BALANCE, APART, TOGETHER, SPREAD, QUOTA, PIN, EDGES -> true;
                case APART_FROM, TOGETHER_WITH, FRIEND, NOT_ALONE, SHARE -> true;
                default -> false;
            };
        }

        /** The kind as a message names it. */
        Setting setting() {
            String[] words = id().split("_", 2);
            String rest = words.length == 1 ? "" : Character.toUpperCase(words[1].charAt(0)) + words[1].substring(1);
            return new Setting(id(), "Rule." + words[0] + rest);
        }
    }

    /**
     * A named partition of the colors.
     *
     * @param colors the colors of each block, from 1
     */
    public record Blocks(String name, List<List<Integer>> colors) {
        /** Copies the lists. */
        public Blocks {
            colors = colors.stream().map(List::copyOf).toList();
        }
    }

    private static final int MOST_WEIGHT = 1_000_000;

    private final Kind kind;
    private final List<String> columns;
    private final @Nullable String value;
    private final @Nullable Bounds bounds;
    private final @Nullable Blocks blocks;
    private final List<String> colorNames;
    private final int weight;
    private final Similarity similarity;

    private Rule(
            Kind kind,
            List<String> columns,
            @Nullable String value,
            @Nullable Bounds bounds,
            @Nullable Blocks blocks,
            List<String> colorNames,
            Similarity similarity,
            int weight) {
        this.weight = weight;
        this.similarity = similarity;
        this.kind = kind;
        this.columns = List.copyOf(columns);
        this.value = value;
        this.bounds = bounds;
        this.blocks = blocks;
        this.colorNames = List.copyOf(colorNames);
    }

    /**
     * Returns the rule with these parts, for a caller that has them as data. A part that it lacks is empty, or null.
     *
     * @throws RefusedException if the parts do not fit the kind
     */
    public static Rule of(Kind kind, List<String> columns, @Nullable String value, @Nullable Bounds bounds) {
        require(kind, kind.columns, columns.size(), "column");
        require(kind, kind.value, value == null ? 0 : 1, "value");
        require(kind, kind.takesBounds ? Arity.ONE : Arity.NONE, bounds == null ? 0 : 1, "bounds");
        if (bounds != null && bounds.isRelative() && kind != Kind.MEAN) {
            throw new RefusedException(
                    "bad-bounds",
                    "'",
                    bounds,
                    "' is a distance from the overall mean, so only ",
                    Kind.MEAN.setting(),
                    " takes it");
        }
        if (kind == Kind.RATIO) {
            requireRatio(Objects.requireNonNull(value));
        }
        if (kind == Kind.MAX_COST && !Objects.requireNonNull(value).matches("\\d{1,18}")) {
            throw new RefusedException(
                    "bad-cost", "'", value, "' is not a cost: a whole number from 0, of at most 18 digits");
        }
        if (bounds != null && (kind == Kind.SIZE || kind == Kind.QUOTA)) {
            bounds.requireWhole();
        }
        return new Rule(kind, columns, value, bounds, null, List.of(), Similarity.DEFAULT, kind == Kind.EDGES ? 1 : 0);
    }

    private static void require(Kind kind, Arity arity, int count, String part) {
        if (!arity.allows(count)) {
            String wanted = count == 0
                    ? " needs " + (part.equals("bounds") ? "" : "a ")
                    : arity == Arity.NONE ? " takes no " : " takes only one ";
            throw new RefusedException("rule-parts", kind.setting(), wanted, part);
        }
    }

    private static void requireRatio(String text) {
        String[] parts = text.split(":", -1);
        if (parts.length < 2
                || !Arrays.stream(parts).allMatch(part -> part.strip().matches("\\d{1,15}(\\.\\d{1,15})?"))
                || text.chars().noneMatch(digit -> digit >= '1' && digit <= '9')) {
            throw new RefusedException(
                    "bad-ratio", "'", text, "' is not a ratio with a part for each color, such as 2:1 or 1:1:2");
        }
    }

    /** Each color has so many items. It needs no roster, and may be about edges. */
    public static Rule size(Bounds bounds) {
        return of(Kind.SIZE, List.of(), null, bounds);
    }

    /** The sizes of the colors differ by at most one. It needs no roster, and may be about edges. */
    public static Rule balance() {
        return on(Kind.BALANCE);
    }

    /** Vertices that share a value in this column differ in color. */
    public static Rule apart(String column) {
        return on(Kind.APART, column);
    }

    /** Vertices that share a value in this column share a color. */
    public static Rule together(String column) {
        return on(Kind.TOGETHER, column);
    }

    /** Each value of this column is spread evenly: of its m vertices, each of k colors takes m / k, rounded up or down. */
    public static Rule spread(String column) {
        return on(Kind.SPREAD, column);
    }

    /**
     * Each color takes so many of the vertices that have this value. For that value it replaces {@link #apart} and {@link
     * #spread} on the column, if they are about the same blocks.
     */
    public static Rule quota(String column, String value, Bounds bounds) {
        return of(Kind.QUOTA, List.of(column), value, bounds);
    }

    /** Each color's total of a numeric column lies within the bounds. Decimals and negative numbers are added exactly. */
    public static Rule total(String column, Bounds bounds) {
        return of(Kind.TOTAL, List.of(column), null, bounds);
    }

    /** A cell of this column holds its vertex's color, or the colors that it may take, as numbers from 1. */
    public static Rule pin(String column) {
        return on(Kind.PIN, column);
    }

    /** The same, where the cells use these names for the colors 1 to k. */
    public static Rule pin(String column, List<String> colorNames) {
        return pin(column).withColorNames(colorNames);
    }

    /** A vertex takes one of the colors in any of its cells in these columns, such as three choices. */
    public static Rule pinAmong(String... columns) {
        return on(Kind.PIN, columns);
    }

    /**
     * The cells of these columns name other rows, which get another color than the row that names them. Names are separated
     * by semicolons, or by commas or line breaks where the whole is not a name.
     */
    public static Rule apartFrom(String... columns) {
        return on(Kind.APART_FROM, columns);
    }

    /** The cells name other rows, as for {@link #apartFrom}, which all get the color of the row that names them. */
    public static Rule togetherWith(String... columns) {
        return on(Kind.TOGETHER_WITH, columns);
    }

    /** A row shares its color with at least one of those that it names, as for {@link #apartFrom}, if it names any. */
    public static Rule friend(String... columns) {
        return on(Kind.FRIEND, columns);
    }

    /** No color has exactly one of the vertices that have this value. */
    public static Rule notAlone(String column, String value) {
        return of(Kind.NOT_ALONE, List.of(column), value, null);
    }

    /** The same, for every value of the column. */
    public static Rule notAlone(String column) {
        return on(Kind.NOT_ALONE, column);
    }

    /** The vertices of each color have a value in common, such as a free hour. One with an empty cell fits anywhere. */
    public static Rule share(String column) {
        return on(Kind.SHARE, column);
    }

    /** Each color's mean of a numeric column lies within the bounds. Empty cells are left out, and an empty color keeps it. */
    public static Rule mean(String column, Bounds bounds) {
        return of(Kind.MEAN, List.of(column), null, bounds);
    }

    /** {@link #balance} and {@link #spread} give each color its share in this ratio, if they are about the same blocks. */
    public static Rule ratio(long... parts) {
        String text = Arrays.stream(parts).mapToObj(Long::toString).collect(Collectors.joining(":"));
        return of(Kind.RATIO, List.of(), text, null);
    }

    /** The colors are alike in these columns, of numbers or of words: their {@link Imbalance} is among the lowest tenth. */
    public static Rule similar(String... columns) {
        return on(Kind.SIMILAR, columns);
    }

    /** The graph's own edges are no longer rules, but a wish: each edge whose ends share a color is a breach. */
    public static Rule preferEdges() {
        return on(Kind.EDGES);
    }

    /** The {@linkplain ColoringProblem#cost cost} of the broken wishes is at most this. */
    public static Rule maxCost(long cost) {
        return of(Kind.MAX_COST, List.of(), Long.toString(cost), null);
    }

    private static Rule on(Kind kind, String... columns) {
        return of(kind, List.of(columns), null, null);
    }

    /**
     * Returns this rule about blocks of colors, in place of single colors. With periods for colors and days for blocks,
     * {@code Rule.apart("student").per("day", List.of(List.of(1, 2), List.of(3, 4)))} gives a student one exam a day.
     *
     * @param blocks the colors of each block, from 1. Every color of the problem must be in exactly one
     */
    public Rule per(String name, List<List<Integer>> blocks) {
        return new Rule(kind, columns, value, bounds, new Blocks(name, blocks), colorNames, similarity, weight);
    }

    /** Returns this rule, with these names for the colors 1 to k in its cells. Only a pin has such cells; others stay as they are. */
    public Rule withColorNames(List<String> names) {
        return kind == Kind.PIN ? new Rule(kind, columns, value, bounds, blocks, names, similarity, weight) : this;
    }

    /** Returns this rule with this metric and limit. Only {@link #similar} has those; others stay as they are. */
    public Rule withSimilarity(Similarity wanted) {
        return kind == Kind.SIMILAR ? new Rule(kind, columns, value, bounds, blocks, colorNames, wanted, weight) : this;
    }

    /**
     * Returns this rule as a wish, which a coloring may break at a cost of 1 for each breach. {@link ColoringOptimizer} looks
     * for the least cost, and the other questions need a {@link #maxCost}.
     *
     * @throws IllegalArgumentException unless its kind {@linkplain Kind#canBeWish can be a wish}
     */
    public Rule asWish() {
        return asWish(1);
    }

    /** The same, where each breach costs so much, from 1 to 1,000,000. */
    public Rule asWish(int newWeight) {
        if (!kind.canBeWish()) {
            throw new RefusedException("no-such-wish", this, " cannot be a wish");
        }
        if (newWeight < 1 || newWeight > MOST_WEIGHT) {
            throw new RefusedException("bad-weight", "a weight must be from 1 to 1,000,000, not ", newWeight);
        }
        return new Rule(kind, columns, value, bounds, blocks, colorNames, similarity, newWeight);
    }

    /** Returns whether it is a wish. */
    public boolean isWish() {
        return weight > 0;
    }

    /** Returns what each breach of a wish costs; 0 for a rule that must be kept. */
    public int weight() {
        return weight;
    }

    /** Returns its kind. */
    public Kind kind() {
        return kind;
    }

    /** Returns the headings of the columns that it speaks of. */
    public List<String> columns() {
        return columns;
    }

    /** Returns the value that it speaks of, if it has one. */
    public Optional<String> value() {
        return Optional.ofNullable(value);
    }

    /** Returns its bounds, if it has any. */
    public Optional<Bounds> bounds() {
        return Optional.ofNullable(bounds);
    }

    /** Returns the blocks that it is about, or nothing if it is about single colors. */
    public Optional<Blocks> blocks() {
        return Optional.ofNullable(blocks);
    }

    /** Returns the names that a pin's cells use for the colors; none if they use numbers. */
    public List<String> colorNames() {
        return colorNames;
    }

    /** Returns the metric and the limit, if it is {@link #similar}. */
    public Optional<Similarity> similarity() {
        return kind == Kind.SIMILAR ? Optional.of(similarity) : Optional.empty();
    }

    /** Returns whether it sets no more than one upper bound, and so means the same with any number of colors. */
    public boolean isUpperOnly() {
        return blocks == null
                && !isWish()
                && switch (kind) {
                    case APART, TOGETHER, APART_FROM, TOGETHER_WITH, SHARE -> true;
                    case SIZE, QUOTA, TOTAL -> bounds().orElseThrow().isUpperOnly();
                    case BALANCE, SPREAD, PIN, FRIEND, NOT_ALONE, MEAN, EDGES, MAX_COST, RATIO, SIMILAR -> false;
                };
    }

    /** The bound of a {@link #maxCost}. */
    long mostCost() {
        return Long.parseLong(value().orElseThrow());
    }

    /** The parts of a ratio. */
    List<BigDecimal> ratioParts() {
        return Arrays.stream(value().orElseThrow().split(":", -1))
                .map(part -> new BigDecimal(part.strip()))
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rule that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind.id(), columns, value, bounds, blocks);
    }

    private List<Object> parts() {
        return List.of(kind, columns, value(), bounds(), blocks(), colorNames, similarity, weight);
    }

    /** Returns the rule as the command line writes it, which is how messages name it. */
    @Override
    public String toString() {
        return (isWish() ? "--prefer-" : "--")
                + kind.id().replace('_', '-')
                + (columns.isEmpty() ? "" : " " + String.join(",", columns))
                + (value == null ? "" : (columns.isEmpty() ? " " : "=") + value)
                + (bounds == null ? "" : (columns.isEmpty() ? " " : ":") + bounds)
                + (blocks == null ? "" : "@" + blocks.name());
    }
}
