package org.tincture.cli.options;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.tincture.Bounds;
import org.tincture.Roster;
import org.tincture.Rule;
import org.tincture.cli.syntax.Spelling;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;

/** The options that state rules. They stay text until the columns are known, since a heading may hold any sign. */
public final class RuleOptions {
    private final Map<Kind, Value<List<String>>> texts = new EnumMap<>(Kind.class);
    private final Value<List<String>> size;
    private final Value<Boolean> balance;
    private final Value<List<String>> blocks;

    private enum Kind {
        SIZE(
                "--size BOUNDS",
                "How many vertices each color has: 5, 8..10, ..20 (at most) or 3.. (at least). To give each color"
                        + " its own, write 10,8,..6. Without -k, there are as few colors as hold everyone."),
        BALANCE("--balance", "The sizes of the colors differ by at most one."),
        APART("--apart COLUMN", "Rows with the same value in this column get different colors."),
        TOGETHER("--together COLUMN", "Rows with the same value get the same color."),
        SPREAD("--spread COLUMN", "Rows with the same value are spread evenly over the colors."),
        QUOTA(
                "--quota COLUMN=VALUE:BOUNDS",
                "How many rows with that value each color has, as in role=lead:1..2. For that value it replaces --apart and --spread."),
        TOTAL("--total COLUMN:BOUNDS", "Bounds on each color's sum of a numeric column, as in seats:..500."),
        PIN(
                "--pin COLUMN",
                "The column holds the color of a row, or its allowed colors, as in Mon;Tue. An empty cell allows all.");

        final String form;
        final String description;

        Kind(String form, String description) {
            this.form = form;
            this.description = description;
        }

        String flag() {
            return "--" + Syntax.lowerCase(this);
        }
    }

    /**
     * The rules as they were read.
     *
     * @param pins those that name colors, and so wait until {@code -k min} is known
     * @param sizes the bounds on the size of a single color
     */
    public record Rules(List<Rule> others, List<Rule> pins, List<Bounds> sizes) {
        public List<Rule> all() {
            return Stream.concat(others.stream(), pins.stream()).toList();
        }

        /** The number of colors that the sizes imply for so many items. */
        OptionalInt colorsFor(int items) {
            return sizes.stream()
                    .flatMapToInt(bounds -> bounds.colorsFor(items).stream())
                    .max();
        }

        /** What to do if a single size does not divide so many items; otherwise empty. */
        String adviceOnRemainder(int items) {
            String size = sizes.get(0).toString();
            return size.matches("[1-9]\\d{0,8}") && items % Integer.parseInt(size) != 0
                    ? "; to let some groups be smaller, give --size .." + size + " --balance"
                    : "";
        }
    }

    /** Declares the rules, and the roster that they speak of. */
    public RuleOptions(Syntax syntax, GraphOptions input) {
        syntax.section("Rules (each may be repeated), and the roster");
        input.declareRoster(this);
        size = syntax.texts(Kind.SIZE.form, Kind.SIZE.description);
        texts.put(Kind.SIZE, size);
        balance = syntax.flag(Kind.BALANCE.form, Kind.BALANCE.description);
        texts.put(Kind.BALANCE, syntax.suffixes(Kind.BALANCE.form));
        for (Kind kind : EnumSet.range(Kind.APART, Kind.PIN)) {
            texts.put(kind, syntax.texts(kind.form, kind.description));
        }
        blocks = syntax.texts(
                "--blocks NAME=A,B/C,D",
                "Sort the colors into blocks, such as periods into days. With @NAME at its end, a rule is about those"
                        + " blocks: --apart student@day, --balance@day.");
        syntax.section("Options");
    }

    public boolean isGiven() {
        boolean given = balance.or(false) || blocks.isGiven();
        for (Value<List<String>> each : texts.values()) {
            given |= each.isGiven();
        }
        return given;
    }

    boolean hasSize() {
        return size.isGiven();
    }

    /** Reads the rules, always in one order, so that the order of the flags does not change a draw. */
    public Rules read(LoadedGraph loaded, List<String> colorNames) {
        Rules rules = new Rules(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        if (isGiven()) {
            Roster columns = loaded.columns();
            new Reading(rules, columns == null ? List.of() : columns.headings(), colorNames).readAll();
        }
        return rules;
    }

    private final class Reading {
        private final Rules rules;
        private final List<String> headings;
        private final List<String> colorNames;
        private final Map<String, List<List<Integer>>> partitions = new LinkedHashMap<>();
        private final Set<String> used = new HashSet<>();

        Reading(Rules rules, List<String> headings, List<String> colorNames) {
            this.rules = rules;
            this.headings = headings;
            this.colorNames = colorNames;
        }

        void readAll() {
            for (String text : blocks.or(List.of())) {
                naming("--blocks " + text, () -> addPartition(text));
            }
            if (balance.or(false)) {
                add(Kind.BALANCE, "");
            }
            texts.forEach((kind, given) -> {
                for (String text : given.or(List.of())) {
                    naming(kind.flag() + (kind == Kind.BALANCE ? "" : " ") + text, () -> add(kind, text));
                }
            });
            for (String name : partitions.keySet()) {
                if (!used.contains(name)) {
                    throw new IllegalArgumentException("no rule is about the blocks " + name + "; put @" + name
                            + " at the end of one, as in --balance@" + name);
                }
            }
        }

        private void add(Kind kind, String text) {
            int at = suffixStart(kind, text);
            String body = at < 0 ? text : text.substring(0, at);
            Rule rule = switch (kind) {
                case SIZE -> Rule.size(Bounds.parse(body));
                case BALANCE -> Rule.balance();
                case APART -> Rule.apart(body.strip());
                case TOGETHER -> Rule.together(body.strip());
                case SPREAD -> Rule.spread(body.strip());
                case QUOTA -> quota(subject(kind, body), bounds(body));
                case TOTAL -> Rule.total(subject(kind, body), bounds(body));
                case PIN -> Rule.pin(body.strip(), colorNames);
            };
            if (at >= 0) {
                String name = text.substring(at + 1).strip();
                List<List<Integer>> partition = partitions.get(name);
                if (partition == null) {
                    throw new IllegalArgumentException("no --blocks has the name '" + name + "'"
                            + (partitions.isEmpty()
                                    ? "; add one, as in --blocks " + name + "=1,2/3,4"
                                    : Spelling.suggestion(name, partitions.keySet())));
                }
                used.add(name);
                rule = rule.per(name, partition);
            } else if (kind == Kind.SIZE) {
                rules.sizes().add(Bounds.parse(body));
            }
            (kind == Kind.PIN ? rules.pins() : rules.others()).add(rule);
        }

        /** Where the @ before the name of blocks is, or -1 if any @ belongs to a heading or a value. */
        private int suffixStart(Kind kind, String text) {
            int at = text.lastIndexOf('@');
            if (at < 0 || !kind.form.endsWith("COLUMN")) {
                return at > text.lastIndexOf(':') ? at : -1;
            }
            boolean isColumn = headings.contains(text.substring(0, at).strip());
            boolean areBlocks = partitions.containsKey(text.substring(at + 1).strip());
            if (!headings.contains(text.strip())) {
                return isColumn || areBlocks ? at : -1;
            } else if (isColumn && areBlocks) {
                throw new IllegalArgumentException(
                        "that is both a column, and a column with blocks; give the blocks another name");
            }
            return -1;
        }

        private Rule quota(String subject, Bounds bounds) {
            List<String> columns = headings.stream()
                    .filter(heading -> subject.startsWith(heading + "="))
                    .distinct()
                    .toList();
            // Of "age" and "age=", the text "age==5" fits both, and the longer was surely meant.
            int equals = columns.stream().mapToInt(String::length).max().orElse(subject.indexOf('='));
            if (equals < 0) {
                throw new IllegalArgumentException("write it as " + Kind.QUOTA.form);
            }
            return Rule.quota(
                    subject.substring(0, equals).strip(),
                    subject.substring(equals + 1).strip(),
                    bounds);
        }

        private void addPartition(String text) {
            String[] sides = text.split("=", 2);
            String name = sides[0].strip();
            if (sides.length < 2 || !name.matches("[^@:]+")) {
                throw new IllegalArgumentException("write it as in --blocks day=1,2/3,4, with no @ or : in the name");
            }
            List<List<Integer>> partition = new ArrayList<>(List.of(new ArrayList<>()));
            String rest = sides[1].strip() + ",";
            while (!rest.isEmpty()) {
                String word = nextColor(rest);
                partition.get(partition.size() - 1).add(color(word.strip()));
                if (rest.charAt(word.length()) == '/') {
                    partition.add(new ArrayList<>());
                }
                rest = rest.substring(word.length() + 1).stripLeading();
            }
            if (partitions.put(name, partition) != null) {
                throw new IllegalArgumentException("other blocks have that name too");
            }
        }

        /** The text up to the next comma or slash, unless that slash is part of a color's name, as in 6/12. */
        private String nextColor(String rest) {
            return colorNames.stream()
                    .filter(name -> rest.startsWith(name + ",") || rest.startsWith(name + "/"))
                    .max(Comparator.comparingInt(String::length))
                    .orElse(rest.split("[,/]", 2)[0]);
        }

        private int color(String word) {
            if (colorNames.contains(word)) {
                return colorNames.indexOf(word) + 1;
            }
            // Among names such as 10 and 20, a number that is no name is more likely a slip than a position.
            if (word.matches("\\d{1,9}") && colorNames.stream().noneMatch(name -> name.matches("\\d+"))) {
                return Integer.parseInt(word);
            }
            throw new IllegalArgumentException(
                    "'" + word + "' is not one of the colors" + Spelling.suggestion(word, colorNames));
        }
    }

    /** What stands before the bounds. */
    private static String subject(Kind kind, String text) {
        if (!text.contains(":")) {
            throw new IllegalArgumentException("write it as " + kind.form);
        }
        return text.substring(0, text.lastIndexOf(':')).strip();
    }

    private static Bounds bounds(String text) {
        return Bounds.parse(text.substring(text.lastIndexOf(':') + 1));
    }

    private static void naming(String option, Runnable reading) {
        try {
            reading.run();
        } catch (IllegalArgumentException unfit) {
            throw new IllegalArgumentException(option + ": " + unfit.getMessage(), unfit);
        }
    }
}
