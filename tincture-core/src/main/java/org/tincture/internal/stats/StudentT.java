package org.tincture.internal.stats;

import org.tincture.internal.math.Maths;

/** Student's t distribution, in strict arithmetic so that intervals are the same on every JDK. */
public final class StudentT {
    /** More degrees of freedom count as this many, which widens a 95% interval by about one part in 10,000. */
    private static final int MOST_DEGREES = 10_000;

    private static final int BISECTIONS = 60;

    private StudentT() {}

    /** The t for which |T| ≤ t has the given probability. */
    public static double criticalValue(double probability, long degreesOfFreedom) {
        int degrees = (int) Math.min(degreesOfFreedom, MOST_DEGREES);
        double low = 0;
        double high = Math.PI / 2;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (centralMass(middle, degrees) < probability) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.sqrt(degrees) * Maths.tan(high);
    }

    /**
     * The probability that |T| ≤ √degrees · tan(angle). In terms of the angle the density is a power of the cosine,
     * and integrating that by parts lowers the power by two at a time.
     */
    private static double centralMass(double angle, int degrees) {
        double sine = Maths.sin(angle);
        double cosine = Maths.cos(angle);
        boolean odd = degrees % 2 == 1;
        double term = odd ? cosine : 1;
        double series = 0;
        for (int power = degrees % 2; power < degrees; power += 2) {
            series += term;
            term *= cosine * cosine * (power + 1) / (power + 2);
        }
        return odd ? (angle + sine * series) * 2 / Math.PI : sine * series;
    }
}
