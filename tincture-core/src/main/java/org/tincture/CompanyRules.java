package org.tincture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.constraint.Constraint;
import org.tincture.internal.constraint.Friend;
import org.tincture.internal.constraint.NotAlone;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.constraint.Share;
import org.tincture.internal.constraint.Together;
import org.tincture.internal.util.IntList;

/** States the rules about who is with whom. */
final class CompanyRules {
    private final Rule rule;
    private final RuleScope scope;
    private final String label;
    private final int @Nullable [] blockOf;

    CompanyRules(Rule rule, RuleScope scope) {
        this.rule = rule;
        this.scope = scope;
        label = rule.toString();
        blockOf = scope.blockOf(rule);
    }

    List<Clause> together() {
        List<Clause> clauses = new ArrayList<>();
        for (Group group : scope.column(rule).groups().values()) {
            clauses.add(Clause.of(rule, new Together(label, group.members(), blockOf), (breach, coloring) -> {
                int[] pair = breach.vertices();
                return broken(coloring.items(pair) + " have " + group.trait() + " and the colors "
                        + coloring.colorOf(pair[0]) + " and " + coloring.colorOf(pair[1]));
            }));
        }
        return clauses;
    }

    List<Clause> togetherWith() {
        return forEachNaming((item, named) -> Clause.of(
                rule,
                new Together(label, new int[] {item, named}, blockOf),
                (breach, coloring) -> broken(coloring.item(item) + " names " + coloring.item(named)
                        + ", and they have the colors " + coloring.colorOf(item) + " and " + coloring.colorOf(named))));
    }

    List<Clause> apartFrom() {
        return forEachNaming((item, named) -> Clause.of(
                rule,
                new Quota(label, new int[] {item, named}, new long[] {1, 1}, blockOf, new long[] {0}, new long[] {1}),
                (breach, coloring) -> broken(coloring.item(item) + " names " + coloring.item(named) + ", and both have "
                        + coloring.block(rule, breach.block()))));
    }

    List<Clause> friend() {
        List<Clause> clauses = new ArrayList<>();
        scope.columns().namedRows(rule.columns()).forEach((item, friends) -> {
            int[] members =
                    IntStream.concat(IntStream.of(item), Arrays.stream(friends)).toArray();
            // One friend leaves no choice, and merging the two opens the problem to every method.
            Constraint constraint =
                    friends.length == 1 ? new Together(label, members, blockOf) : new Friend(label, members, blockOf);
            clauses.add(Clause.of(
                    rule,
                    constraint,
                    (breach, coloring) -> broken(coloring.item(item) + " has color " + coloring.colorOf(item)
                            + (friends.length == 1 ? ", and is not with " : ", and is with none of ")
                            + coloring.items(friends))));
        });
        return clauses;
    }

    List<Clause> notAlone() {
        RosterColumn column = scope.column(rule);
        Collection<Group> groups = rule.value().isPresent()
                ? List.of(column.group(rule.value().get()))
                : column.groups().values();
        List<Clause> clauses = new ArrayList<>();
        for (Group group : groups) {
            String alone = " is the only one with " + group.trait();
            clauses.add(Clause.of(
                            rule,
                            new NotAlone(label, group.members(), blockOf),
                            (breach, coloring) -> broken(coloring.items(breach.vertices()) + alone + " in "
                                    + coloring.block(rule, breach.block())))
                    .impossibleIf(
                            group.members().length == 1, broken(scope.problem.describe(group.members()[0]) + alone)));
        }
        return clauses;
    }

    /** A row without a value fits anywhere, as it does under a pin. */
    List<Clause> share() {
        RosterColumn column = scope.column(rule);
        Map<Integer, IntList> valuesOf = new TreeMap<>();
        List<Group> groups = List.copyOf(column.groups().values());
        for (int value = 0; value < groups.size(); value++) {
            for (int item : groups.get(value).members()) {
                valuesOf.computeIfAbsent(item, any -> new IntList()).add(value);
            }
        }
        if (!valuesOf.isEmpty() && valuesOf.size() < scope.problem.size()) {
            column.tell(Diagnostic.warning(
                    "empty-cells",
                    "column ",
                    column.heading,
                    " has empty cells, whose rows ",
                    rule,
                    " lets go anywhere"));
        }
        if (groups.isEmpty() || groups.stream().anyMatch(group -> group.members().length == valuesOf.size())) {
            return List.of();
        }
        int[] members = valuesOf.keySet().stream().mapToInt(item -> item).toArray();
        int[][] values = valuesOf.values().stream().map(IntList::toArray).toArray(int[][]::new);
        return List.of(Clause.of(
                rule,
                new Share(label, members, values, blockOf),
                (breach, coloring) ->
                        broken(coloring.items(breach.vertices()) + " have " + coloring.block(rule, breach.block())
                                + " and no value in common in column " + column.heading)));
    }

    private List<Clause> forEachNaming(BiFunction<Integer, Integer, Clause> clause) {
        List<Clause> clauses = new ArrayList<>();
        scope.columns()
                .namedRows(rule.columns())
                .forEach(
                        (item, named) -> Arrays.stream(named).forEach(other -> clauses.add(clause.apply(item, other))));
        return clauses;
    }

    private Message broken(String fact) {
        return Message.of(fact, ", which breaks ", rule);
    }
}
