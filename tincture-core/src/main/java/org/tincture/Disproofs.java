package org.tincture;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Obstruction;

/** Says in the problem's own names why there is no coloring. */
final class Disproofs {
    private static final int MOST_NAMED = 12;

    private Disproofs() {}

    static NoColoringException noColoring(ColoringProblem problem, @Nullable Obstruction obstruction) {
        if (problem.loopedItem() >= 0) {
            return new NoColoringException(problem.describeLoop());
        }
        int k = problem.colors();
        String colors = k == 1 ? "1 color" : k + " colors";
        if (obstruction == null) {
            String lists = problem.instance().lists().isFree() ? "" : " and these lists";
            return new NoColoringException("an exact count with " + colors + lists + " gives 0");
        }
        List<Integer> items = obstruction.vertices();
        return new NoColoringException(
                switch (obstruction.kind()) {
                    case CLIQUE ->
                        "a clique of " + items.size() + " cannot be colored with " + colors + ": "
                                + named(problem, items) + " must all differ";
                    case ODD_CYCLE -> named(problem, items) + " lie on an odd cycle, which needs 3 colors";
                    case NO_COLOR_LEFT -> noColorLeft(problem, items.get(0), items.subList(1, items.size()));
                });
    }

    private static String noColorLeft(ColoringProblem problem, int item, List<Integer> takers) {
        if (takers.isEmpty()) {
            return "the list of " + problem.describe(item) + " is empty";
        }
        return problem.describe(item) + " has no color left, since the lists pin " + named(problem, takers)
                + (takers.size() == 1 ? " to the only color that it may take" : " to all the colors that it may take");
    }

    private static String named(ColoringProblem problem, List<Integer> items) {
        int listed = Math.min(items.size() - 1, MOST_NAMED);
        String head = items.stream().limit(listed).map(problem::describe).collect(Collectors.joining(", "));
        String tail =
                listed == items.size() - 1 ? problem.describe(items.get(listed)) : (items.size() - listed) + " more";
        return listed == 0 ? tail : head + " and " + tail;
    }
}
