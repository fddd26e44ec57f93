package org.tincture;

import java.util.Arrays;
import java.util.List;
import org.tincture.internal.constraint.Constraint;
import org.tincture.internal.constraint.Cost;
import org.tincture.internal.constraint.Edges;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.constraint.Separable;
import org.tincture.internal.constraint.Wishes;
import org.tincture.internal.graph.Adjacency;

/** The wishes of one problem: what a coloring costs, and the words for that. */
final class CompiledWishes {
    /** No cost may come near what a long holds. */
    private static final double LARGEST_COST = 1e18;

    /** Both are on items. */
    final List<Clause> clauses;

    final Wishes wishes;

    private final int k;

    /** The clauses are those of the wishes. */
    CompiledWishes(List<Clause> clauses, int k) {
        this.clauses = clauses;
        this.k = k;
        wishes = new Wishes(clauses.stream()
                .map(clause -> new Wishes.Wish(
                        (Separable) clause.constraint(), clause.rule().weight()))
                .toList());
        double most = 0;
        for (Clause clause : clauses) {
            most += clause.rule().weight() * mostBreaches(clause.constraint());
            if (most > LARGEST_COST) {
                throw new RefusedException("cost-too-large", clause.rule(), ": its cost could be too large to add up");
            }
        }
    }

    /** The clause of the wish that the ends of these edges differ. */
    static Clause ofEdges(Rule wish, Adjacency edges) {
        return Clause.of(
                wish,
                new Edges(wish.toString(), edges),
                (breach, coloring) -> Message.of(coloring.items(breach.vertices()), " both have color ")
                        .and(coloring.colorOf(breach.vertices()[0]), ", which breaks ", wish));
    }

    /** The refusal of a question about all valid colorings, where nothing says which cost is still valid. */
    static RefusedException unbounded(Rule wish) {
        return new RefusedException(Diagnostic.error(
                        "wish-without-bound", wish, " is a wish, which any coloring may break.")
                .and(" Use ", Remedy.give(Settings.BEST), " to find one coloring that breaks few wishes, or give ")
                .and(Remedy.give(Rule.Kind.MAX_COST.setting()), " to say how many may be broken"));
    }

    /** The clause of a bound on the cost. */
    Clause bound(Rule rule) {
        long most = rule.mostCost();
        Cost cost = new Cost(rule.toString(), wishes, most);
        long least = cost.members().length == 0 ? wishes.cost(new int[0], k) : wishes.leastCost(k);
        return Clause.of(
                        rule,
                        cost,
                        (breach, coloring) ->
                                Message.of("the cost is ", most + breach.count(), ", which breaks ", rule))
                .impossibleIf(least > most, tooCostly(least, rule));
    }

    static Message tooCostly(long least, Rule bound) {
        return Message.of("every coloring costs at least ", least, ", which breaks ", bound);
    }

    private double mostBreaches(Constraint constraint) {
        double members = constraint.members().length;
        return members * members
                + (constraint instanceof Quota quota
                        ? (double) Arrays.stream(quota.lows()).reduce(0, Math::max) * quota.blocks(k)
                        : 0);
    }
}
