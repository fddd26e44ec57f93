package org.tincture.internal.constraint;

import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The first member shares its block with at least one of the others. If it does not, that is one breach. */
public final class Friend extends OnBlocks implements Separable {
    private static final int UNCOLORED = -1;

    public Friend(String rule, int[] members, int @Nullable [] blockOf) {
        super(rule, members, blockOf);
    }

    @Override
    public Friend renumbered(IntUnaryOperator number) {
        return new Friend(rule(), mapped(number), blockOf());
    }

    @Override
    public long role(int member) {
        return Math.min(member, 1);
    }

    @Override
    public long breachesIn(int block, int[] members, int count) {
        return count == 1 && members[0] == 0 ? 1 : 0;
    }

    @Override
    public List<Breach> breaches(int[] colors, int k) {
        int own = block(colors[members()[0]]);
        boolean hasOne = Arrays.stream(members()).skip(1).anyMatch(v -> block(colors[v]) == own);
        return hasOne ? List.of() : List.of(new Breach(own, members(), 1));
    }

    @Override
    public Tracker newTracker(int k) {
        Tracker tracker = new Tracker.Growing() {
            private final int[] blocks = new int[members().length];

            @Override
            public boolean add(int member, int color) {
                return set(member, block(color));
            }

            @Override
            public void remove(int member, int color) {
                set(member, UNCOLORED);
            }

            @Override
            public long breachChange(int member, int from, int to) {
                blocks[member] = block(to);
                boolean hasOne = mayHaveOne();
                blocks[member] = block(from);
                return (hasOne ? 0 : 1) - breaches();
            }

            @Override
            public int stepsToAsk(int member) {
                return 1 + blocks.length / 4;
            }

            private boolean set(int member, int block) {
                blocks[member] = block;
                boolean mayHaveOne = mayHaveOne();
                count((mayHaveOne ? 0 : 1) - breaches());
                return mayHaveOne;
            }

            private boolean mayHaveOne() {
                boolean mayHaveOne = blocks[0] == UNCOLORED;
                for (int i = 1; i < blocks.length; i++) {
                    mayHaveOne |= blocks[i] == blocks[0] || blocks[i] == UNCOLORED;
                }
                return mayHaveOne;
            }

            @Override
            protected void reset() {
                Arrays.fill(blocks, UNCOLORED);
            }
        };
        tracker.clear();
        return tracker;
    }

    @Override
    public void writeTo(DataOutput out) throws IOException {
        write(out, "friend");
    }
}
