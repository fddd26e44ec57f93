package org.tincture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Set;
import org.tincture.internal.constraint.Breach;
import org.tincture.internal.constraint.Similar;
import org.tincture.internal.util.Orders;

/**
 * The clause of {@link Rule#similar}. Its constraint has no bound yet, since that may depend on all other rules: {@link
 * Imbalance} gives it one.
 */
record SimilarRule(Rule rule, Similar constraint, BigDecimal limit) implements Clause {
    private static final Set<Rule.Kind> ON_SIZES = Set.of(
            Rule.Kind.SIZE, Rule.Kind.BALANCE, Rule.Kind.SPREAD, Rule.Kind.QUOTA, Rule.Kind.TOTAL, Rule.Kind.APART);

    /** The digits of a score, and its places, that rounding has not touched. */
    private static final int DIGITS = 6;

    private static final int PLACES = 9;

    static List<SimilarRule> clauses(Rule rule, RuleScope scope) {
        List<Rule> rules = scope.problem.rules();
        if (rules.stream().filter(other -> other.kind() == Rule.Kind.SIMILAR).count() > 1) {
            throw new RefusedException(
                    "two-scores", "there is only one imbalance, so give all its columns in one rule");
        }
        List<double[]> covariates = new Covariates(rule, scope.columns()).all;
        if (scope.blockCount(rule) > 1
                && scope.problem.graph().edgeCount() == 0
                && rules.stream().noneMatch(other -> ON_SIZES.contains(other.kind()))) {
            scope.notes.add(Diagnostic.warning(
                            "free-sizes", rule, " leaves the sizes of the colors to chance; for equal ones, give ")
                    .and(Remedy.give(Rule.Kind.BALANCE.setting())));
        }
        int size = scope.problem.size();
        Similar similar = Similar.of(rule.toString(), Orders.identity(size), scope.blockOf(rule), covariates);
        // No coloring has more than all of each covariate's sum of squares.
        return List.of(new SimilarRule(rule, similar, BigDecimal.valueOf((long) size * covariates.size())));
    }

    SimilarRule atMost(BigDecimal imbalance) {
        return new SimilarRule(rule, constraint.withBound(constraint.boundFor(imbalance)), plain(imbalance));
    }

    /** Rounded, but never to the wrong side of the limit. */
    BigDecimal imbalanceOf(int[] colors) {
        long score = constraint.score(colors);
        BigDecimal exact = constraint.imbalance(score);
        for (int more = 0; ; more++) {
            BigDecimal rounded =
                    exact.round(new MathContext(DIGITS + more)).setScale(PLACES + more, RoundingMode.HALF_EVEN);
            if ((rounded.compareTo(limit) <= 0) == (exact.compareTo(limit) <= 0)) {
                return plain(rounded);
            }
        }
    }

    /** With no zeros after its last decimal, and none in an exponent. */
    private static BigDecimal plain(BigDecimal number) {
        return new BigDecimal(number.stripTrailingZeros().toPlainString());
    }

    @Override
    public Message describe(Breach breach, NamedColoring coloring) {
        return Message.of(
                "the imbalance is ",
                imbalanceOf(coloring.colors()).toPlainString(),
                ", and ",
                rule,
                " allows at most ",
                limit.toPlainString());
    }
}
