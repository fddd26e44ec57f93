package org.tincture.internal.method.paper;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.EnumSet;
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
import org.tincture.internal.util.Draws;
import org.tincture.testing.Outcomes;

/** Pushes the uniform law on an index through one step of a real recycler, in rational arithmetic. */
final class StepLaws {
    enum Branch {
        PLACED,
        CLASHED,
        THAWED,
        LINE_1,
        TOO_FEW_COLORS,
        LINE_4,
        LINE_5,
        LINE_6,
        LINE_8,
        LINE_9,
        LINE_9_WITH_THREE,
        LINE_9_FORBIDS,
        FROZE_A_FORBIDDEN_NEIGHBOR
    }

    /** The mass of each coloring in each resulting state, where each starting coloring had mass 1. */
    record Law(Map<PaperState, Map<Long, BigFraction>> masses) {}

    private record Result(PaperState state, long coloring) {}

    final Set<Branch> branches = EnumSet.noneOf(Branch.class);

    private final Adjacency graph;
    private final int k;
    private final PaperRecycler recycler;
    private int drawn;

    StepLaws(Adjacency graph, int k) {
        this(graph, k, new PaperRecycler(graph, k));
    }

    StepLaws(Adjacency graph, int k, PaperRecycler recycler) {
        this.graph = graph;
        this.k = k;
        this.recycler = recycler;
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
        from.forEachColoring(
                graph,
                k,
                colors -> Outcomes.enumerate(
                        draws -> step(from, colors, draws),
                        (result, chance) -> masses.computeIfAbsent(result.state(), state -> new HashMap<>())
                                .merge(result.coloring(), chance, BigFraction::add)));
        return new Law(masses);
    }

    /** Requires that each resulting state holds the colorings that fit it, no others, and all at one mass. */
    void requireUniform(PaperState from, Law law) {
        law.masses().forEach((to, masses) -> {
            Set<Long> fitting = new HashSet<>();
            to.forEachColoring(graph, k, colors -> fitting.add(code(v -> colors[v])));
            boolean whole = masses.keySet().equals(fitting);
            if (!whole || new HashSet<>(masses.values()).size() != 1) {
                List<String> edges = new ArrayList<>();
                graph.listTo((u, v) -> edges.add(u + "-" + v));
                throw new AssertionError((whole ? "unequal masses" : "wrong colorings") + " at k = " + k + " on "
                        + edges + ", from " + from + " to " + to + ": " + masses);
            }
        });
    }

    private Result step(PaperState from, int[] colors, Draws draws) {
        drawn = 0;
        from.loadInto(recycler, colors, bound -> {
            drawn++;
            return draws.below(bound);
        });
        recycler.run(0);
        PaperState to = PaperState.of(recycler);
        branches.add(branchBetween(from, to));
        return new Result(to, code(recycler::color));
    }

    private long code(IntUnaryOperator color) {
        long code = 0;
        for (int v = 0; v < graph.vertexCount(); v++) {
            code = code * (k + 1) + color.applyAsInt(v);
        }
        return code;
    }

    /** Tells the branch from outside, by the draws that it made and the vertices that it froze. */
    private Branch branchBetween(PaperState from, PaperState to) {
        int frozen = to.frozen().size() - from.frozen().size();
        if (from.forbidden().isEmpty()) {
            return frozen < 0 ? Branch.THAWED : frozen == 0 ? Branch.PLACED : Branch.CLASHED;
        }
        if (frozen < 2) {
            return switch (drawn) {
                case 0 -> frozen == 0 ? Branch.LINE_1 : Branch.TOO_FEW_COLORS;
                case 1 -> frozen == 0 ? Branch.LINE_4 : Branch.LINE_5;
                default -> Branch.LINE_6;
            };
        }
        if (from.forbidden().contains(to.frozen().get(from.frozen().size()))) {
            branches.add(Branch.FROZE_A_FORBIDDEN_NEIGHBOR);
        }
        if (!from.forbidden().containsAll(to.forbidden())) {
            branches.add(Branch.LINE_9_FORBIDS);
        }
        return frozen == 2 ? Branch.LINE_8 : frozen == 3 ? Branch.LINE_9 : Branch.LINE_9_WITH_THREE;
    }
}
