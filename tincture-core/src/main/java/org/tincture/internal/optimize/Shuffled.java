package org.tincture.internal.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tincture.internal.constraint.Constraint;
import org.tincture.internal.constraint.Cost;
import org.tincture.internal.constraint.Wishes;
import org.tincture.internal.decompose.ColorClasses;
import org.tincture.internal.model.Instance;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.Orders;

/**
 * A problem with its vertices and constraints in a random order, so that a search cannot favor those that came first. A
 * bound on the cost is left out, since the search lowers the cost anyway.
 */
public final class Shuffled {
    private final int[] position;
    private final Instance instance;
    private final Wishes wishes;
    private final Draws draws;

    public Shuffled(Instance given, Wishes givenWishes, Draws draws) {
        this.draws = draws;
        position = Orders.shuffled(given.size(), draws);
        List<Constraint> rules = shuffled(given.constraints());
        rules.removeIf(Cost.class::isInstance);
        instance = new Instance(given.graph(), given.lists(), rules, shuffled(given.cliques())).renumbered(position);
        wishes = new Wishes(shuffled(givenWishes.all())).renumbered(v -> position[v]);
    }

    public Instance instance() {
        return instance;
    }

    public Wishes wishes() {
        return wishes;
    }

    /** A coloring of the shuffled problem as one of the given problem, with the alike colors renamed at random. */
    public int[] restored(int[] colors) {
        List<Constraint> all = new ArrayList<>(instance.constraints());
        all.addAll(wishes.constraints());
        ColorClasses alike = new ColorClasses(new Instance(instance.graph(), instance.lists(), all, List.of()));
        return alike.renamed(Arrays.stream(position).map(v -> colors[v]).toArray(), draws);
    }

    private <T> List<T> shuffled(List<T> items) {
        List<T> result = new ArrayList<>();
        Arrays.stream(Orders.shuffled(items.size(), draws)).forEach(place -> result.add(items.get(place)));
        return result;
    }
}
