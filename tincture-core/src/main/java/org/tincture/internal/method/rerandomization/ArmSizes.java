package org.tincture.internal.method.rerandomization;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.math.Maths;
import org.tincture.internal.util.BigDraws;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.Factors;

/**
 * Draws how many of a stratum's vertices each color takes, in proportion to the assignments with those sizes. Immutable.
 *
 * <p>Their number is a multinomial. Times a constant that is the product, over the colors, of high! / size!, which is small
 * where the bounds are narrow.
 */
final class ArmSizes {
    private static final int MOST_CHOICES = 20_000;
    private static final int WIDEST = 200;

    /** The logarithm of the number of assignments. */
    final double lnAssignments;

    private final int size;

    /** By color less one: the fewest vertices that the colors before it can leave, and the choice for each number from there. */
    private final int[] leastLeft;

    private final Choice[][] choices;

    /** The sizes from {@code least} on, with the running sums of their weights, and those as ints if they fit. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Choice(int least, BigInteger[] sums, int @Nullable [] small) {
        static Choice of(int least, BigInteger[] sums) {
            BigInteger common = Arrays.stream(sums).reduce(BigInteger.ZERO, BigInteger::gcd);
            Arrays.setAll(sums, i -> sums[i].divide(common));
            boolean fits = sums[sums.length - 1].bitLength() < Integer.SIZE;
            return new Choice(
                    least,
                    sums,
                    fits ? Arrays.stream(sums).mapToInt(BigInteger::intValue).toArray() : null);
        }

        int draw(Draws draws) {
            if (sums.length == 1) {
                return least;
            }
            int found = small != null
                    ? Arrays.binarySearch(small, draws.below(small[small.length - 1]))
                    : Arrays.binarySearch(sums, BigDraws.below(sums[sums.length - 1], draws));
            return least + (found < 0 ? ~found : found + 1);
        }
    }

    private ArmSizes(int size, int[] lows, int[] highs, int[] leastLeft, int[] mostLeft) {
        this.size = size;
        this.leastLeft = leastLeft;
        choices = new Choice[lows.length][];
        BigInteger[] later = {BigInteger.ONE};
        double ln = lnFactorial(size);
        for (int color = lows.length - 1; color >= 0; color--) {
            BigInteger[] ways = new BigInteger[mostLeft[color] - leastLeft[color] + 1];
            choices[color] = new Choice[ways.length];
            for (int i = 0; i < ways.length; i++) {
                int left = leastLeft[color] + i;
                int least = Math.max(lows[color], left - mostLeft[color + 1]);
                BigInteger[] sums = new BigInteger[Math.min(highs[color], left - leastLeft[color + 1]) - least + 1];
                ways[i] = BigInteger.ZERO;
                for (int taken = least; taken < least + sums.length; taken++) {
                    ways[i] = ways[i].add(
                            Factors.between(taken, highs[color]).multiply(later[left - taken - leastLeft[color + 1]]));
                    sums[taken - least] = ways[i];
                }
                choices[color][i] = Choice.of(least, sums);
            }
            later = ways;
            ln -= lnFactorial(highs[color]);
        }
        lnAssignments = ln + Factors.ln(later[0]);
    }

    /** With bounds for each color less one. Null if no sizes keep them, or they are too wide for a small table. */
    static @Nullable ArmSizes of(int size, long[] givenLows, long[] givenHighs) {
        int k = givenLows.length;
        long allLows = Arrays.stream(givenLows).map(low -> Math.max(0, low)).sum();
        long allHighs =
                Arrays.stream(givenHighs).map(high -> Math.min(size, high)).sum();
        int[] lows = new int[k];
        int[] highs = new int[k];
        for (int color = 0; color < k; color++) {
            long low = Math.max(0, givenLows[color]);
            long high = Math.min(size, givenHighs[color]);
            if (low > high || allLows > size || allHighs < size) {
                return null;
            }
            lows[color] = (int) Math.max(low, size - (allHighs - high));
            highs[color] = (int) Math.min(high, size - (allLows - low));
        }
        int[] leastLeft = new int[k + 1];
        int[] mostLeft = new int[k + 1];
        long count = 0;
        for (int color = 0; color < k; color++) {
            leastLeft[color] = Math.max(sum(lows, color, k), size - sum(highs, 0, color));
            mostLeft[color] = Math.min(sum(highs, color, k), size - sum(lows, 0, color));
            count += (mostLeft[color] - leastLeft[color] + 1L) * (color == k - 1 ? 1 : highs[color] - lows[color] + 1);
            if (count > MOST_CHOICES || highs[color] - lows[color] > WIDEST) {
                return null;
            }
        }
        return new ArmSizes(size, lows, highs, leastLeft, mostLeft);
    }

    /** Writes the size of each color less one into an array, from this place on. */
    void draw(int[] sizes, int first, Draws draws) {
        int left = size;
        for (int color = 0; color < choices.length; color++) {
            sizes[first + color] = choices[color][left - leastLeft[color]].draw(draws);
            left -= sizes[first + color];
        }
    }

    private static int sum(int[] numbers, int from, int to) {
        return Arrays.stream(numbers, from, to).sum();
    }

    private static double lnFactorial(int number) {
        double ln = 0;
        for (int factor = 2; factor <= number; factor++) {
            ln += Maths.log(factor);
        }
        return ln;
    }
}
