package org.tincture;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.constraint.Constraint;
import org.tincture.internal.constraint.Pin;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.constraint.Together;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.Components;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.util.IntList;

/**
 * The rules of one problem, turned into what the methods solve. Items that belong together become one vertex, pins become
 * lists, and "at most one for each color" becomes edges. Every other clause stays a constraint.
 */
final class CompiledRules {
    /** A larger clique stays a quota, since its edges would cost more than they could save. */
    private static final int LARGEST_CLIQUE = 1000;

    /** On items, in the order of the rules. The wishes are not among them. */
    final List<Clause> clauses = new ArrayList<>();

    final CompiledWishes wishes;
    final List<Diagnostic> notes;

    /** By item, its vertex of the instance; null if each is its own. */
    final int @Nullable [] vertexOf;

    final boolean hasPins;

    /** Why there is no coloring, if counting shows it. Just then there is no instance. */
    final @Nullable Diagnostic obstacle;

    final @Nullable Imbalance imbalance;

    /** The bound of the {@link #imbalance} may depend on all else, and is not yet in it. */
    private final @Nullable Instance instance;

    private final List<Rule> rules;
    private final int k;

    /** Throws {@link RefusedException}, with the rule and the cause, if a rule does not fit the problem. */
    CompiledRules(ColoringProblem problem, Adjacency conflicts, ColorLists lists) {
        rules = problem.rules();
        k = problem.colors();
        RuleScope scope = new RuleScope(problem);
        wishes = scope.wishes();
        rules.stream().filter(rule -> !rule.isWish()).forEach(rule -> clauses.addAll(scope.doubted(rule)));
        notes = List.copyOf(scope.notes);
        ColorLists pins = pins();
        hasPins = !pins.isEmpty();
        int[] merged = new int[problem.size()];
        int size = merge(merged);
        vertexOf = size == merged.length ? null : merged;
        Lists palettes = lists.and(pins).renumbered(merged).palettes(size, k);
        obstacle = new RuleProofs(problem, merged, palettes)
                .find(conflicts, clauses)
                .orElse(null);
        instance = obstacle == null ? build(conflicts, merged, size, palettes) : null;
        imbalance = Imbalance.among(clauses, instance, k);
    }

    /** The clauses that a coloring is checked against. */
    List<Clause> boundedClauses() {
        return imbalance == null ? clauses : imbalance.bounded(clauses);
    }

    /** Throws {@link Impossible} if there is an {@link #obstacle}. */
    Instance instance() {
        if (instance == null) {
            throw Impossible.counted(null);
        }
        return imbalance == null ? instance : imbalance.bounded(instance);
    }

    /** The first rule that keeps the fewest colors from being defined, if there is one. */
    Optional<Rule> needingColors() {
        return Stream.concat(
                        rules.stream().filter(rule -> !rule.isUpperOnly()),
                        clauses.stream()
                                .filter(clause ->
                                        clause.constraint() instanceof Quota quota && quota.negativeWeight() < 0)
                                .map(Clause::rule))
                .findFirst();
    }

    boolean areColorsAlike() {
        return clauses.stream()
                        .flatMap(clause -> left(clause.constraint()))
                        .allMatch(each -> (each instanceof Quota quota ? quota.clamped() : each).isUniform())
                && !hasPins;
    }

    /** What is left of a constraint, once items are merged and pins are lists. */
    private static Stream<? extends Constraint> left(Constraint constraint) {
        if (constraint instanceof Together together) {
            return together.isUniform() ? Stream.of() : together.impliedQuotas().stream();
        }
        return constraint instanceof Pin ? Stream.of() : Stream.of(constraint);
    }

    private ColorLists pins() {
        ColorLists.Builder pins = ColorLists.builder();
        for (Clause clause : clauses) {
            if (clause.constraint() instanceof Pin pin) {
                pins.confine(pin.vertex(), pin.allowed());
            }
        }
        return pins.build();
    }

    /** Numbers the sets of items that share a color, and returns how many there are. */
    private int merge(int[] merged) {
        IntList pairs = new IntList();
        for (Clause clause : clauses) {
            if (clause.constraint() instanceof Together together && together.isUniform()) {
                for (int i = 1; i < together.members().length; i++) {
                    pairs.add(together.members()[0]);
                    pairs.add(together.members()[i]);
                }
            }
        }
        int[] count = {0};
        Components.forEach(Adjacency.ofPairs(merged.length, pairs.toArray()), item -> true, items -> {
            for (int i = 0; i < items.size(); i++) {
                merged[items.get(i)] = count[0];
            }
            count[0]++;
        });
        return count[0];
    }

    private Instance build(Adjacency conflicts, int[] merged, int size, Lists palettes) {
        List<Constraint> constraints = new ArrayList<>();
        List<Quota> cliques = new ArrayList<>();
        clauses.stream().flatMap(clause -> left(clause.constraint())).forEach(onItems -> {
            Constraint constraint = onItems.renumbered(item -> merged[item]);
            if (constraint instanceof Quota quota) {
                sort(quota.clamped(), constraints, cliques);
            } else if (constraint.members().length > 0) {
                constraints.add(constraint);
            }
        });
        Limits.requireRoom(
                size,
                conflicts.edgeCount()
                        + cliques.stream()
                                .mapToLong(clique -> clique.members().length * (clique.members().length - 1L) / 2)
                                .sum());
        Adjacency graph = size == merged.length && cliques.isEmpty()
                ? conflicts
                : Adjacency.of(size, sink -> {
                    conflicts.listTo((u, v) -> sink.edge(merged[u], merged[v]));
                    for (Quota clique : cliques) {
                        for (int i = 0; i < clique.members().length; i++) {
                            for (int j = 0; j < i; j++) {
                                sink.edge(clique.members()[j], clique.members()[i]);
                            }
                        }
                    }
                });
        return new Instance(graph, palettes, constraints, cliques);
    }

    /** Files a quota as a clique, as one that methods must keep, as both, or not at all if it rules out nothing. */
    private void sort(Quota quota, List<Constraint> constraints, List<Quota> cliques) {
        long least = quota.negativeWeight();
        long most = quota.positiveWeight();
        BigInteger beyondHighs = BigInteger.valueOf(quota.totalWeight()).subtract(quota.sumOfHighs(k));
        boolean needsLows = IntStream.range(0, Math.max(quota.lows().length, quota.highs().length))
                .anyMatch(block -> quota.low(block) > least
                        && BigInteger.valueOf(quota.low(block) - quota.high(block))
                                        .compareTo(beyondHighs)
                                > 0);
        boolean needsHighs = Arrays.stream(quota.highs()).anyMatch(high -> high < most);
        boolean isClique = needsHighs
                && Arrays.equals(quota.highs(), new long[] {1})
                && quota.members().length <= LARGEST_CLIQUE
                && Arrays.stream(quota.weights()).allMatch(weight -> weight == 1);
        if (isClique) {
            cliques.add(Quota.clique(quota.rule(), quota.members()));
        }
        if (needsLows || (needsHighs && !(isClique && quota.blockOf() == null))) {
            constraints.add(quota);
        }
    }
}
