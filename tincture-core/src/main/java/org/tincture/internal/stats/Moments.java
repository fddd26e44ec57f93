package org.tincture.internal.stats;

/** Plain sums, in a fixed order: a stream's sum may round otherwise on another JDK. */
public final class Moments {
    private Moments() {}

    public static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }

    public static double variance(double[] values) {
        double mean = mean(values);
        double sum = 0;
        for (double value : values) {
            sum += (value - mean) * (value - mean);
        }
        return sum / (values.length - 1);
    }
}
