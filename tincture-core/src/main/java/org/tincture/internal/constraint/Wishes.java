package org.tincture.internal.constraint;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Constraints that a coloring may break. Its <em>cost</em> is the sum of their breaches, each times its weight. */
public record Wishes(List<Wish> all) {
    public static final Wishes NONE = new Wishes(List.of());

    /** The weight is positive. */
    public record Wish(Separable constraint, long weight) {}

    public Wishes renumbered(IntUnaryOperator number) {
        return new Wishes(all.stream()
                .map(wish -> new Wish((Separable) wish.constraint.renumbered(number), wish.weight))
                .toList());
    }

    public List<Separable> constraints() {
        return all.stream().map(Wish::constraint).toList();
    }

    /** The vertices that have a part in some wish, ascending. */
    public int[] vertices() {
        return all.stream()
                .flatMapToInt(wish -> Arrays.stream(wish.constraint.members()))
                .sorted()
                .distinct()
                .toArray();
    }

    /** The plain count of a whole coloring's cost. */
    public long cost(int[] colors, int k) {
        return all.stream()
                .mapToLong(wish -> wish.weight
                        * wish.constraint.breaches(colors, k).stream()
                                .mapToLong(Breach::count)
                                .sum())
                .sum();
    }

    /** What each wish costs at least, taken alone. With no vertex in any, that is the cost of every coloring. */
    public long leastCost(int k) {
        return all.stream()
                .mapToLong(wish -> wish.weight * wish.constraint.fewestBreaches(k))
                .sum();
    }

    /** The smallest weight; 1 if there is no wish. */
    public long unit() {
        return all.stream().mapToLong(Wish::weight).min().orElse(1);
    }
}
