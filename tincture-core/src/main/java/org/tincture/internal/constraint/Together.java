package org.tincture.internal.constraint;

import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** All members are in one block. A breach is a pair of them in two. */
public final class Together extends OnBlocks implements Separable {
    public Together(String rule, int[] members, int @Nullable [] blockOf) {
        super(rule, members, blockOf);
    }

    @Override
    public Together renumbered(IntUnaryOperator number) {
        return new Together(rule(), mapped(number), blockOf());
    }

    @Override
    public long role(int member) {
        return member;
    }

    /** A pair is a breach of the block of its later member. */
    @Override
    public long breachesIn(int block, int[] members, int count) {
        long withEarlier = 0;
        for (int i = 0; i < count; i++) {
            withEarlier += members[i] - i;
        }
        return withEarlier;
    }

    /** Each entry names a member and the first before it in another block, and counts all those. */
    @Override
    public List<Breach> breaches(int[] colors, int k) {
        int[] members = members();
        List<Breach> breaches = new ArrayList<>();
        Map<Integer, Integer> seen = new LinkedHashMap<>();
        int firstElsewhere = -1;
        for (int i = 0; i < members.length; i++) {
            int block = block(colors[members[i]]);
            int parted = i + 1 - seen.merge(block, 1, Integer::sum);
            boolean isWithFirst = block == block(colors[members[0]]);
            firstElsewhere = firstElsewhere < 0 && !isWithFirst ? i : firstElsewhere;
            if (parted > 0) {
                breaches.add(
                        new Breach(block, new int[] {members[isWithFirst ? firstElsewhere : 0], members[i]}, parted));
            }
        }
        return breaches;
    }

    /** They say all that it does: to be in one block, two members must add the same to each. */
    @Override
    public List<Quota> impliedQuotas() {
        long[] zero = {0};
        return Arrays.stream(members())
                .skip(1)
                .mapToObj(
                        v -> new Quota(rule(), new int[] {members()[0], v}, new long[] {1, -1}, blockOf(), zero, zero))
                .toList();
    }

    @Override
    public Tracker newTracker(int k) {
        return new Tracker.Growing() {
            private final int[] sizes = new int[blocks(k)];
            private int colored;

            @Override
            public boolean add(int member, int color) {
                count(colored++ - sizes[block(color)]++);
                return breaches() == 0;
            }

            @Override
            public void remove(int member, int color) {
                count(--sizes[block(color)] - --colored);
            }

            @Override
            public long breachChange(int member, int from, int to) {
                return block(from) == block(to) ? 0 : sizes[block(from)] - 1L - sizes[block(to)];
            }

            @Override
            protected void reset() {
                Arrays.fill(sizes, 0);
                colored = 0;
            }
        };
    }

    @Override
    public void writeTo(DataOutput out) throws IOException {
        write(out, "together");
    }
}
