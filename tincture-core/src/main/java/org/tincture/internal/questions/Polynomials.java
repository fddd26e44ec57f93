package org.tincture.internal.questions;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tincture.internal.decompose.Decomposition;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.elimination.JoinedCounter;
import org.tincture.internal.method.elimination.TableCounter;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.HeapTooSmallException;
import org.tincture.internal.run.Meter;
import org.tincture.internal.run.OverBudgetException;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.schedule.Race;
import org.tincture.internal.schedule.Slices;
import org.tincture.internal.schedule.Stalled;
import org.tincture.internal.schedule.WorkBudget;

/**
 * Chromatic polynomials, as coefficients from the constant term up.
 *
 * <p>The coefficients of a graph with m edges are at most 2^m in size. So its count at one huge k, a power of two, has
 * them as its digits, and the ordinary counters do all the work.
 */
public final class Polynomials {
    private static final int UNBOUNDED_COLORS = Integer.MAX_VALUE;

    /** For the binomials and the products, beyond the budget. */
    private static final long MOST_ARITHMETIC = 20 * Task.SECOND;

    private Polynomials() {}

    /**
     * The context hears of progress in vertices.
     *
     * @throws OverBudgetException if the graph is too wide or too large for the budget
     * @throws HeapTooSmallException if the heap is too small for what the budget allows
     */
    public static List<BigInteger> chromatic(Adjacency graph, WorkBudget budget, RunContext context) {
        return HeapTooSmallException.guard(() -> compute(Instance.free(graph, UNBOUNDED_COLORS), budget, context));
    }

    private static List<BigInteger> compute(Instance instance, WorkBudget budget, RunContext context) {
        Decomposition parts = Decomposition.forCounting(instance, context);
        long mostWork = (long) Math.min(MOST_ARITHMETIC + budget.base(), (double) Long.MAX_VALUE);
        Meter meter = new Meter(mostWork, TableCounter.MOST_BYTES).polling(context);
        List<BigInteger[]> factors = new ArrayList<>();
        parts.openColors().forEach((open, vertices) -> factors.add(binomial(UNBOUNDED_COLORS - open, vertices, meter)));
        int done = 0;
        int total = parts.kept().length;
        for (Decomposition.Component component : parts.components()) {
            int size = component.vertices().length;
            factors.add(ofComponent(component.instance(), budget, context.part(done, size, total)));
            done += size;
        }
        BigInteger[] product = {BigInteger.ONE};
        for (BigInteger[] factor : factors) {
            product = times(product, factor, meter);
        }
        return List.of(product);
    }

    private static BigInteger[] ofComponent(Instance component, WorkBudget budget, RunContext context) {
        int digitBytes = component.graph().edgeCount() / Byte.SIZE + 2;
        if (8L * digitBytes * component.size() > TableCounter.MOST_BYTES) {
            throw OverBudgetException.digits(); // which also keeps the count within BigInteger's range
        }
        byte[] count = countWithPowerOfTwo(component, digitBytes * Byte.SIZE, budget, context)
                .toByteArray();
        byte[] digits = new byte[digitBytes * (component.size() + 1)];
        System.arraycopy(count, 0, digits, digits.length - count.length, count.length);
        // Each digit is read as signed, and a negative one has borrowed from the next.
        BigInteger[] coefficients = new BigInteger[component.size() + 1];
        BigInteger borrowed = BigInteger.ZERO;
        for (int power = 0; power < coefficients.length; power++) {
            int start = digits.length - (power + 1) * digitBytes;
            BigInteger digit = new BigInteger(Arrays.copyOfRange(digits, start, start + digitBytes));
            coefficients[power] = digit.add(borrowed);
            borrowed = digit.signum() < 0 ? BigInteger.ONE : BigInteger.ZERO;
        }
        return coefficients;
    }

    /** The two kinds of table race, and the better forecast gets most of the work. */
    private static BigInteger countWithPowerOfTwo(Instance component, int bits, WorkBudget budget, RunContext context) {
        Race<BigInteger> race = new Race<>(Slices.USUAL);
        race.enter(
                "colors", TableCounter.countWithPowerOfTwo(component, bits, new Meter(TableCounter.MOST_BYTES)), false);
        if (JoinedCounter.suits(component)) {
            BigInteger colors = BigInteger.ONE.shiftLeft(bits);
            race.enter("blocks", JoinedCounter.count(component, colors, new Meter(TableCounter.MOST_BYTES)), false);
        }
        try {
            return race.run(budget, context).value();
        } catch (Stalled stalled) {
            throw stalled.timedOut()
                    ? new TimeUp()
                    : new OverBudgetException(
                            stalled.attempts().get(0).account().text());
        }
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
