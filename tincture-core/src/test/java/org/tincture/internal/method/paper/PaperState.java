package org.tincture.internal.method.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.IntList;

/** All that a recycler keeps between steps, except the colors that its index does not record. */
record PaperState(
        int reached,
        List<Integer> ignored,
        List<Integer> forbidden,
        int forbiddenColor,
        List<Integer> frozen,
        List<Integer> frozenColors,
        Counters counters) {

    record Counters(long steps, long repairs, long work, int mostUnrestricted) {
        static final Counters ZERO = new Counters(0, 0, 0, 0);
    }

    static final PaperState START = new PaperState(0, List.of(), List.of(), 0, List.of(), List.of(), Counters.ZERO);

    static PaperState of(PaperRecycler recycler) {
        PaperIndex index = recycler.index;
        List<Integer> frozen = boxed(index.frozen);
        List<Integer> frozenColors = new ArrayList<>(frozen);
        frozenColors.replaceAll(index::color);
        return new PaperState(
                index.reached(),
                boxed(index.ignored),
                boxed(index.forbidden),
                index.forbiddenColor(),
                frozen,
                frozenColors,
                new Counters(recycler.steps(), recycler.repairs(), recycler.work(), recycler.mostUnrestricted()));
    }

    /** Every index, up to a renaming of colors, that forbids v last and restricts at most so many other vertices. */
    static List<PaperState> aboutToFree(int v, int n, int k, int others) {
        List<PaperState> states =
                List.of(new PaperState(n, List.of(), List.of(v), 1, List.of(), List.of(), Counters.ZERO));
        for (int u = 0; u < n; u++) {
            List<PaperState> more = new ArrayList<>(states);
            for (PaperState state : states) {
                if (u != v && state.ignored.size() + state.forbidden.size() + state.frozen.size() <= others) {
                    more.addAll(state.restricting(u, k));
                }
            }
            states = more;
        }
        return states;
    }

    private List<PaperState> restricting(int u, int k) {
        List<PaperState> states = new ArrayList<>();
        states.add(new PaperState(reached, with(u, ignored), forbidden, 1, frozen, frozenColors, counters));
        states.add(new PaperState(reached, ignored, with(u, forbidden), 1, frozen, frozenColors, counters));
        int firstUnused = 1 + frozenColors.stream().reduce(1, Math::max);
        for (int c = 1; c <= Math.min(k, firstUnused); c++) {
            states.add(
                    new PaperState(reached, ignored, forbidden, 1, with(u, frozen), with(c, frozenColors), counters));
        }
        return states;
    }

    private static List<Integer> with(int first, List<Integer> rest) {
        return Stream.concat(Stream.of(first), rest.stream()).toList();
    }

    /** Puts a recycler in this index, with these colors and its counters at zero. */
    void loadInto(PaperRecycler recycler, int[] colors, Draws draws) {
        recycler.start(draws);
        PaperIndex index = recycler.index;
        for (int v = 0; v < reached; v++) {
            index.setColor(index.takeIgnored(), colors[v]);
        }
        ignored.forEach(index::ignore);
        frozen.forEach(index::freeze);
        forbidden.forEach(v -> index.forbid(v, forbiddenColor));
    }

    /** The same index with zero counters and its colors renamed in order of appearance, which makes the search finite. */
    PaperState representative() {
        return renamed(color -> names().indexOf(color) + 1, Counters.ZERO);
    }

    /** What is left of this state once the names of its colors are forgotten. */
    PaperState pattern() {
        return renamed(color -> names().indexOf(color) + 1, counters);
    }

    /** Every state with the same {@link #pattern}. */
    List<PaperState> namings(int k) {
        List<Integer> names = names();
        List<List<Integer>> choices = List.of(List.of());
        for (int i = 0; i < names.size(); i++) {
            choices = choices.stream()
                    .flatMap(chosen -> IntStream.rangeClosed(1, k)
                            .filter(color -> !chosen.contains(color))
                            .mapToObj(color -> with(color, chosen)))
                    .toList();
        }
        return choices.stream()
                .map(chosen -> renamed(color -> chosen.get(names.indexOf(color)), counters))
                .toList();
    }

    /** The forbidden color, or 0 once no vertex is forbidden. */
    int b() {
        return forbidden.isEmpty() ? 0 : forbiddenColor;
    }

    /** Its distinct colors, b first. */
    List<Integer> names() {
        List<Integer> names = new ArrayList<>(forbidden.isEmpty() ? List.of() : List.of(forbiddenColor));
        frozenColors.forEach(color -> rename(color, names));
        return names;
    }

    private PaperState renamed(UnaryOperator<Integer> name, Counters newCounters) {
        List<Integer> renamed = new ArrayList<>(frozenColors);
        renamed.replaceAll(name);
        int b = forbidden.isEmpty() ? 0 : name.apply(forbiddenColor);
        return new PaperState(reached, ignored, forbidden, b, frozen, renamed, newCounters);
    }

    /** The vertex of the next step. */
    int nextVertex() {
        List<Integer> due = !forbidden.isEmpty() ? forbidden : !frozen.isEmpty() ? frozen : ignored;
        return due.isEmpty() ? reached : due.get(due.size() - 1);
    }

    int ignoredCount(Adjacency graph) {
        return graph.vertexCount() - reached + ignored.size();
    }

    boolean isFinal(Adjacency graph) {
        return ignoredCount(graph) == 0 && forbidden.isEmpty() && frozen.isEmpty();
    }

    /** Lists the colorings that fit, by the paper's definition. Ignored vertices have 0, and the array is reused. */
    void forEachColoring(Adjacency graph, int k, Consumer<int[]> action) {
        extend(graph, k, new int[graph.vertexCount()], 0, action);
    }

    private void extend(Adjacency graph, int k, int[] colors, int v, Consumer<int[]> action) {
        if (v == reached) {
            action.accept(colors);
        } else if (ignored.contains(v)) {
            extend(graph, k, colors, v + 1, action);
        } else {
            for (colors[v] = 1; colors[v] <= k; colors[v]++) {
                if (fits(graph, colors, v)) {
                    extend(graph, k, colors, v + 1, action);
                }
            }
        }
    }

    private boolean fits(Adjacency graph, int[] colors, int v) {
        int frozenAt = frozen.indexOf(v);
        if (frozenAt >= 0
                ? colors[v] != frozenColors.get(frozenAt)
                : colors[v] == forbiddenColor && forbidden.contains(v)) {
            return false;
        }
        for (int u = 0; u < v; u++) {
            if (colors[u] == colors[v] && graph.adjacent(u, v) && !(frozenAt >= 0 && frozen.contains(u))) {
                return false;
            }
        }
        return true;
    }

    /** The place of a color among those seen so far, from 1. */
    static int rename(int color, List<Integer> names) {
        if (!names.contains(color)) {
            names.add(color);
        }
        return names.indexOf(color) + 1;
    }

    private static List<Integer> boxed(IntList list) {
        Integer[] values = new Integer[list.size()];
        Arrays.setAll(values, list::get);
        return List.of(values);
    }
}
