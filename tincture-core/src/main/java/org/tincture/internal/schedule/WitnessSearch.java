package org.tincture.internal.schedule;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.decompose.Decomposition;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.graph.CardinalityOrder;
import org.tincture.internal.method.Method;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.BitDraws;

/**
 * Looks for any one coloring. Vertices with more colors than neighbors are peeled off, and the methods race on each
 * component of the rest. The components take turns, so that a hard one does not hide an impossible one.
 */
public final class WitnessSearch {
    private static final int SET_UP_PER_ITEM = 30;

    /** A component, where each of its vertices stands in the order that the methods get, and their race. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Contest(Decomposition.Component component, int[] position, Race<int[]> race) {}

    private final List<Method> methods;
    private final Decomposition parts;
    private final List<Decomposition.Component> components;
    private final int[] colors;
    private final Deque<Contest> open = new ArrayDeque<>();
    private int begun;
    private long spent;

    /** Every vertex must have a color in its list. */
    public WitnessSearch(Instance instance, List<Method> methods) {
        this.methods = methods;
        parts = Decomposition.forFinding(instance);
        components = parts.components();
        colors = new int[instance.size()];
        spent = SET_UP_PER_ITEM * instance.units();
    }

    /**
     * Returns a coloring, from 1 by vertex.
     *
     * @throws Impossible if there is none
     * @throws Stalled if the budget or the time runs out
     */
    public int[] run(WorkBudget budget, RunContext context) {
        while (!isOver(budget, 0)) {
            int[] coloring = step(context);
            if (coloring != null) {
                return coloring;
            }
        }
        throw open.getFirst().race().stalled(false);
    }

    /** Spends one slice, and returns the coloring if it is now complete. It throws as {@link #run} does. */
    public int @Nullable [] step(RunContext context) {
        context.effort().spend(begun == 0 ? spent : 0);
        Contest contest = begun < components.size() ? begin() : open.pollFirst();
        if (contest != null) {
            long before = contest.race().spent();
            Race.Result<int[]> result = contest.race().step(context);
            spent += contest.race().spent() - before;
            if (result == null) {
                open.addLast(contest);
            } else {
                int[] own = Arrays.stream(contest.position())
                        .map(place -> result.value()[place])
                        .toArray();
                contest.component().place(own, colors);
            }
        }
        return begun == components.size() && open.isEmpty() ? parts.extend(colors, BitDraws.seeded(0, 0)) : null;
    }

    /** Whether the race whose turn it is should give up, where other work has used up some of the budget. */
    public boolean isOver(WorkBudget budget, long spentElsewhere) {
        if (begun < components.size() || open.isEmpty()) {
            return false;
        }
        Race<int[]> race = open.getFirst().race();
        return race.isOver(budget.less((double) spentElsewhere + spent - race.spent()));
    }

    public long spent() {
        return spent;
    }

    private Contest begin() {
        Decomposition.Component component = components.get(begun++);
        int[] position = CardinalityOrder.of(component.instance().graph());
        Instance ordered = component.instance().renumbered(position);
        return new Contest(component, position, Race.of(methods, ordered, Method::find));
    }
}
