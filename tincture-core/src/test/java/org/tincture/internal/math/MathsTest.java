package org.tincture.internal.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MathsTest {
    private static final int POINTS = 40_000;
    private static final double[] SPECIAL = {
        0, -0.0, 1, -1, -2, Double.MIN_VALUE, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY
    };

    /** The checksum is of the bits at all points, so it holds every platform and release to the same values. */
    record Function(String name, DoubleUnaryOperator own, DoubleUnaryOperator strict, double largest, int checksum) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Function> functions() {
        return Stream.of(
                new Function("log", Maths::log, StrictMath::log, Double.MAX_VALUE, -802398975),
                new Function("log1p", Maths::log1p, StrictMath::log1p, Double.MAX_VALUE, 227409959),
                new Function("exp", Maths::exp, StrictMath::exp, 800, -1901220767),
                new Function("expm1", Maths::expm1, StrictMath::expm1, 800, -1580355242),
                new Function("sin", Maths::sin, StrictMath::sin, 1e6, 1735371037),
                new Function("cos", Maths::cos, StrictMath::cos, 1e6, 2110460861),
                new Function("tan", Maths::tan, StrictMath::tan, 1e6, -149461336),
                new Function(
                        "hypot", x -> Maths.hypot(x, 0.7 * x), x -> StrictMath.hypot(x, 0.7 * x), 1e308, -1910541140),
                new Function("atan2 by y", y -> Maths.atan2(y, 1.5), y -> StrictMath.atan2(y, 1.5), 1e300, -706753779),
                new Function(
                        "atan2 by x", x -> Maths.atan2(-1.5, x), x -> StrictMath.atan2(-1.5, x), 1e300, 579728731));
    }

    @ParameterizedTest
    @MethodSource("functions")
    void isCloseToTheJdksAndAlwaysTheSame(Function function) {
        double[] points = DoubleStream.concat(points(function.largest()), Arrays.stream(SPECIAL))
                .toArray();
        double worst = Arrays.stream(points)
                .map(x ->
                        ulps(function.own().applyAsDouble(x), function.strict().applyAsDouble(x)))
                .max()
                .orElseThrow();

        assertThat(worst).isLessThanOrEqualTo(4);
        assertThat(Arrays.hashCode(Arrays.stream(points).map(function.own()).toArray()))
                .as("checksum")
                .isEqualTo(function.checksum());
    }

    @Test
    void powersAreWithinTheirBoundAndWholeOnesAreExact() {
        Random random = new Random(2);
        for (int i = 0; i < POINTS; i++) {
            double x = 20 * random.nextDouble();
            double y = i % 2 == 0 ? random.nextInt(129) - 64 : 30 * random.nextGaussian();
            assertThat(ulps(Maths.pow(x, y), StrictMath.pow(x, y)))
                    .isLessThan(4 + Math.abs(y) + 2 * Math.abs(y * Math.log(x)));
        }
        assertThat(new double[] {Maths.pow(10, 22), Maths.pow(-2, -3), Maths.pow(0, 0.5), Maths.pow(0, 0)})
                .containsExactly(1e22, -0.125, 0, 1);
    }

    @Test
    void roundingIsExactlyTheJdks() {
        DoubleStream.concat(points(1e300), DoubleStream.of(0.5, -0.5, 2.5, -2.5, Math.nextDown(0.5), 0x1p52 + 1, 0))
                .forEach(x -> {
                    assertThat(Maths.round(x)).isEqualTo(Math.round(x));
                    assertThat(Maths.ulp(x)).isEqualTo(Math.ulp(x));
                });
        Random random = new Random(3);
        for (int shift = 0; shift < 2200; shift++) {
            BigInteger tie =
                    new BigInteger(53, random).setBit(52).shiftLeft(1).setBit(0).shiftLeft(shift);
            for (BigInteger n :
                    new BigInteger[] {tie, tie.add(BigInteger.ONE), tie.negate(), new BigInteger(shift, random)}) {
                assertThat(Maths.toDouble(n)).isEqualTo(n.doubleValue());
            }
        }
    }

    /** Numbers of every size and sign, with as many again of ordinary size, and near 1. */
    private static DoubleStream points(double largest) {
        Random random = new Random(1);
        return DoubleStream.generate(() -> switch (random.nextInt(4)) {
                    case 0 -> Double.longBitsToDouble(random.nextLong());
                    case 1 -> 1 + Math.scalb(random.nextDouble() - 0.5, -random.nextInt(50));
                    default -> Math.scalb(random.nextDouble() - 0.5, random.nextInt(24) - 2);
                })
                .filter(x -> Math.abs(x) <= largest)
                .limit(POINTS);
    }

    private static double ulps(double own, double strict) {
        return Double.compare(own, strict) == 0
                ? 0
                : strict == 0 ? Double.POSITIVE_INFINITY : Math.abs(own - strict) / Math.ulp(strict);
    }
}
