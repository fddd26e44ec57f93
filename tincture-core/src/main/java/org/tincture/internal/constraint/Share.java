package org.tincture.internal.constraint;

import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The members of each block have a value in common. A block whose members have none is a breach. */
public final class Share extends OnBlocks implements Separable {
    private final int[][] values;
    private final int valueCount;
    private final int[] roles;

    /** The values of each member are numbers from 0, ascending, and it has at least one. */
    public Share(String rule, int[] members, int[][] values, int @Nullable [] blockOf) {
        super(rule, members, blockOf);
        this.values = values;
        valueCount = Arrays.stream(values).flatMapToInt(Arrays::stream).max().orElse(0) + 1;
        Map<String, Integer> firstWith = new LinkedHashMap<>();
        roles = new int[members.length];
        Arrays.setAll(roles, member -> firstWith.computeIfAbsent(Arrays.toString(values[member]), any -> member));
    }

    @Override
    public Share renumbered(IntUnaryOperator number) {
        return new Share(rule(), mapped(number), values, blockOf());
    }

    @Override
    public long role(int member) {
        return roles[member];
    }

    @Override
    public long breachesIn(int block, int[] members, int count) {
        if (count == 0) {
            return 0;
        }
        for (int value : values[members[0]]) {
            int holders = 1;
            while (holders < count && Arrays.binarySearch(values[members[holders]], value) >= 0) {
                holders++;
            }
            if (holders == count) {
                return 0;
            }
        }
        return 1;
    }

    @Override
    public List<Breach> breaches(int[] colors, int k) {
        return byBlock(colors).entrySet().stream()
                .filter(block -> breachesIn(
                                block.getKey(),
                                block.getValue().toArray(),
                                block.getValue().size())
                        > 0)
                .map(block -> new Breach(block.getKey(), verticesOf(block.getValue()), 1))
                .toList();
    }

    @Override
    public Tracker newTracker(int k) {
        return new Holders(blocks(k));
    }

    @Override
    public void writeTo(DataOutput out) throws IOException {
        write(out, "share " + Arrays.deepToString(values));
    }

    /** A block's excess is its members that lack its commonest value, which shows a search the way. */
    private final class Holders extends Tracker {
        private final int[] sizes;

        /** By block and value, the members that have it; empty until the block is used. */
        private final int[][] holders;

        /** By block, the holders of its commonest value. */
        private final int[] most;

        Holders(int blocks) {
            sizes = new int[blocks];
            most = new int[blocks];
            holders = new int[blocks][];
            Arrays.fill(holders, new int[0]);
        }

        @Override
        public boolean add(int member, int color) {
            int block = block(color);
            if (holders[block].length == 0) {
                holders[block] = new int[valueCount];
            }
            int largest = most[block];
            for (int value : values[member]) {
                largest = Math.max(largest, ++holders[block][value]);
            }
            set(block, sizes[block] + 1, largest);
            return largest == sizes[block];
        }

        @Override
        public void remove(int member, int color) {
            int block = block(color);
            for (int value : values[member]) {
                holders[block][value]--;
            }
            int largest = most[block] - 1;
            for (int value = 0; most[block] < sizes[block] && value < valueCount; value++) {
                largest = Math.max(largest, holders[block][value]);
            }
            set(block, sizes[block] - 1, largest);
        }

        @Override
        public long certainBreaches() {
            return breaches();
        }

        @Override
        public int steps(int member) {
            return 1 + (values[member].length + valueCount) / 8;
        }

        private void set(int block, int size, int largest) {
            int before = sizes[block] - most[block];
            count(Math.min(1, size - largest) - Math.min(1, before), size - largest - before);
            sizes[block] = size;
            most[block] = largest;
        }

        @Override
        protected void reset() {
            for (int block = 0; block < sizes.length; block++) {
                if (sizes[block] > 0) {
                    Arrays.fill(holders[block], 0);
                }
                sizes[block] = 0;
                most[block] = 0;
            }
        }
    }
}
