package org.tincture.internal.method.dealing;

import static org.tincture.internal.method.Task.MILLISECOND;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tincture.internal.method.Account;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.Orders;

/**
 * Fills a {@link GroupTable} depth first. The next color is whichever holds the first vertex left:
 *
 * <pre>ways(state) = sum over the groups of that vertex of (colors left of its class) * ways(the state without it).</pre>
 *
 * <p>Each state hands down the groups that it still has room for, and can pay for. They soon are few, and a vertex in none ends the branch.
 */
final class GroupCount implements Task<Table> {
    private static final int WORK_PER_LOOKUP = 70;
    private static final int WORK_PER_STATE = 100;

    private final Groups groups;
    private final GroupStates states;
    private final Table.Aim aim;
    private final List<Frame> frames = new ArrayList<>();
    private final long[] key = new long[2];
    private int depth;
    private long spent;

    /** A state that is being added up. */
    private static final class Frame {
        long left;
        long colors;

        /** The groups that fit, in their order. So many begin with the first vertex left, and so many are done. */
        int[] fitting = new int[0];

        int size;
        int hands;
        int done;

        /** The sum so far is that of these two. */
        long small;

        BigInteger large = BigInteger.ZERO;
    }

    GroupCount(Groups groups, Table.Aim aim) {
        this.groups = groups;
        this.aim = aim;
        states = new GroupStates(groups);
        Frame first = new Frame();
        first.left = -1L >>> (Long.SIZE - groups.vertexAt.length);
        first.colors = states.allColors;
        first.fitting = Orders.identity(groups.sets.length);
        first.size = first.fitting.length;
        first.hands = groups.start[1];
        frames.add(first);
    }

    @Override
    public Report<Table> advance(long work, RunContext context) {
        long before = spent;
        do {
            context.check();
            for (long limit = spent + Math.min(work, MILLISECOND); spent <= limit; ) {
                Frame frame = frames.get(depth);
                if (frame.done < frame.hands) {
                    step(frame);
                } else if (depth > 0) {
                    add(frames.get(--depth), close(frame));
                } else {
                    BigInteger count = states.number(close(frame));
                    return count.signum() == 0
                            ? Report.impossible(spent - before)
                            : Report.done(spent - before, new GroupTable(groups, states, count, aim));
                }
            }
            if (states.bytes() > MOST_BYTES) {
                return Report.unfit(spent - before, "its table would pass the budget of memory");
            }
        } while (spent - before < work);
        return Report.notYet(spent - before, forecast(), () -> Account.of("its table had %,d states", states.size()));
    }

    private void step(Frame frame) {
        int group = frame.fitting[frame.done];
        if (states.choices(frame.colors, group) == 0) {
            frame.done++;
            spent++;
            return;
        }
        long left = frame.left & ~groups.sets[group];
        long colors = states.without(frame.colors, group);
        long ways = states.find(left, colors, key);
        spent += WORK_PER_LOOKUP;
        if (ways != Long.MIN_VALUE) {
            add(frame, ways);
        } else {
            open(frame, left, colors);
        }
    }

    private void open(Frame parent, long left, long colors) {
        if (++depth == frames.size()) {
            frames.add(new Frame());
        }
        Frame frame = frames.get(depth);
        int first = Long.numberOfTrailingZeros(left);
        int from = place(parent, groups.start[first]);
        // With two colors left, the last group is looked up, and no list is needed for it.
        boolean isNearEnd = depth >= groups.kinds.colors - 2;
        int to = isNearEnd ? place(parent, groups.start[first + 1]) : parent.size;
        int[] fitting = frame.fitting.length >= to - from ? frame.fitting : new int[to - from];
        int size = 0;
        long covered = 0;
        long costLeft = states.costLeft(colors);
        for (int i = from; i < to; i++) {
            long set = groups.sets[parent.fitting[i]];
            if ((set & ~left) == 0 && groups.costs[parent.fitting[i]] <= costLeft) {
                fitting[size++] = parent.fitting[i];
                covered |= set;
            }
        }
        spent += WORK_PER_STATE + 2L * (to - from);
        frame.left = left;
        frame.colors = colors;
        frame.fitting = fitting;
        frame.size = size;
        frame.hands = isNearEnd || covered == left ? place(frame, groups.start[first + 1]) : 0;
        frame.done = 0;
        frame.small = 0;
        frame.large = BigInteger.ZERO;
    }

    /** How many of a frame's groups come before this one. */
    private static int place(Frame frame, int group) {
        int found = Arrays.binarySearch(frame.fitting, 0, frame.size, group);
        return found < 0 ? ~found : found;
    }

    /** Adds the term of the frame's next group, given the ways after it. */
    private void add(Frame frame, long ways) {
        int choices = states.choices(frame.colors, frame.fitting[frame.done++]);
        if (ways >= 0
                && Long.numberOfLeadingZeros(ways) + Long.numberOfLeadingZeros(choices) > Long.SIZE + 1
                && frame.small >>> (Long.SIZE - 2) == 0) {
            frame.small += ways * choices;
        } else {
            frame.large = frame.large.add(states.number(ways).multiply(BigInteger.valueOf(choices)));
            spent += WORK_PER_LOOKUP;
        }
    }

    private long close(Frame frame) {
        long ways = frame.large.signum() == 0
                ? frame.small
                : states.stored(frame.large.add(BigInteger.valueOf(frame.small)));
        key[0] = frame.left;
        key[1] = frame.colors;
        states.add(key, ways);
        return ways;
    }

    /** Later branches find ever more of their states stored, so the work grows about as a root of the share that is done. */
    private double forecast() {
        double share = 0;
        double width = 1;
        for (int level = 0; level <= depth && frames.get(level).hands > 0; level++) {
            width /= frames.get(level).hands;
            share += width * frames.get(level).done;
        }
        return spent * (1 / Math.sqrt(Math.max(share, width)) - 1);
    }
}
