package org.tincture;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How alike {@link Rule#similar} wants the colors: how their {@link Imbalance} is measured, and how large it may be.
 * Immutable. Two are equal if all their parts are.
 *
 * <pre>{@code
 * Rule.similar("age", "sex").withSimilarity(Similarity.keeping(0.01).withMetric(Similarity.Metric.L2))
 * }</pre>
 */
public final class Similarity {
    /** The best balanced tenth, by the Mahalanobis distance. */
    public static final Similarity DEFAULT = new Similarity(Metric.MAHALANOBIS, new BigDecimal("0.1"), true);

    /** More places than any score has. */
    private static final int MOST_PLACES = 100;

    /** How the covariates are weighed. Either way, each is first divided by its sample standard deviation. */
    public enum Metric {
        /** They are also decorrelated, and those that depend on others are dropped. */
        MAHALANOBIS,
        /** They are not decorrelated. */
        L2
    }

    private final Metric metric;
    private final BigDecimal number;
    private final boolean isShare;

    private Similarity(Metric metric, BigDecimal number, boolean isShare) {
        this.metric = Objects.requireNonNull(metric, "metric");
        this.number = number.stripTrailingZeros();
        this.isShare = isShare;
    }

    /**
     * Keeps the best balanced share, such as 0.1, of the colorings that keep all other rules, and all that tie with the
     * last of those.
     *
     * @throws IllegalArgumentException unless the share is above 0, and at most 1
     */
    public static Similarity keeping(Number share) {
        BigDecimal exact = decimal(share);
        if (exact.signum() <= 0 || exact.compareTo(BigDecimal.ONE) > 0) {
            throw new RefusedException(
                    "bad-share", "the share to keep must be above 0% and at most 100%, not ", percent(exact));
        }
        return new Similarity(Metric.MAHALANOBIS, exact, true);
    }

    /**
     * Keeps the colorings with at most this imbalance.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public static Similarity atMost(Number imbalance) {
        BigDecimal exact = decimal(imbalance);
        if (exact.signum() < 0) {
            throw new RefusedException("bad-imbalance", "an imbalance is at least 0, not ", exact.toPlainString());
        }
        return new Similarity(Metric.MAHALANOBIS, exact, false);
    }

    private static BigDecimal decimal(Number number) {
        BigDecimal exact = number instanceof BigDecimal given ? given : new BigDecimal(Decimals.text(number));
        if (Math.abs(exact.scale()) > MOST_PLACES) {
            throw new RefusedException("too-many-digits", exact.toString(), " has more than ", MOST_PLACES, " digits");
        }
        return exact;
    }

    /** Returns the same with this metric. */
    public Similarity withMetric(Metric newMetric) {
        return new Similarity(newMetric, number, isShare);
    }

    /** Returns the metric. */
    public Metric metric() {
        return metric;
    }

    /** Returns the share that is kept, unless it has a largest imbalance. */
    public Optional<BigDecimal> share() {
        return isShare ? Optional.of(number) : Optional.empty();
    }

    /** Returns the largest imbalance, unless it has a share. */
    public Optional<BigDecimal> maxImbalance() {
        return isShare ? Optional.empty() : Optional.of(number);
    }

    static String percent(BigDecimal share) {
        return share.movePointRight(2).toPlainString() + "%";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Similarity that
                && metric == that.metric
                && number.equals(that.number)
                && isShare == that.isShare;
    }

    @Override
    public int hashCode() {
        return Objects.hash(metric.name(), number, isShare);
    }

    @Override
    public String toString() {
        return metric.name().toLowerCase(Locale.ROOT)
                + (isShare ? ", the best " + percent(number) : ", at most " + number.toPlainString());
    }
}
