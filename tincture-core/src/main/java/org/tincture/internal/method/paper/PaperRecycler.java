package org.tincture.internal.method.paper;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.StepListener;
import org.tincture.internal.method.StepListener.Outcome;
import org.tincture.internal.method.WatchedDraws;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.IntList;

/**
 * The randomness recycler of Bhandari and Huber (arXiv:2512.24522), with line 5 of "Remove forbidden" repaired. A
 * finished run holds an exactly uniform proper coloring, independent of all the counters. Line numbers are the
 * paper's; docs/paper-recycler.md has the proofs.
 *
 * <p>A step takes time proportional to the degree of one vertex. One thread may use a recycler for many samples.
 */
public class PaperRecycler {
    private static final int WORK_PER_STEP = 10;
    private static final int NOT_FOUND = -1;

    final Adjacency graph;
    final int k;
    final PaperIndex index;

    private final Neighborhood around;
    private @Nullable Draws source;
    private @Nullable StepListener listener;
    private long steps;
    private long repairs;
    private long work;
    private int mostUnrestricted;

    /** A recycler for the colors 1 to k. Call {@link #start} before each sample. */
    public PaperRecycler(Adjacency graph, int k) {
        this.graph = graph;
        this.k = k;
        index = new PaperIndex(graph.vertexCount(), k);
        around = new Neighborhood(graph, index);
    }

    /** Begins a sample that depends on these draws alone, dropping any unfinished one. */
    public void start(Draws draws) {
        source = draws;
        index.clear();
        steps = 0;
        repairs = 0;
        work = 0;
        mostUnrestricted = 0;
        listener = WatchedDraws.listenerOf(draws);
        if (listener != null) {
            listener.begin(graph, index);
        }
    }

    /** Steps until the sample is done (true) or {@link #work} has passed the limit (false). It can be called again. */
    public boolean run(long workLimit) {
        Draws draws = Objects.requireNonNull(source, "start a sample first");
        while (mostUnrestricted < graph.vertexCount()) {
            if (work > workLimit) {
                return false;
            }
            step(draws);
        }
        return true;
    }

    /** The color of v, from 1 to k, once {@link #run} has returned true. */
    public int color(int v) {
        return index.color(v);
    }

    /** The steps since the start. */
    public long steps() {
        return steps;
    }

    /** The steps that removed a forbidden or frozen condition. */
    public long repairs() {
        return repairs;
    }

    /** A count that grows with time: for each step, ten units and one for each neighbor that it may read. */
    public long work() {
        return work;
    }

    /** The most vertices that have been unrestricted at once since the start. */
    public int mostUnrestricted() {
        return mostUnrestricted;
    }

    private void step(Draws draws) {
        int v;
        Outcome outcome;
        if (!index.forbidden.isEmpty()) {
            v = index.takeForbidden();
            outcome = removeForbidden(v, index.forbiddenColor(), draws);
            repairs++;
        } else if (!index.frozen.isEmpty()) {
            v = index.takeFrozen();
            outcome = removeFrozen(v);
            repairs++;
        } else {
            v = index.takeIgnored();
            outcome = removeIgnored(v, draws);
        }
        steps++;
        mostUnrestricted = Math.max(mostUnrestricted, index.unrestrictedCount());
        if (listener != null) {
            listener.step(outcome, v);
        }
    }

    /** Before a step reads anything: lines 4 and 6 read different amounts, and a budget must not tell them apart. */
    final void charge(int neighbors) {
        work += WORK_PER_STEP + neighbors;
    }

    private Outcome removeIgnored(int v, Draws draws) {
        charge(graph.degree(v));
        int color = 1 + draws.below(k);
        int clash = firstNeighborWith(v, color);
        if (clash == NOT_FOUND) {
            index.setColor(v, color);
            return Outcome.PLACED;
        }
        expose(v, clash);
        index.ignore(v);
        return Outcome.CLASHED;
    }

    /** On entry v is already listed as unrestricted. */
    Outcome removeFrozen(int v) {
        charge(graph.degree(v));
        forbidNeighbors(v, graph.start[v + 1], index.color(v));
        index.ignore(v);
        return Outcome.REMOVED_FROZEN;
    }

    /** Gives the colorings in which v has b their share. On entry v is already listed as unrestricted. */
    Outcome removeForbidden(int v, int b, Draws draws) {
        charge(graph.degree(v));
        return survey(v, b, 1, draws);
    }

    /** "Remove forbidden", for a caller that gets here with chance 1/share and otherwise takes line 4. */
    final Outcome survey(int v, int b, int share, Draws draws) {
        around.survey(v);
        if (around.hasFrozenAt(b)) {
            return Outcome.LINE_1; // The frozen neighbor says all that the condition did.
        }
        int d = k - around.mostBlocked();
        if (d < 2) {
            index.freeze(v);
            return Outcome.TOO_FEW_COLORS;
        }
        return draws.below(d) < share ? propose(v, b, d, draws) : Outcome.LINE_4;
    }

    private Outcome propose(int v, int b, int d, Draws draws) {
        int clash = firstNeighborWith(v, b);
        if (clash != NOT_FOUND) {
            refuse(v, clash);
            return Outcome.LINE_5;
        }
        IntList repeats = around.repeats();
        int slot = draws.below(repeats.size() + d - 1); // One slot for each color that is open to v.
        if (slot < repeats.size()) {
            return freezeRepeat(v, b, repeats.get(slot));
        }
        accept(v, b);
        return Outcome.LINE_6;
    }

    /** Line 5, repaired: v keeps its old color. Losing it would weigh each coloring by the colors open to v. */
    void refuse(int v, int clash) {
        expose(v, clash);
    }

    /** Line 6. It is uniform only together with line 4, so it may change nothing but the color. */
    void accept(int v, int b) {
        index.setColor(v, b);
    }

    private Outcome freezeRepeat(int v, int b, int repeat) {
        int repeated = index.color(repeat);
        if (around.hasFrozenAt(repeated)) {
            index.freeze(repeat);
            index.setColor(v, b);
            index.freeze(v);
            return Outcome.LINE_8;
        }
        IntList free = around.free();
        for (int i = 0; i < free.size(); i++) {
            if (index.color(free.get(i)) == repeated) {
                index.freeze(free.get(i));
            }
        }
        forbidNeighbors(v, graph.start[v + 1], b);
        index.setColor(v, repeated); // Frozen at the group's color, v records that no other neighbor has it.
        index.freeze(v);
        return Outcome.LINE_9;
    }

    /** Returns a position in the row of v, or {@link #NOT_FOUND}. */
    private int firstNeighborWith(int v, int color) {
        for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
            if (index.color(graph.target[p]) == color) {
                return p;
            }
        }
        return NOT_FOUND;
    }

    /** Records what a search saw: the neighbor at this position has the color, and none before it does. */
    private void expose(int v, int clash) {
        int w = graph.target[clash];
        forbidNeighbors(v, clash, index.color(w));
        index.freeze(w);
    }

    private void forbidNeighbors(int v, int endPosition, int color) {
        for (int p = graph.start[v]; p < endPosition; p++) {
            if (index.isFree(graph.target[p])) {
                index.forbid(graph.target[p], color);
            }
        }
    }
}
