package org.tincture;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.tincture.Rule.Kind;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.constraint.Together;

/** Warns where a rule probably does not mean what its user thinks. It changes no rule. */
final class RuleDoubts {
    private static final Set<Kind> ON_VALUES =
            Set.of(Kind.APART, Kind.TOGETHER, Kind.SPREAD, Kind.QUOTA, Kind.NOT_ALONE, Kind.SHARE);

    private static final Set<String> MISSING = Set.of("na", "n/a", "#n/a", "<na>", "nan", "null");

    /** These are fair values to spread, and seldom a family or a team. */
    private static final Set<String> NOTHING = Set.of("none", "-", "--", "\u2013", "\u2014", "?", ".", "unknown");

    private static final Pattern FRACTION = Pattern.compile("[.,]\\d*[1-9]");

    private final Rule rule;
    private final RosterColumn column;
    private final ColumnContents contents;
    private final Map<String, Group> groups;

    private RuleDoubts(Rule rule, RosterColumn column) {
        this.rule = rule;
        this.column = column;
        contents = new ColumnContents(column);
        groups = contents.groups;
    }

    /** Adds to the notes of the scope. */
    static void raise(Rule rule, List<? extends Clause> clauses, RuleScope scope) {
        if (rule.kind() == Kind.RATIO) {
            if (scope.beside(rule, Kind.BALANCE).isEmpty()
                    && scope.beside(rule, Kind.SPREAD).isEmpty()) {
                scope.notes.add(Diagnostic.warning(
                                "no-effect", rule, " has no effect without ", Remedy.give(Kind.BALANCE.setting()))
                        .and(
                                " or ",
                                Remedy.give(Kind.SPREAD.setting()),
                                rule.blocks().isEmpty() ? "" : " on the same blocks"));
            }
        } else if (!rule.columns().isEmpty()) {
            RosterColumn column = scope.column(rule);
            boolean isExplained = ON_VALUES.contains(rule.kind()) && new RuleDoubts(rule, column).raiseOnValues();
            if (!isExplained && scope.blockCount(rule) > 1 && clauses.stream().allMatch(RuleDoubts::rulesOutNothing)) {
                column.tell(Diagnostic.warning("no-effect", rule, " has no effect: ", whyNoEffect(rule, clauses)));
            }
        }
    }

    /** For a rule that takes the values of a column for labels, whatever they look like. */
    static void raiseOnLabels(Rule rule, RosterColumn column) {
        RuleDoubts doubts = new RuleDoubts(rule, column);
        doubts.warnOfTwins(Spelling::folded, "similar-values", "differ only in case or spacing");
        doubts.lists().ifPresent(column::tell);
        doubts.groups.forEach(doubts::warnIfMissing);
    }

    /** Whether programs write this for a missing value. */
    static boolean isMissing(String text) {
        return MISSING.contains(text.strip().toLowerCase(Locale.ROOT));
    }

    private static boolean rulesOutNothing(Clause clause) {
        if (clause.constraint() instanceof Quota quota) {
            return Arrays.stream(quota.lows()).max().orElseThrow() <= quota.negativeWeight()
                    && Arrays.stream(quota.highs()).min().orElseThrow() >= quota.positiveWeight();
        }
        return clause.constraint() instanceof Together together && together.members().length < 2;
    }

    private static String whyNoEffect(Rule rule, List<? extends Clause> clauses) {
        if (rule.kind() == Kind.SHARE) {
            return "all rows have a value in common";
        } else if (rule.bounds().isPresent()) {
            return "every coloring keeps its bounds";
        } else if (rule.kind().columns() == Rule.Arity.SEVERAL) {
            return "no cell names " + (rule.kind() == Kind.PIN ? "a color" : "another row");
        }
        return clauses.isEmpty() ? "quotas replace it" : "no two rows share a value";
    }

    /** Returns whether it has told why the rule may have no effect. */
    private boolean raiseOnValues() {
        if (groups.isEmpty()) {
            column.tell(Diagnostic.warning(
                    "empty-column", "column ", column.heading, " is empty, so a rule about it rules out nothing"));
            return true;
        }
        warnOfTwins(Spelling::folded, "similar-values", "differ only in case or spacing");
        warnOfTwins(RuleDoubts::asNumber, "equal-numbers", "are the same number");
        Optional<Diagnostic> doubt =
                rule.value().isPresent() ? lists() : names().or(this::lists).or(this::numbers);
        doubt.ifPresent(column::tell);
        if (rule.value().isEmpty()) {
            groups.forEach(this::warnIfMissing);
        }
        return doubt.isPresent();
    }

    private void warnOfTwins(UnaryOperator<String> key, String code, String how) {
        Map<String, String> first = new LinkedHashMap<>();
        for (String value : groups.keySet()) {
            String other = first.putIfAbsent(key.apply(value), value);
            if (other != null) {
                column.tell(Diagnostic.warning(
                        code,
                        "in column " + column.heading + ", \"" + other + "\" and \"" + value + "\" " + how,
                        ", and count as two values"));
            }
        }
    }

    private static String asNumber(String value) {
        return ColumnNumbers.isNumber(value)
                ? new BigDecimal(value).stripTrailingZeros().toPlainString()
                : value;
    }

    private void warnIfMissing(String value, Group group) {
        String word = value.toLowerCase(Locale.ROOT);
        boolean isPairwise = rule.kind() == Kind.APART || rule.kind() == Kind.TOGETHER;
        if ((MISSING.contains(word) || (isPairwise && NOTHING.contains(word)))
                && (!isPairwise || group.members().length > 1)) {
            int rows = group.members().length;
            column.tell(Diagnostic.warning(
                    "maybe-missing",
                    rule,
                    " takes \"" + value + "\" for a value like any other, in " + rows + (rows == 1 ? " row" : " rows"),
                    rule.kind() == Kind.SIMILAR ? "" : "; if it means that there is none, leave those cells empty"));
        }
    }

    private Optional<Diagnostic> names() {
        if (!contents.namesRows() || (rule.kind() == Kind.SPREAD && contents.areAllNumbers())) {
            return Optional.empty();
        }
        Kind meant = rule.kind() == Kind.APART || rule.kind() == Kind.SPREAD ? Kind.APART_FROM : Kind.TOGETHER_WITH;
        return Optional.of(Diagnostic.warning(
                        "column-of-names", "column ", column.heading, " holds names of rows, but ", rule)
                .and(" only compares its cells with each other; to keep each row ")
                .and(meant == Kind.APART_FROM ? "apart from" : "with", " those that it names, give ")
                .and(Remedy.give(meant.setting(), column.heading))
                .and(
                        meant == Kind.APART_FROM
                                ? ""
                                : Message.of(
                                        ", or for at least one of them ",
                                        Remedy.give(Kind.FRIEND.setting(), column.heading))));
    }

    private Optional<Diagnostic> lists() {
        return contents.unsplitList()
                .map(example -> Diagnostic.warning("column-of-lists", "in column ", column.heading, ", \"", example)
                        .and(
                                "\" counts as one value; if it is a list, give ",
                                Remedy.give(Settings.SPLIT, column.heading)));
    }

    private Optional<Diagnostic> numbers() {
        boolean areLabels = rule.kind() == Kind.SPREAD
                ? contents.hasFewValues()
                : groups.keySet().stream()
                                .noneMatch(value -> FRACTION.matcher(value).find())
                        || 2L * groups.size() <= contents.occurrences();
        if (areLabels || !ColumnNumbers.isNumeric(column)) {
            return Optional.empty();
        }
        return Optional.of(Diagnostic.warning("column-of-numbers", "column ", column.heading, " holds ", groups.size())
                .and(" different numbers, and ", rule, " takes each for a label, however close they are")
                .and("; to make the colors alike in it, give ", Remedy.give(Settings.SIMILAR, column.heading))
                .and(" or ", Remedy.give(Kind.MEAN.setting())));
    }
}
