package org.tincture.internal.util;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import org.tincture.internal.run.Meter;

/** A product of many big integers that multiplies factors of like size, since one by one would take quadratic time. */
public final class ProductTree {
    private final Deque<BigInteger> partials = new ArrayDeque<>(); // each over twice as long as the one above it
    private final Meter meter;

    public ProductTree(Meter meter) {
        this.meter = meter;
    }

    public void multiplyBy(BigInteger factor) {
        BigInteger partial = factor;
        while (!partials.isEmpty() && partials.getFirst().bitLength() <= 2L * partial.bitLength()) {
            partial = meter.multiply(partials.pop(), partial);
        }
        partials.push(partial);
    }

    /** The product so far, after which the tree is empty again. */
    public BigInteger take() {
        BigInteger product = BigInteger.ONE;
        while (!partials.isEmpty()) {
            product = meter.multiply(partials.pop(), product);
        }
        return product;
    }
}
