package org.tincture.internal.constraint;

import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** No two members are in one block. A breach is a pair of them that are, where a {@link Quota} would count members. */
public final class Apart extends OnBlocks implements Separable {
    public Apart(String rule, int[] members, int @Nullable [] blockOf) {
        super(rule, members, blockOf);
    }

    @Override
    public Apart renumbered(IntUnaryOperator number) {
        return new Apart(rule(), mapped(number), blockOf());
    }

    @Override
    public long role(int member) {
        return 0;
    }

    @Override
    public long breachesIn(int block, int[] members, int count) {
        return pairs(count);
    }

    /** The pairs are fewest where the blocks are as even as they can be. */
    @Override
    public long fewestBreaches(int k) {
        int each = members().length / blocks(k);
        int larger = members().length % blocks(k);
        return larger * pairs(each + 1) + (blocks(k) - larger) * pairs(each);
    }

    @Override
    public List<Breach> breaches(int[] colors, int k) {
        return byBlock(colors).entrySet().stream()
                .filter(block -> block.getValue().size() > 1)
                .map(block -> new Breach(
                        block.getKey(),
                        verticesOf(block.getValue()),
                        pairs(block.getValue().size())))
                .toList();
    }

    @Override
    public Tracker newTracker(int k) {
        return new Tracker.Growing() {
            private final int[] sizes = new int[blocks(k)];

            @Override
            public boolean add(int member, int color) {
                count(sizes[block(color)]++);
                return breaches() == 0;
            }

            @Override
            public void remove(int member, int color) {
                count(1L - sizes[block(color)]--);
            }

            @Override
            public long breachChange(int member, int from, int to) {
                return block(from) == block(to) ? 0 : sizes[block(to)] + 1L - sizes[block(from)];
            }

            @Override
            protected void reset() {
                Arrays.fill(sizes, 0);
            }
        };
    }

    @Override
    public void writeTo(DataOutput out) throws IOException {
        write(out, "apart");
    }

    private static long pairs(long members) {
        return members * (members - 1) / 2;
    }
}
