package org.tincture.internal.constraint;

import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.util.Bytes;

/** A vertex has one of some colors. Any other is a breach. Nothing writes to the array. */
@SuppressWarnings("ArrayRecordComponent")
public record Pin(String rule, int vertex, int[] allowed) implements Separable {
    @Override
    public int[] members() {
        return new int[] {vertex};
    }

    @Override
    public Pin renumbered(IntUnaryOperator number) {
        return new Pin(rule, number.applyAsInt(vertex), allowed);
    }

    @Override
    public boolean isUniform() {
        return false;
    }

    @Override
    public List<int[]> colorSets(int k) {
        return List.of(allowed);
    }

    @Override
    public boolean allowsEmptyBlocks() {
        return true;
    }

    @Override
    public int @Nullable [] blockOf() {
        return null;
    }

    @Override
    public long role(int member) {
        return 0;
    }

    @Override
    public long breachesIn(int block, int[] members, int count) {
        return allows(block + 1) ? 0 : count;
    }

    @Override
    public List<Breach> breaches(int[] colors, int k) {
        return allows(colors[vertex]) ? List.of() : List.of(new Breach(colors[vertex] - 1, members(), 1));
    }

    @Override
    public Tracker newTracker(int k) {
        return new Tracker.Growing() {
            @Override
            public boolean add(int member, int color) {
                count(allows(color) ? 0 : 1);
                return breaches() == 0;
            }

            @Override
            public void remove(int member, int color) {
                count(-breaches());
            }

            @Override
            public long breachChange(int member, int from, int to) {
                return (allows(to) ? 0 : 1) - breaches();
            }

            @Override
            protected void reset() {}
        };
    }

    @Override
    public void writeTo(DataOutput out) throws IOException {
        Bytes.writeText(out, "pin " + vertex + " " + Arrays.toString(allowed));
    }

    private boolean allows(int color) {
        for (int each : allowed) {
            if (each == color) {
                return true;
            }
        }
        return false;
    }
}
