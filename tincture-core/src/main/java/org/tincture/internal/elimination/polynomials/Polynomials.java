package org.tincture.internal.elimination.polynomials;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tincture.internal.budget.HeapTooSmallException;
import org.tincture.internal.budget.Meter;
import org.tincture.internal.budget.OverBudgetException;
import org.tincture.internal.elimination.counting.TableCounter;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.Tasks;
import org.tincture.internal.peeling.Core;
import org.tincture.internal.peeling.Peeling;
import org.tincture.internal.run.Watch;

/**
 * Chromatic polynomials, as coefficients from the constant term up.
 *
 * <p>The coefficients of a graph with m edges are at most 2^m in size. So its count at one huge k, a power of two, has
 * them as its digits, and the ordinary counter does all the work.
 */
public final class Polynomials {
    private static final int UNBOUNDED_COLORS = Integer.MAX_VALUE;

    private Polynomials() {}

    /**
     * The watch hears how many vertices are eliminated.
     *
     * @throws OverBudgetException if the graph is too wide or too large for the budget
     * @throws HeapTooSmallException if the heap is too small for what the budget allows
     */
    public static List<BigInteger> chromatic(Adjacency graph, long mostWork, Watch watch) {
        return HeapTooSmallException.guard(() -> compute(Instance.free(graph, UNBOUNDED_COLORS), mostWork, watch));
    }

    private static List<BigInteger> compute(Instance instance, long mostWork, Watch watch) {
        Peeling peeling = new Peeling(instance, watch);
        Core core = new Core(instance, peeling.core());
        Meter meter = new Meter(mostWork, TableCounter.MOST_BYTES).polling(watch);
        meter.expectVertices(core.size());
        List<BigInteger[]> factors = new ArrayList<>();
        peeling.forEachPower((open, vertices) -> factors.add(binomial(UNBOUNDED_COLORS - open, vertices, meter)));
        for (int[] vertices : core.components()) {
            factors.add(ofComponent(core.induced(vertices), mostWork, meter, watch));
        }
        BigInteger[] product = {BigInteger.ONE};
        for (BigInteger[] factor : factors) {
            product = times(product, factor, meter);
        }
        return List.of(product);
    }

    private static BigInteger[] ofComponent(Instance component, long mostWork, Meter meter, Watch watch) {
        int digitBytes = component.graph().edgeCount() / Byte.SIZE + 2;
        long bytesBefore = meter.bytesLeft();
        meter.hold(8L * digitBytes * component.size()); // which also keeps the count within BigInteger's range
        Task<BigInteger> task = TableCounter.countWithPowerOfTwo(component, digitBytes * Byte.SIZE, meter);
        Report<BigInteger> report = Tasks.finish(task, mostWork - meter.spent(), watch);
        if (report.result() == null) {
            throw new OverBudgetException(report.account().get());
        }
        byte[] count = report.result().toByteArray();
        meter.releaseTo(bytesBefore);
        byte[] digits = new byte[digitBytes * (component.size() + 1)];
        System.arraycopy(count, 0, digits, digits.length - count.length, count.length);
        // Each digit is read as signed, and a negative one has borrowed from the next.
        BigInteger[] coefficients = new BigInteger[component.size() + 1];
        BigInteger borrowed = BigInteger.ZERO;
        for (int power = 0; power < coefficients.length; power++) {
            BigInteger digit = new BigInteger(digits, digits.length - (power + 1) * digitBytes, digitBytes);
            coefficients[power] = digit.add(borrowed);
            borrowed = digit.signum() < 0 ? BigInteger.ONE : BigInteger.ZERO;
        }
        return coefficients;
    }

    /** (k − root)^exponent. */
    private static BigInteger[] binomial(int root, int exponent, Meter meter) {
        BigInteger[] coefficients = new BigInteger[exponent + 1];
        coefficients[exponent] = BigInteger.ONE;
        for (int power = exponent; power > 0; power--) {
            BigInteger scaled = meter.multiply(coefficients[power], BigInteger.valueOf(-(long) root * power));
            coefficients[power - 1] = scaled.divide(BigInteger.valueOf(exponent - power + 1L));
            meter.hold(2L * scaled.bitLength() / Byte.SIZE); // here, and again in the product
        }
        return coefficients;
    }

    private static BigInteger[] times(BigInteger[] left, BigInteger[] right, Meter meter) {
        BigInteger[] product = new BigInteger[left.length + right.length - 1];
        Arrays.fill(product, BigInteger.ZERO);
        for (int i = 0; i < left.length; i++) {
            for (int j = 0; left[i].signum() != 0 && j < right.length; j++) {
                product[i + j] = meter.add(product[i + j], meter.multiply(left[i], right[j]));
            }
        }
        return product;
    }
}
