package org.tincture;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a rule is read against: the colors, the roster and the other rules. It collects what the user should know. */
final class RuleScope {
    final ColoringProblem problem;
    final Set<Diagnostic> notes = new LinkedHashSet<>();

    private @Nullable RosterColumns columns;
    private @Nullable CompiledWishes wishes;

    RuleScope(ColoringProblem problem) {
        this.problem = problem;
    }

    /**
     * The constraints that a rule comes to.
     *
     * @throws RefusedException with the rule and the cause, if it does not fit the problem
     */
    List<? extends Clause> clausesOf(Rule rule) {
        try {
            return switch (rule.kind()) {
                case SIZE -> new CountingRules(rule, this).size();
                case BALANCE -> new CountingRules(rule, this).balance();
                case APART -> new CountingRules(rule, this).apart();
                case SPREAD -> new CountingRules(rule, this).spread();
                case QUOTA -> new CountingRules(rule, this).quota();
                case TOTAL -> new CountingRules(rule, this).total();
                case RATIO -> new CountingRules(rule, this).ratio();
                case MEAN -> new MeanRule(rule, this).clauses();
                case TOGETHER -> new CompanyRules(rule, this).together();
                case TOGETHER_WITH -> new CompanyRules(rule, this).togetherWith();
                case APART_FROM -> new CompanyRules(rule, this).apartFrom();
                case FRIEND -> new CompanyRules(rule, this).friend();
                case NOT_ALONE -> new CompanyRules(rule, this).notAlone();
                case SHARE -> new CompanyRules(rule, this).share();
                case SIMILAR -> SimilarRule.clauses(rule, this);
                case EDGES -> List.of(CompiledWishes.ofEdges(onSingleColors(rule), problem.conflicts()));
                case MAX_COST -> List.of(wishes().bound(onSingleColors(rule)));
                case PIN -> new PinRule(rule, this).clauses();
            };
        } catch (RefusedException unfit) {
            throw new RefusedException(unfit.diagnostic().after(rule, ": "));
        }
    }

    /** All the wishes of the problem. */
    CompiledWishes wishes() {
        if (wishes == null) {
            List<Clause> clauses = new ArrayList<>();
            problem.rules().stream().filter(Rule::isWish).forEach(wish -> clauses.addAll(doubted(wish)));
            wishes = new CompiledWishes(clauses, problem.colors());
        }
        return wishes;
    }

    /** The clauses of a rule, with any doubts about it added to the notes. */
    List<? extends Clause> doubted(Rule rule) {
        List<? extends Clause> clauses = clausesOf(rule);
        RuleDoubts.raise(rule, clauses, this);
        return clauses;
    }

    private static Rule onSingleColors(Rule rule) {
        if (rule.blocks().isPresent()) {
            throw new RefusedException("rule-on-blocks", "it cannot be about blocks of colors");
        }
        return rule;
    }

    RosterColumns columns() {
        if (problem.colorsEdges()) {
            throw new RefusedException(
                    "rule-on-edges",
                    Message.of("edges have no columns; only ", Rule.Kind.SIZE.setting(), " and "),
                    Message.of(Rule.Kind.BALANCE.setting(), " go with ", Settings.EDGES));
        }
        if (columns == null) {
            Roster roster = problem.roster()
                    .orElseThrow(() -> new RefusedException(
                            "no-roster",
                            "there is no roster to take the column from; give ",
                            Remedy.give(Settings.ROSTER)));
            columns = new RosterColumns(roster, problem.graph(), notes);
        }
        return columns;
    }

    /** The column of a rule that has one. */
    RosterColumn column(Rule rule) {
        return columns().named(rule.columns().get(0));
    }

    /** The rules of this kind that are about the same blocks as another. */
    List<Rule> beside(Rule rule, Rule.Kind kind) {
        return problem.rules().stream()
                .filter(other -> other.kind() == kind && other.blocks().equals(rule.blocks()))
                .toList();
    }

    int blockCount(Rule rule) {
        return rule.blocks().map(blocks -> Math.max(1, blocks.colors().size())).orElse(problem.colors());
    }

    /** Throws unless there is one range for all blocks, or one for each. */
    void requireFit(Rule rule, Bounds bounds) {
        if (bounds.size() != 1 && bounds.size() != blockCount(rule)) {
            throw new RefusedException(
                    "bounds-count",
                    "there are " + bounds.size() + " bounds for " + counted(rule),
                    "; give one for all, or one for each, and no commas in a number");
        }
    }

    /** As in "3 colors". */
    String counted(Rule rule) {
        return blockCount(rule) + (rule.blocks().isEmpty() ? " colors" : " blocks");
    }

    /** The block of each color less one, or null for a rule about single colors. */
    int @Nullable [] blockOf(Rule rule) {
        if (rule.blocks().isEmpty()) {
            return null;
        }
        int k = problem.colors();
        List<List<Integer>> blocks = rule.blocks().get().colors();
        List<Integer> all = blocks.stream().flatMap(List::stream).sorted().toList();
        if (all.size() != k
                || blocks.contains(List.of())
                || IntStream.range(0, k).anyMatch(i -> all.get(i) != i + 1)) {
            throw new RefusedException(
                    "bad-blocks",
                    "the blocks must hold each of the " + k + " colors exactly once, and none may be empty");
        }
        int[] blockOf = new int[k];
        for (int block = 0; block < blocks.size(); block++) {
            for (int color : blocks.get(block)) {
                blockOf[color - 1] = block;
            }
        }
        return blockOf;
    }
}
