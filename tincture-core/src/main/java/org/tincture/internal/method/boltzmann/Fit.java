package org.tincture.internal.method.boltzmann;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.tincture.internal.math.Maths;

/**
 * Fits a number θ to each row, so that hands h which come in Poisson numbers with the means ∏ θ^h / h! have the right totals on
 * average. That minimizes a convex function of ln θ, which Newton's method does. The fit decides how often a trial succeeds,
 * and has no bearing on any probability.
 */
final class Fit {
    /** The squared distance from the totals, in standard deviations, that is near enough. */
    private static final double NEAR = 0.01;

    private static final int MOST_STEPS = 80;
    private static final int MOST_HALVINGS = 40;
    private static final double LARGEST_LN = 500;

    /** The rows depend on each other, so the covariance gets this share of the number of colors on its diagonal. */
    private static final double RIDGE = 1e-9;

    /** The variance at which a normal density peaks at 1, as that of a count which is all but certain does. */
    private static final double LEAST_VARIANCE = 1 / (2 * Math.PI);

    private final int[][] hands;
    private final int[] totals;
    private final double[] lnFactorials;
    private final double ridge;
    private double[] lnTheta;
    private double[] means;
    private int steps;
    private boolean isNear;
    private long work;

    Fit(Kinds kinds, int[][] hands) {
        this.hands = hands;
        totals = kinds.totals();
        ridge = RIDGE * kinds.colors;
        lnFactorials = Arrays.stream(hands)
                .mapToDouble(hand ->
                        Arrays.stream(hand).mapToDouble(Fit::lnFactorial).reduce(0, Double::sum))
                .toArray();
        lnTheta = new double[totals.length];
        Arrays.setAll(lnTheta, row -> row < kinds.kindCount ? Maths.log((double) totals[row] / kinds.colors) : 0);
        means = meansAt(lnTheta);
        double[] excess = excess();
        for (int row = kinds.kindCount; row < totals.length; row++) {
            lnTheta[row] = -Maths.log1p(excess[row] / totals[row]);
        }
        means = meansAt(lnTheta);
    }

    static double lnFactorial(int n) {
        double sum = 0;
        for (int i = 2; i <= n; i++) {
            sum += Maths.log(i);
        }
        return sum;
    }

    /** Takes a step, and returns false if it is near the totals or will not get there. */
    boolean improve() {
        double[] excess = excess();
        double[] step = solve(cholesky(hand -> means[hand]), excess);
        double distance = dot(step, excess);
        isNear = distance < NEAR && Arrays.stream(lnTheta).allMatch(ln -> Math.abs(ln) < LARGEST_LN);
        if (isNear || ++steps > MOST_STEPS) {
            return false;
        }
        double now = objective(lnTheta, means);
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            double share = 1.0 / (1L << halvings);
            double[] next = new double[lnTheta.length];
            Arrays.setAll(next, row -> lnTheta[row] - share * step[row]);
            double[] nextMeans = meansAt(next);
            if (objective(next, nextMeans) < now - share * distance / 4) {
                lnTheta = next;
                means = nextMeans;
                return true;
            }
        }
        return false;
    }

    boolean isNear() {
        return isNear;
    }

    double lnTheta(int row) {
        return lnTheta[row];
    }

    double mean(int hand) {
        return means[hand];
    }

    /** By the normal approximation, the logarithm of the trials until the basis can make up the totals, and is accepted. */
    double lnTrials(Basis basis) {
        double[][] all = cholesky(hand -> means[hand] + (basis.has(hand) ? LEAST_VARIANCE : 0));
        double[][] own = cholesky(hand -> basis.has(hand) ? means[hand] + LEAST_VARIANCE : 0);
        double sum = 0;
        for (int row = 0; row < totals.length; row++) {
            sum += Maths.log(all[row][row] / own[row][row]);
        }
        return sum;
    }

    long work() {
        return work;
    }

    private double objective(double[] at, double[] meansThere) {
        double sum = 0;
        for (double mean : meansThere) {
            sum += mean;
        }
        return sum - dot(at, Arrays.stream(totals).asDoubleStream().toArray());
    }

    private double[] meansAt(double[] at) {
        double[] result = new double[hands.length];
        for (int hand = 0; hand < hands.length; hand++) {
            double ln = -lnFactorials[hand];
            for (int row = 0; row < at.length; row++) {
                ln += hands[hand][row] * at[row];
            }
            result[hand] = Maths.exp(ln);
        }
        work += hands.length * (20L + 2L * at.length);
        return result;
    }

    /** By row, how far the expected total is above the true one. */
    private double[] excess() {
        double[] excess = Arrays.stream(totals).mapToDouble(total -> -total).toArray();
        for (int hand = 0; hand < hands.length; hand++) {
            for (int row = 0; row < excess.length; row++) {
                excess[row] += means[hand] * hands[hand][row];
            }
        }
        return excess;
    }

    /** The lower Cholesky factor of the covariance of the totals, if the numbers of the hands have these variances. */
    private double[][] cholesky(IntToDoubleFunction variance) {
        int rows = totals.length;
        double[][] lower = new double[rows][rows];
        for (int hand = 0; hand < hands.length; hand++) {
            for (int i = 0; i < rows; i++) {
                double scaled = hands[hand][i] == 0 ? 0 : variance.applyAsDouble(hand) * hands[hand][i];
                for (int j = 0; scaled != 0 && j <= i; j++) {
                    lower[i][j] += scaled * hands[hand][j];
                }
            }
        }
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = lower[i][j];
                for (int m = 0; m < j; m++) {
                    rest -= lower[i][m] * lower[j][m];
                }
                lower[i][j] = j < i ? rest / lower[j][j] : Math.sqrt(Math.max(0, rest) + ridge);
            }
        }
        work += (long) rows * (8L * hands.length + (long) rows * rows);
        return lower;
    }

    private static double[] solve(double[][] lower, double[] right) {
        double[] x = right.clone();
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < i; j++) {
                x[i] -= lower[i][j] * x[j];
            }
            x[i] /= lower[i][i];
        }
        for (int i = x.length - 1; i >= 0; i--) {
            for (int j = i + 1; j < x.length; j++) {
                x[i] -= lower[j][i] * x[j];
            }
            x[i] /= lower[i][i];
        }
        return x;
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
