package org.tincture.internal.witness;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.graph.Structure;
import org.tincture.internal.method.Method;
import org.tincture.internal.order.OrderedInstance;
import org.tincture.internal.peeling.TightCore;
import org.tincture.internal.random.BitDraws;
import org.tincture.internal.run.Watch;
import org.tincture.internal.schedule.Impossible;
import org.tincture.internal.schedule.Patience;
import org.tincture.internal.schedule.Race;
import org.tincture.internal.schedule.Stalled;

/**
 * Looks for any one coloring. Vertices with more colors than neighbors are peeled off, and the methods race on each
 * component of the rest. The components take turns, so that a hard one does not hide an impossible one.
 */
public final class WitnessHunt {
    private static final int SET_UP_PER_ITEM = 30;

    /** A component, which begins at this vertex of the ordered core. */
    private record Contest(int from, Race<int[]> race) {}

    private final List<Method> methods;
    private final TightCore core;
    private final OrderedInstance ordered;
    private final int[] ends;
    private final int[] colors;
    private final Deque<Contest> open = new ArrayDeque<>();
    private int begun;
    private long spent;

    /** Every vertex must have a color in its list. */
    public WitnessHunt(Instance instance, List<Method> methods) {
        this.methods = methods;
        core = new TightCore(instance);
        ordered = OrderedInstance.byCardinality(core.slots().instance());
        ends = Structure.blockEnds(ordered.instance().graph());
        colors = new int[ordered.instance().size()];
        spent = SET_UP_PER_ITEM * ((long) instance.size() + instance.graph().edgeCount());
    }

    /**
     * Returns a coloring, from 1 by vertex.
     *
     * @throws Impossible if there is none
     * @throws Stalled if the patience or the time runs out
     */
    public int[] run(Patience patience, Watch watch) {
        while (!isOver(patience, 0)) {
            int[] coloring = step(watch);
            if (coloring != null) {
                return coloring;
            }
        }
        throw open.getFirst().race().stalled(false);
    }

    /** Spends one slice, and returns the coloring if it is now complete. It throws as {@link #run} does. */
    public int @Nullable [] step(Watch watch) {
        Contest contest = begun < ends.length ? begin() : open.pollFirst();
        if (contest != null) {
            long before = contest.race().spent();
            Race.Result<int[]> result = contest.race().step(watch);
            spent += contest.race().spent() - before;
            if (result == null) {
                open.addLast(contest);
            } else {
                System.arraycopy(result.value(), 0, colors, contest.from(), result.value().length);
            }
        }
        return begun == ends.length && open.isEmpty() ? coloring() : null;
    }

    /** Whether the race whose turn it is should give up, where other work has used up some of the patience. */
    public boolean isOver(Patience patience, long spentElsewhere) {
        if (begun < ends.length || open.isEmpty()) {
            return false;
        }
        Race<int[]> race = open.getFirst().race();
        return race.isOver(patience.less((double) spentElsewhere + spent - race.spent()));
    }

    public long spent() {
        return spent;
    }

    private Contest begin() {
        int from = begun == 0 ? 0 : ends[begun - 1];
        Instance component = ordered.instance().slice(from, ends[begun++]);
        return new Contest(from, Race.of(methods, method -> method.find(component)));
    }

    private int[] coloring() {
        int[] position = ordered.position();
        int[] ofCore = new int[colors.length];
        Arrays.setAll(ofCore, v -> colors[position == null ? v : position[v]]);
        return core.extend(ofCore, BitDraws.seeded(0, 0));
    }
}
