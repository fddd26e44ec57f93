package org.tincture;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tincture.internal.constraint.Apart;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.util.Orders;

/** States the rules that bound a count or a total, as quotas. */
record CountingRules(Rule rule, RuleScope scope) {
    List<Limit> size() {
        return List.of(limit(everyone(), rule.bounds().orElseThrow()));
    }

    List<Limit> balance() {
        return List.of(shared(everyone()));
    }

    List<Clause> apart() {
        Bounds one = Bounds.atMost(1);
        return groupsWithoutQuota().stream()
                .map(group -> rule.isWish() && group.members().length > 1 ? pairs(group) : limit(group, one))
                .toList();
    }

    /** A wish counts the pairs that meet, and not the rows that are too many. */
    private Clause pairs(Group group) {
        return Clause.of(
                rule,
                new Apart(rule.toString(), group.members(), scope.blockOf(rule)),
                (breach, coloring) -> Message.of(coloring.items(breach.vertices()), " have ", group.trait(), " and ")
                        .and(coloring.block(rule, breach.block()), ", which breaks ", rule));
    }

    List<Limit> spread() {
        return groupsWithoutQuota().stream().map(this::shared).toList();
    }

    List<Limit> quota() {
        return List.of(limit(
                scope.column(rule).group(rule.value().orElseThrow()),
                rule.bounds().orElseThrow()));
    }

    List<Limit> total() {
        return List.of(limit(
                new ColumnNumbers(scope.column(rule)).forTotal(), rule.bounds().orElseThrow()));
    }

    /** A ratio bounds nothing by itself: it changes what {@link #shared} gives. */
    List<Limit> ratio() {
        scope.blockOf(rule);
        int parts = rule.ratioParts().size();
        if (parts != scope.blockCount(rule)) {
            throw new RefusedException("ratio-count", "it has ", parts, " parts, and there are ", scope.counted(rule));
        }
        for (Rule other : scope.beside(rule, Rule.Kind.RATIO)) {
            if (!other.equals(rule)) {
                throw new RefusedException("two-ratios", "there is also ", other, "; give only one");
            }
        }
        return List.of();
    }

    private Group everyone() {
        return Group.counted("", Orders.identity(scope.problem.size()));
    }

    /** The groups of the column's values, less those for which a quota replaces this rule. A wish replaces only a wish. */
    private Collection<Group> groupsWithoutQuota() {
        Map<String, Group> groups = scope.column(rule).groups();
        for (Rule quota : scope.beside(rule, Rule.Kind.QUOTA)) {
            if (quota.columns().equals(rule.columns()) && quota.isWish() == rule.isWish()) {
                groups.remove(quota.value().orElseThrow());
            }
        }
        return groups.values();
    }

    /** Each block takes its share of the group, rounded up or down. */
    private Limit shared(Group group) {
        long size = group.members().length;
        int blocks = scope.blockCount(rule);
        List<BigDecimal> parts = scope.beside(rule, Rule.Kind.RATIO).stream()
                .map(Rule::ratioParts)
                .filter(ratio -> ratio.size() == blocks)
                .findFirst()
                .orElse(List.of());
        if (parts.isEmpty()) {
            return limit(group, Bounds.between(size / blocks, (size + blocks - 1) / blocks));
        }
        BigDecimal whole = parts.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        String shares = parts.stream()
                .map(BigDecimal.valueOf(size)::multiply)
                .map(part ->
                        part.divide(whole, 0, RoundingMode.FLOOR) + ".." + part.divide(whole, 0, RoundingMode.CEILING))
                .collect(Collectors.joining(","));
        return limit(group, Bounds.parse(shares));
    }

    private Limit limit(Group group, Bounds bounds) {
        scope.requireFit(rule, bounds);
        int places = Math.max(0, group.places());
        Quota quota = new Quota(
                rule.toString(),
                group.members(),
                group.weights(),
                scope.blockOf(rule),
                bounds.lows(places),
                bounds.highs(places));
        return new Limit(rule, group, bounds, quota);
    }
}
