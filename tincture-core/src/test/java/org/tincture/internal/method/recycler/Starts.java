package org.tincture.internal.method.recycler;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.recycler.StepCheck.Start;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.model.Palette;
import org.tincture.testing.SmallGraphs;

/** The seeded indices that the exact check starts from. */
final class Starts {
    /** Keeps the check quick: an index with more colorings than this is drawn again. */
    private static final int MOST_COLORINGS = 400;

    private final Random random = new Random(20261221);
    private final List<Start> starts = new ArrayList<>();

    private Starts() {}

    static List<Start> all() {
        Starts all = new Starts();
        for (int k = 3; k <= 5; k++) {
            for (int n = 2; n <= 5; n++) {
                for (Adjacency graph : SmallGraphs.connected(n)) {
                    all.addIndices(graph, k);
                }
            }
            for (int i = 0; i < 40; i++) {
                all.addIndices(SmallGraphs.random(6 + i % 2, 0.3 + 0.1 * (i % 5), all.random), k);
            }
        }
        all.addWholeRuns();
        all.addRoomyInsertions();
        return all.starts;
    }

    /** Without lists and with them, and from no virtual edge up to several. */
    private void addIndices(Adjacency graph, int k) {
        for (int virtualEdges = 0; virtualEdges <= 4; virtualEdges++) {
            addIndex(Instance.free(graph, k), virtualEdges);
            addIndex(new Instance(graph, SmallGraphs.randomLists(graph.vertexCount(), k, random)), virtualEdges);
        }
    }

    private void addIndex(Instance given, int virtualEdges) {
        int n = given.size();
        for (int attempt = 0; attempt < 20; attempt++) {
            List<Integer> position =
                    new ArrayList<>(IntStream.range(0, n).boxed().toList());
            Collections.shuffle(position, random);
            Instance instance =
                    given.renumbered(position.stream().mapToInt(v -> v).toArray());
            int frontier = Math.max(1, n - random.nextInt(virtualEdges == 0 ? 3 : 2));
            int placed = ((1 << frontier) - 1) & ~(1 << random.nextInt(2 * n));
            List<Integer> ends = IntStream.range(0, n)
                    .filter(v -> (placed >> v & 1) != 0)
                    .boxed()
                    .toList();
            List<Integer> virtual = new ArrayList<>();
            for (int i = 0; i < virtualEdges && ends.size() > 1; i++) {
                int u = ends.get(random.nextInt(ends.size()));
                int a = ends.get(random.nextInt(ends.size()));
                boolean toColor = !instance.lists().isFree() && random.nextInt(3) == 0;
                if (toColor || a != u) {
                    virtual.addAll(List.of(u, toColor ? -1 - random.nextInt(instance.colors()) : a));
                }
            }
            IndexState index = new IndexState(placed, frontier, virtual, 0, 0);
            int colorings = index.colorings(instance).size();
            if (colorings > 0 && colorings <= MOST_COLORINGS && (ends.size() < n || !virtual.isEmpty())) {
                starts.add(new Start(instance, index, 1, 1));
                return;
            }
        }
    }

    /** Several steps from nothing, which would show state that one step hides and a later one reads. */
    private void addWholeRuns() {
        IndexState empty = new IndexState(0, 0, List.of(), 0, 0);
        for (Adjacency graph : SmallGraphs.connected(4)) {
            starts.add(new Start(Instance.free(graph.renumbered(new int[] {3, 2, 1, 0}), 3), empty, 3, 1));
            starts.add(new Start(new Instance(graph, SmallGraphs.randomLists(4, 3, random)), empty, 6, 1));
        }
        starts.add(new Start(Instance.free(Adjacency.ofPairs(4, 0, 1, 0, 2, 1, 3, 2, 3), 2), empty, 6, 1));
        starts.add(new Start(Instance.free(Adjacency.ofPairs(3, 1, 2), 1), empty, 4, 1));
    }

    /** With colors to spare, a run deletes its virtual edges without storing them. */
    private void addRoomyInsertions() {
        Adjacency fork = Adjacency.ofPairs(5, 0, 3, 1, 3, 2, 4, 3, 4);
        Adjacency claw = Adjacency.ofPairs(4, 0, 3, 1, 3, 2, 3);
        Adjacency paw = Adjacency.ofPairs(4, 0, 3, 1, 3, 2, 3, 0, 2);
        Adjacency tail = Adjacency.ofPairs(5, 0, 2, 1, 4, 2, 4, 3, 4, 2, 3);
        Adjacency vee = Adjacency.ofPairs(3, 0, 2, 1, 2);
        for (Adjacency graph : List.of(fork, claw, paw, tail)) {
            addLastInsertion(Instance.free(graph, 7), 1);
        }
        addLastInsertion(Instance.free(vee, 6), 2);
        addLastInsertion(
                new Instance(vee, Lists.of(7, 3, v -> v < 2 ? Palette.full(7).without(v + 1) : Palette.full(7))), 1);
    }

    private void addLastInsertion(Instance instance, int clashes) {
        int last = instance.size() - 1;
        starts.add(new Start(instance, new IndexState((1 << last) - 1, last, List.of(), 0, 0), 1, clashes));
    }
}
