package org.tincture.internal.method.paper;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.StepListener;
import org.tincture.internal.method.WatchedDraws;
import org.tincture.internal.util.Draws;
import org.tincture.testing.Outcomes;

/**
 * Pushes the uniform law on an index through one step of a real recycler, in rational arithmetic. For the symmetric
 * recycler an index is taken up to renaming: the step starts from all its namings, and b counts as part of the coloring.
 */
final class StepLaws implements StepListener {
    /** Cases within an outcome that a check must not miss. */
    enum Detail {
        LINE_4_AT_SECOND_DRAW,
        LINE_9_WITH_THREE,
        LINE_9_FORBIDS,
        FROZE_A_FORBIDDEN_NEIGHBOR
    }

    /** The mass of each coloring in each resulting state, where each starting coloring had mass 1. */
    record Law(Map<PaperState, Map<Long, BigFraction>> masses) {}

    private record Result(PaperState state, long coloring) {}

    /** The outcomes and details that steps have had. */
    final Set<Enum<?>> branches = new HashSet<>();

    private final Adjacency graph;
    private final int k;
    private final PaperRecycler recycler;
    private final boolean upToRenaming;
    private int drawn;

    StepLaws(PaperRecycler recycler) {
        this(recycler, recycler instanceof SymmetricRecycler);
    }

    StepLaws(PaperRecycler recycler, boolean upToRenaming) {
        graph = recycler.graph;
        k = recycler.k;
        this.recycler = recycler;
        this.upToRenaming = upToRenaming;
    }

    /** Visits the indices that a run can reach, up to a renaming of colors, nearest first and at most so many. */
    void explore(int limit, BiConsumer<PaperState, Law> visitor) {
        Set<PaperState> seen = new HashSet<>(List.of(PaperState.START));
        Queue<PaperState> waiting = new ArrayDeque<>(seen);
        for (int visited = 0; visited < limit && !waiting.isEmpty(); visited++) {
            PaperState from = waiting.remove();
            Law law = stepFrom(from);
            visitor.accept(from, law);
            for (PaperState to : law.masses().keySet()) {
                PaperState next = to.representative();
                if (!next.isFinal(graph) && seen.add(next)) {
                    waiting.add(next);
                }
            }
        }
    }

    Law stepFrom(PaperState from) {
        Map<PaperState, Map<Long, BigFraction>> masses = new HashMap<>();
        for (PaperState named : namings(from)) {
            named.forEachColoring(
                    graph,
                    k,
                    colors -> Outcomes.enumerate(
                            draws -> step(named, colors, draws),
                            (result, chance) -> masses.computeIfAbsent(result.state(), state -> new HashMap<>())
                                    .merge(result.coloring(), chance, BigFraction::add)));
        }
        return new Law(masses);
    }

    /** Requires that each resulting state holds the colorings that fit it, no others, and all at one mass. */
    void requireUniform(PaperState from, Law law) {
        law.masses().forEach((to, masses) -> {
            Set<Long> fitting = new HashSet<>();
            namings(to)
                    .forEach(named ->
                            named.forEachColoring(graph, k, colors -> fitting.add(code(named.b(), v -> colors[v]))));
            boolean whole = masses.keySet().equals(fitting);
            if (!whole || new HashSet<>(masses.values()).size() != 1) {
                List<String> edges = new ArrayList<>();
                graph.listTo((u, v) -> edges.add(u + "-" + v));
                throw new AssertionError((whole ? "unequal masses" : "wrong colorings") + " at k = " + k + " on "
                        + edges + ", from " + from + " to " + to + ": " + masses);
            }
        });
    }

    /** Checks one step from each of these. */
    void requireUniformFrom(List<PaperState> starts) {
        starts.forEach(from -> requireUniform(from, stepFrom(from)));
    }

    /** Checks every index that a run reaches. */
    void requireUniformRuns() {
        explore(Integer.MAX_VALUE, this::requireUniform);
    }

    private List<PaperState> namings(PaperState state) {
        return upToRenaming ? state.namings(k) : List.of(state);
    }

    private Result step(PaperState from, int[] colors, Draws draws) {
        drawn = 0;
        Draws counted = bound -> {
            drawn++;
            return draws.below(bound);
        };
        from.loadInto(recycler, colors, new WatchedDraws(counted, this));
        recycler.run(0);
        PaperState to = PaperState.of(recycler);
        noteDetails(from, to);
        return new Result(upToRenaming ? to.pattern() : to, code(to.b(), recycler::color));
    }

    private long code(int b, IntUnaryOperator color) {
        long code = b;
        for (int v = 0; v < graph.vertexCount(); v++) {
            code = code * (k + 1) + color.applyAsInt(v);
        }
        return code;
    }

    private void noteDetails(PaperState from, PaperState to) {
        int frozen = to.frozen().size() - from.frozen().size();
        if (frozen > 3) {
            branches.add(Detail.LINE_9_WITH_THREE);
        }
        if (frozen > 1
                && from.forbidden().contains(to.frozen().get(from.frozen().size()))) {
            branches.add(Detail.FROZE_A_FORBIDDEN_NEIGHBOR);
        }
        if (frozen > 1 && !from.forbidden().containsAll(to.forbidden())) {
            branches.add(Detail.LINE_9_FORBIDS);
        }
    }

    @Override
    public void step(Outcome outcome, int v) {
        branches.add(outcome);
        if (outcome == Outcome.LINE_4 && drawn == 2) {
            branches.add(Detail.LINE_4_AT_SECOND_DRAW);
        }
    }

    @Override
    public void enter(IntUnaryOperator vertex) {}

    @Override
    public void begin(Adjacency ignored, Conditions conditions) {}
}
