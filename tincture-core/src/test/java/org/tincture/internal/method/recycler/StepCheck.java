package org.tincture.internal.method.recycler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.OrderedInstance;
import org.tincture.testing.Outcomes;

/** Pushes the uniform law on an index through steps of the recycler, in rational arithmetic. */
final class StepCheck {
    private StepCheck() {}

    /** A place to start from, and how far to go: so many steps, each with at most so many clashes in a run. */
    record Start(Instance instance, IndexState index, int steps, int clashes) {}

    private record Result(IndexState index, List<Integer> colors) {}

    /** Whether the law is uniform, on the whole set, at every index reached. */
    static boolean keepsUniform(Start start, Function<Index, Deletion> deletion) {
        Instance instance = start.instance();
        ContractionRecycler recycler = new ContractionRecycler(OrderedInstance.asGiven(instance), deletion);
        Map<IndexState, Map<List<Integer>, BigFraction>> laws = new HashMap<>();
        for (List<Integer> colors : start.index().colorings(instance)) {
            Outcomes.enumerate(
                    draws -> {
                        recycler.start(draws);
                        start.index().impose(recycler, colors);
                        return advance(recycler, start);
                    },
                    (result, mass) -> laws.computeIfAbsent(result.index(), index -> new HashMap<>())
                            .merge(result.colors(), mass, BigFraction::add));
        }
        return laws.entrySet().stream()
                .allMatch(law -> Set.copyOf(law.getValue().values()).size() == 1
                        && law.getValue()
                                .keySet()
                                .equals(Set.copyOf(law.getKey().colorings(instance))));
    }

    private static Result advance(ContractionRecycler recycler, Start start) {
        int n = start.instance().size();
        for (int i = 0; i < start.steps() && !recycler.holdsExactly(n); i++) {
            recycler.step(n, start.clashes());
        }
        List<Integer> colors = new ArrayList<>(n);
        for (int v = 0; v < n; v++) {
            colors.add(recycler.colors().get(v));
        }
        return new Result(IndexState.of(recycler), colors);
    }
}
