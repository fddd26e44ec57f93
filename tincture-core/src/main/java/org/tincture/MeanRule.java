package org.tincture;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.util.IntList;

/** States bounds on a mean as quotas: a mean is at most b just if the numbers, each less b, add up to 0 at most. */
final class MeanRule {
    private static final long UNBOUNDED = 1L << 60;

    private final Rule rule;
    private final RuleScope scope;
    private final Bounds bounds;
    private final ColumnNumbers column;

    /** The items that have a number. */
    private final int[] members;

    MeanRule(Rule rule, RuleScope scope) {
        this.rule = rule;
        this.scope = scope;
        bounds = rule.bounds().orElseThrow();
        scope.requireFit(rule, bounds);
        column = new ColumnNumbers(scope.column(rule));
        members = column.forMean();
    }

    List<Clause> clauses() {
        List<Clause> clauses = new ArrayList<>();
        if (members.length > 0) {
            blocksByEnd(bounds::low).forEach((low, blocks) -> clauses.add(clause(low, blocks, -1)));
            blocksByEnd(bounds::high).forEach((high, blocks) -> clauses.add(clause(high, blocks, 1)));
        }
        return clauses;
    }

    private Map<BigDecimal, IntList> blocksByEnd(IntFunction<@Nullable BigDecimal> endOf) {
        Map<BigDecimal, IntList> blocks = new LinkedHashMap<>();
        for (int block = 0; block < bounds.size(); block++) {
            BigDecimal end = endOf.apply(block);
            if (end != null) {
                blocks.computeIfAbsent(end, any -> new IntList()).add(block);
            }
        }
        return blocks;
    }

    /** The sign is 1 for an upper bound, and -1 for a lower. */
    private Clause clause(BigDecimal end, IntList blocks, int sign) {
        // The overall mean need not be a decimal, but so many times it is.
        BigDecimal times = BigDecimal.valueOf(bounds.isRelative() ? members.length : 1);
        BigDecimal origin = bounds.isRelative() ? column.total(members) : BigDecimal.ZERO;
        List<BigDecimal> beyond = Arrays.stream(members)
                .mapToObj(item -> column.of(item).subtract(end).multiply(times).subtract(origin))
                .map(BigDecimal.valueOf(sign)::multiply)
                .toList();
        long[] highs = new long[bounds.size()];
        Arrays.fill(highs, UNBOUNDED);
        Arrays.stream(blocks.toArray()).forEach(block -> highs[block] = 0);
        long[] weights = column.weights(beyond);
        Quota quota = new Quota(rule.toString(), members, weights, scope.blockOf(rule), new long[] {-UNBOUNDED}, highs);
        String heading = rule.columns().get(0);
        String overall = column.mean(members);
        String around = bounds.isRelative() ? " from the overall mean of " + overall : "";
        return Clause.of(
                        rule,
                        quota,
                        (breach, coloring) -> Message.of(
                                        coloring.block(rule, breach.block()),
                                        " has a mean of " + column.mean(breach.vertices()) + " in column " + heading,
                                        " (" + coloring.items(breach.vertices()) + ")")
                                .and(", and ", rule, " allows ", bounds.describe(breach.block()), around))
                .impossibleIf(
                        blocks.size() == bounds.size() && quota.totalWeight() > 0,
                        "column " + heading + " has a mean of " + overall + " in all, and ",
                        rule,
                        " allows " + bounds.describe(0));
    }
}
