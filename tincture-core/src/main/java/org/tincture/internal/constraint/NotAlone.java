package org.tincture.internal.constraint;

import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** No block has exactly one of the members. Each that does is a breach. */
public final class NotAlone extends OnBlocks implements Separable {
    public NotAlone(String rule, int[] members, int @Nullable [] blockOf) {
        super(rule, members, blockOf);
    }

    @Override
    public NotAlone renumbered(IntUnaryOperator number) {
        return new NotAlone(rule(), mapped(number), blockOf());
    }

    @Override
    public long role(int member) {
        return 0;
    }

    @Override
    public long breachesIn(int block, int[] members, int count) {
        return count == 1 ? 1 : 0;
    }

    @Override
    public List<Breach> breaches(int[] colors, int k) {
        return byBlock(colors).entrySet().stream()
                .filter(block -> block.getValue().size() == 1)
                .map(block -> new Breach(block.getKey(), verticesOf(block.getValue()), 1))
                .toList();
    }

    @Override
    public Tracker newTracker(int k) {
        return new Tracker() {
            private final int[] sizes = new int[blocks(k)];
            private int colored;

            @Override
            public boolean add(int member, int color) {
                change(block(color), 1);
                return breaches() <= members().length - colored;
            }

            @Override
            public void remove(int member, int color) {
                change(block(color), -1);
            }

            @Override
            public long certainBreaches() {
                return Math.max(0, breaches() - (members().length - colored));
            }

            private void change(int block, int more) {
                count((sizes[block] + more == 1 ? 1 : 0) - (sizes[block] == 1 ? 1 : 0));
                sizes[block] += more;
                colored += more;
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
        write(out, "not alone");
    }
}
