package org.tincture.job.internal.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tincture.Bounds;
import org.tincture.Message;
import org.tincture.RefusedException;
import org.tincture.Remedy;
import org.tincture.Rule;
import org.tincture.Setting;
import org.tincture.Spelling;
import org.tincture.job.internal.description.Refusals;
import org.tincture.job.internal.description.WrittenRules;

/** Reads rules as flags write them: {@code COLUMNS[=VALUE][:BOUNDS][@BLOCKS]}, with the parts that their kind takes. */
public final class RuleSyntax {
    private static final Setting BLOCKS = new Setting("blocks", "\"blocks\"");

    private final List<String> headings;
    private final List<String> colorNames;
    private final Map<String, List<List<Integer>>> partitions = new LinkedHashMap<>();
    private final Set<String> used = new LinkedHashSet<>();

    private RuleSyntax(List<String> headings, List<String> colorNames) {
        this.headings = headings;
        this.colorNames = colorNames;
    }

    /** A kind of rule, as a message names it. */
    public static Setting setting(Rule.Kind kind) {
        return new Setting(kind.id(), '"' + kind.id() + '"');
    }

    /** The same, as a rule or as a wish. */
    public static Setting setting(Rule.Kind kind, boolean isWish) {
        return isWish ? new Setting("prefer_" + kind.id(), '"' + kind.id() + '"') : setting(kind);
    }

    /** What follows the flag of a kind of rule, such as {@code COLUMN=VALUE:BOUNDS}; empty if nothing does. */
    public static String form(Rule.Kind kind) {
        if (kind == Rule.Kind.MAX_COST) {
            return "N";
        } else if (kind.columns() == Rule.Arity.NONE) {
            return kind.takesBounds() ? "BOUNDS" : kind.value() == Rule.Arity.NONE ? "" : "A:B";
        }
        return (kind.columns() == Rule.Arity.SEVERAL ? "COLUMNS" : "COLUMN")
                + (kind.value() == Rule.Arity.NONE ? "" : kind.value() == Rule.Arity.ONE ? "=VALUE" : "[=VALUE]")
                + (kind.takesBounds() ? ":BOUNDS" : "");
    }

    static List<Rule> read(WrittenRules written, List<String> headings, List<String> colorNames) {
        RuleSyntax syntax = new RuleSyntax(headings, colorNames);
        for (String text : written.blocks()) {
            try {
                syntax.addPartition(text);
            } catch (IllegalArgumentException unfit) {
                throw Refusals.after(unfit, BLOCKS, " " + text + ": ");
            }
        }
        List<Rule> rules = new ArrayList<>();
        for (WrittenRules.Written rule : written.rules()) {
            try {
                Rule stated = syntax.rule(rule.kind(), rule.text());
                rules.add(rule.isWish() ? stated.asWish() : stated);
            } catch (IllegalArgumentException unfit) {
                throw Refusals.after(
                        unfit,
                        setting(rule.kind(), rule.isWish()),
                        form(rule.kind()).isEmpty() ? "" : " ",
                        rule.text() + ": ");
            }
        }
        for (String name : syntax.partitions.keySet()) {
            if (!syntax.used.contains(name)) {
                throw new RefusedException(
                        "unused-blocks",
                        "no rule is about the blocks " + name + "; put @" + name + " at the end of one, as in ",
                        setting(Rule.Kind.BALANCE),
                        "@" + name);
            }
        }
        return Weights.applyTo(rules, written.weights());
    }

    /** A list with commas, unless it is exactly one heading. */
    static List<String> columns(String text, List<String> headings) {
        return headings.contains(text)
                ? List.of(text)
                : Stream.of(text.split(",", -1)).map(String::strip).toList();
    }

    private Rule rule(Rule.Kind kind, String text) {
        int at = suffixStart(kind, text);
        Rule rule = body(kind, at < 0 ? text : text.substring(0, at));
        if (at < 0) {
            return rule;
        }
        String name = text.substring(at + 1).strip();
        List<List<Integer>> partition = partitions.get(name);
        if (partition == null) {
            throw new RefusedException(
                    "unknown-blocks",
                    "no ",
                    BLOCKS,
                    " has the name '" + name + "'",
                    partitions.isEmpty()
                            ? Message.of("; add one, as in ", Remedy.give(BLOCKS, name + "=1,2/3,4"))
                            : Spelling.suggestion(name, partitions.keySet()));
        }
        used.add(name);
        return rule.per(name, partition);
    }

    private Rule body(Rule.Kind kind, String text) {
        if (kind.columns() == Rule.Arity.NONE) {
            String value = kind.value() == Rule.Arity.NONE ? null : text.strip();
            return Rule.of(kind, List.of(), value, kind.takesBounds() ? Bounds.parse(text) : null);
        }
        int colon = kind.takesBounds() ? text.lastIndexOf(':') : text.length();
        if (colon < 0) {
            throw malformed(kind);
        }
        Bounds bounds = kind.takesBounds() ? Bounds.parse(text.substring(colon + 1)) : null;
        String subject = text.substring(0, colon).strip();
        int equals = valueStart(kind, subject);
        String columns = equals < 0 ? subject : subject.substring(0, equals).strip();
        return Rule.of(
                kind,
                kind.columns() == Rule.Arity.SEVERAL ? columns(columns, headings) : List.of(columns),
                equals < 0 ? null : subject.substring(equals + 1).strip(),
                bounds);
    }

    /** Where the = before the value is, or -1 if there is no value. */
    private int valueStart(Rule.Kind kind, String subject) {
        if (kind.value() == Rule.Arity.NONE || (kind.value() == Rule.Arity.OPTIONAL && headings.contains(subject))) {
            return -1;
        }
        // Of "age" and "age=", the text "age==5" fits both, and the longer was surely meant.
        int equals = headings.stream()
                .filter(heading -> subject.startsWith(heading + "="))
                .mapToInt(String::length)
                .max()
                .orElse(subject.indexOf('='));
        if (equals < 0 && kind.value() == Rule.Arity.ONE) {
            throw malformed(kind);
        }
        return equals;
    }

    private static RefusedException malformed(Rule.Kind kind) {
        return new RefusedException("malformed-rule", "write it as ", setting(kind), " " + form(kind));
    }

    /** Where the @ before the name of blocks is, or -1 if any @ belongs to a heading or a value. */
    private int suffixStart(Rule.Kind kind, String text) {
        int at = text.lastIndexOf('@');
        if (at < 0 || kind.takesBounds() || kind.columns() == Rule.Arity.NONE) {
            return at > text.lastIndexOf(':') ? at : -1;
        }
        boolean isColumn = areColumns(kind, text.substring(0, at));
        boolean areBlocks = partitions.containsKey(text.substring(at + 1).strip());
        if (!areColumns(kind, text)) {
            return isColumn || areBlocks ? at : -1;
        } else if (isColumn && areBlocks) {
            throw new RefusedException(
                    "ambiguous-blocks",
                    "that is both a column, and a column with blocks; give the blocks another name");
        }
        return -1;
    }

    private boolean areColumns(Rule.Kind kind, String text) {
        return headings.containsAll(
                kind.columns() == Rule.Arity.SEVERAL ? columns(text.strip(), headings) : List.of(text.strip()));
    }

    private void addPartition(String text) {
        String[] sides = text.split("=", 2);
        String name = sides[0].strip();
        if (sides.length < 2 || !name.matches("[^@:]+")) {
            throw new RefusedException(
                    "malformed-blocks",
                    "write it as in ",
                    Remedy.give(BLOCKS, "day=1,2/3,4"),
                    ", with no @ or : in the name");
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
            throw new RefusedException("malformed-blocks", "other blocks have that name too");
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
        throw new RefusedException(
                "unknown-color", "'" + word + "' is not one of the colors" + Spelling.suggestion(word, colorNames));
    }
}
