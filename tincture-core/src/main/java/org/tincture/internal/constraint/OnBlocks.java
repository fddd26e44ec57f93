package org.tincture.internal.constraint;

import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.util.Bytes;
import org.tincture.internal.util.IntList;

/** What the constraints share that ask only which members are in one block, and not which block that is. */
public abstract class OnBlocks implements Constraint {
    private final String rule;
    private final int[] members;
    private final int @Nullable [] blockOf;

    OnBlocks(String rule, int[] members, int @Nullable [] blockOf) {
        this.rule = rule;
        this.members = members;
        this.blockOf = blockOf;
    }

    @Override
    public final String rule() {
        return rule;
    }

    @Override
    public final int[] members() {
        return members;
    }

    /** The block of each color less one, from 0; null if each color is a block of its own. */
    public final int @Nullable [] blockOf() {
        return blockOf;
    }

    @Override
    public final boolean isUniform() {
        return blockOf == null;
    }

    @Override
    public final List<int[]> colorSets(int k) {
        List<int[]> sets = new ArrayList<>();
        for (int block = 0; blockOf != null && block < blocks(k); block++) {
            int own = block;
            sets.add(IntStream.rangeClosed(1, k).filter(c -> block(c) == own).toArray());
        }
        return sets;
    }

    @Override
    public final boolean allowsEmptyBlocks() {
        return true;
    }

    final int block(int color) {
        return blockOf == null ? color - 1 : blockOf[color - 1];
    }

    final int blocks(int k) {
        return blockOf == null ? k : Arrays.stream(blockOf).max().orElse(0) + 1;
    }

    final int[] mapped(IntUnaryOperator number) {
        return Arrays.stream(members).map(number).toArray();
    }

    /** For each block that has members, ascending, those members. */
    final Map<Integer, IntList> byBlock(int[] colors) {
        Map<Integer, IntList> blocks = new TreeMap<>();
        for (int member = 0; member < members.length; member++) {
            blocks.computeIfAbsent(block(colors[members[member]]), any -> new IntList())
                    .add(member);
        }
        return blocks;
    }

    final int[] verticesOf(IntList some) {
        return Arrays.stream(some.toArray()).map(member -> members[member]).toArray();
    }

    final void write(DataOutput out, String kind) throws IOException {
        for (String part : List.of(kind, Arrays.toString(members), Arrays.toString(blockOf))) {
            Bytes.writeText(out, part);
        }
    }
}
