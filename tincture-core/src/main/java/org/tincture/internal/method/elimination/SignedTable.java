package org.tincture.internal.method.elimination;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.tincture.internal.run.Meter;
import org.tincture.internal.util.PackedRows;

/**
 * A signed number for each partition of some vertices into joined blocks. A vertex's label is the position of the first
 * vertex of its block.
 */
final class SignedTable {
    private static final long BYTES_PER_NUMBER = 64;

    private final PackedRows partitions;
    private final List<BigInteger> values = new ArrayList<>(2);
    private final long[] key;
    private final Meter meter;
    private long bytes;

    SignedTable(int width, Meter meter) {
        this.meter = meter;
        partitions = new PackedRows(width, Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, width - 1)));
        key = new long[1 + width / 8];
    }

    int size() {
        return values.size();
    }

    BigInteger value(int entry) {
        return values.get(entry);
    }

    void readLabels(int entry, long[] labels) {
        partitions.unpack(entry, labels);
    }

    void add(long[] labels, BigInteger term) {
        meter.spendTerms(1);
        partitions.pack(labels, key);
        int entry = partitions.add(key);
        if (entry < values.size()) {
            values.set(entry, meter.add(values.get(entry), term));
        } else {
            long needed = partitions.bytesPerEntry() + BYTES_PER_NUMBER + term.bitLength() / Byte.SIZE;
            meter.hold(needed);
            bytes += needed;
            values.add(term);
        }
    }

    /** Returns the number of the only entry, and leaves 1 in its place. */
    BigInteger takeFactor() {
        return values.set(0, BigInteger.ONE);
    }

    void release() {
        meter.release(bytes);
    }
}
