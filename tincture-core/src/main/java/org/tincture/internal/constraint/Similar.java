package org.tincture.internal.constraint;

import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.math.Maths;
import org.tincture.internal.util.IntList;

/**
 * The blocks are alike: their <em>score</em> is at most a bound. Each member has a vector, and the score is the sum over
 * the blocks of the squared length of their vectors' sum, over their size. A score past the bound is one breach.
 *
 * <p>All is in whole numbers, so that every platform accepts the same colorings. Each rounding goes down, and so a coloring
 * whose true score equals the bound is kept.
 */
public final class Similar extends OnBlocks {
    /** The bound that every coloring keeps. */
    public static final long UNBOUNDED = Long.MAX_VALUE;

    /** With few values or correlated covariates, the far tail is much heavier than the theory has it. */
    private static final double MOST_LOSS = 10;

    /** By member, in units of 2 to the power −(precision + shift). */
    private final long[][] vectors;

    private final int dimensions;

    /** The binary places that a sum keeps. With more, a score might not fit a long. */
    private final int precision;

    /** The further places of a vector, which are so many that the errors of a whole block stay below one unit of its sum. */
    private final int shift;

    private final long bound;

    private Similar(String rule, int[] members, int @Nullable [] blockOf, long[][] vectors, long bound) {
        super(rule, members, blockOf);
        this.vectors = vectors;
        this.bound = bound;
        dimensions = vectors.length == 0 ? 0 : vectors[0].length;
        precision = precision(members.length, dimensions);
        shift = bitLength(members.length);
    }

    /** The constraint without a bound. Each column has a number for each member, with mean 0 and a variance of at most 1. */
    public static Similar of(String rule, int[] members, int @Nullable [] blockOf, List<double[]> columns) {
        double scale = (double) (1L << (precision(members.length, columns.size()) + bitLength(members.length)));
        long[][] vectors = new long[members.length][columns.size()];
        for (int j = 0; j < columns.size(); j++) {
            for (int member = 0; member < members.length; member++) {
                vectors[member][j] = (long) Math.floor(columns.get(j)[member] * scale + 0.5);
            }
        }
        return new Similar(rule, members, blockOf, vectors, UNBOUNDED);
    }

    /** The first among these constraints, or null. */
    public static @Nullable Similar among(List<Constraint> constraints) {
        for (Constraint constraint : constraints) {
            if (constraint instanceof Similar similar) {
                return similar;
            }
        }
        return null;
    }

    /** The squares of a block's sums add up to less than members² × dimensions. */
    private static int precision(int members, int dimensions) {
        return (Long.SIZE - 2 - bitLength((long) members * members * Math.max(1, dimensions))) / 2;
    }

    private static int bitLength(long number) {
        return Long.SIZE - Long.numberOfLeadingZeros(number);
    }

    public Similar withBound(long newBound) {
        return new Similar(rule(), members(), blockOf(), vectors, newBound);
    }

    public long bound() {
        return bound;
    }

    public int dimensions() {
        return dimensions;
    }

    public long coordinate(int member, int dimension) {
        return vectors[member][dimension];
    }

    /** The square of one coordinate of a block's sum. A block's part of the score is the total of these, over its size. */
    public long square(long sum) {
        long length = Math.max(0, (Math.abs(sum) >> shift) - 1);
        return length * length;
    }

    public long score(int[] colors) {
        long score = 0;
        for (IntList block : byBlock(colors).values()) {
            long[] sums = new long[dimensions];
            for (int i = 0; i < block.size(); i++) {
                addTo(sums, block.get(i), 1);
            }
            score += part(sums, block.size());
        }
        return score;
    }

    /** The imbalance that a score stands for. */
    public BigDecimal imbalance(long score) {
        return BigDecimal.valueOf(score).divide(unit());
    }

    /** The largest score whose imbalance is at most this. */
    public long boundFor(BigDecimal imbalance) {
        return imbalance
                .multiply(unit())
                .toBigInteger()
                .min(BigInteger.valueOf(UNBOUNDED))
                .longValue();
    }

    /** The largest score that a coloring with k colors can have, if but for rounding it ties with one that has this score. */
    public long tiesUpTo(long score, int k) {
        // The root of a score is a norm, and each of a block's sums is less than 3 units short.
        int blocks = Math.min(blocks(k), members().length);
        double error = 3 * Math.sqrt((double) dimensions * blocks);
        return score + blocks + (long) Math.ceil(error * (2 * Math.sqrt((double) score + blocks) + error));
    }

    private BigDecimal unit() {
        return BigDecimal.valueOf(1L << (2 * precision));
    }

    /** Adds the vector of a member to a sum, or with the sign −1 takes it away. */
    public void addTo(long[] sums, int member, int sign) {
        long[] vector = vectors[member];
        for (int j = 0; j < sums.length; j++) {
            sums[j] += sign * vector[j];
        }
    }

    /** What a block of this size, with this sum, adds to the score. */
    public long part(long[] sums, int size) {
        long squares = 0;
        for (long sum : sums) {
            squares += square(sum);
        }
        return size == 0 ? 0 : squares / size;
    }

    @Override
    public Similar renumbered(IntUnaryOperator number) {
        return new Similar(rule(), mapped(number), blockOf(), vectors, bound);
    }

    @Override
    public List<Breach> breaches(int[] colors, int k) {
        return score(colors) <= bound ? List.of() : List.of(new Breach(0, new int[0], 1));
    }

    /** The score is about chi-squared, and this is the saddle-point form of its lower tail. */
    @Override
    public double expectedLoss(int k) {
        double freedom = dimensions * (Math.min(blocks(k), vectors.length) - 1.0);
        double ratio = (bound + 1.0) / (double) (1L << (2 * precision)) / freedom;
        return ratio > 0 && ratio < 1
                ? Math.min(
                        MOST_LOSS,
                        freedom / 2 * (ratio - 1 - Maths.log(ratio))
                                + Maths.log((1 - ratio) * Math.sqrt(Math.PI * freedom)))
                : 0;
    }

    @Override
    public Tracker newTracker(int k) {
        return new Sums(blocks(k));
    }

    @Override
    public void writeTo(DataOutput out) throws IOException {
        write(out, "similar " + bound + " " + Arrays.deepToString(vectors));
    }

    /** A member that is still to come may undo any imbalance, so it scores only whole colorings. */
    private final class Sums extends Tracker {
        private static final long CHANGED = -1;
        private static final int DIMENSIONS_PER_STEP = 8;

        private final long[][] sums;
        private final int[] sizes;
        private final long[] parts;
        private final IntList changed = new IntList();

        /** About how much a well chosen move takes from the root of the score. */
        private final double step;

        private int colored;
        private long score;

        Sums(int blocks) {
            sums = new long[blocks][];
            Arrays.fill(sums, new long[0]);
            sizes = new int[blocks];
            parts = new long[blocks];
            step = (double) (1L << precision) * Math.sqrt(Math.min(1, 2.0 * blocks / Math.max(1, vectors.length)));
        }

        @Override
        public boolean add(int member, int color) {
            change(block(color), member, 1);
            if (colored < vectors.length) {
                return true;
            }
            while (!changed.isEmpty()) {
                int block = changed.removeLast();
                parts[block] = part(sums[block], sizes[block]);
                score += parts[block];
            }
            if (score > bound) {
                count(1, 1 + (long) ((Math.sqrt((double) score) - Math.sqrt((double) bound)) / step));
            }
            return score <= bound;
        }

        @Override
        public void remove(int member, int color) {
            count(-breaches(), -excess());
            change(block(color), member, -1);
        }

        @Override
        public int steps(int member) {
            return 1 + dimensions / DIMENSIONS_PER_STEP;
        }

        private void change(int block, int member, int sign) {
            if (parts[block] != CHANGED) {
                score -= parts[block];
                parts[block] = CHANGED;
                changed.add(block);
                // There may be millions of colors, of which few are used.
                sums[block] = sums[block].length == dimensions ? sums[block] : new long[dimensions];
            }
            addTo(sums[block], member, sign);
            sizes[block] += sign;
            colored += sign;
        }

        @Override
        protected void reset() {
            for (long[] own : sums) {
                Arrays.fill(own, 0);
            }
            Arrays.fill(sizes, 0);
            Arrays.fill(parts, 0);
            changed.clear();
            colored = 0;
            score = 0;
        }
    }
}
