package org.tincture;

import java.math.BigInteger;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.math.Maths;
import org.tincture.internal.model.Instance;
import org.tincture.internal.stats.Estimate;
import org.tincture.internal.stats.EstimateRequest;
import org.tincture.internal.util.Factors;

/**
 * Counts colorings up to renaming, by Burnside's lemma. A renaming that fixes i of the k colors leaves alone just the
 * colorings that use no others, so the answer is the mean, over the k! renamings, of the plain count with i colors.
 */
final class Renamings {
    private static final int MOST_TERMS = 1000;

    /** Where terms are estimated, this share of the error is left for those too small to be worth counting. */
    private static final double FOR_THE_REST = 0.02;

    private BigInteger sum = BigInteger.ZERO;
    private double ln = Double.NEGATIVE_INFINITY;
    private double lnLow = ln;
    private double lnHigh = ln;
    private double lnLastHigh;
    private long passes;
    private int estimates;
    private boolean isExact = true;
    private boolean isCutShort;
    private boolean restsOnMixing;
    private @Nullable String method;

    private Renamings() {}

    /** The function makes one plain count. */
    static Count count(
            ColoringProblem problem, EstimateRequest request, BiFunction<Instance, EstimateRequest, Count> plain) {
        Instance instance = problem.instance();
        if (problem.size() == 0 || problem.findObstacle().isPresent()) {
            return plain.apply(instance, request);
        }
        // Where a constraint needs every color to be used, only the renaming that changes nothing leaves a coloring
        // alone.
        boolean usesAll = instance.constraints().stream().anyMatch(each -> !each.allowsEmptyBlocks());
        // No coloring uses more colors than there are vertices.
        int k = usesAll ? problem.colors() : Math.min(problem.colors(), instance.size());
        if (!usesAll && k - instance.graph().maxDegree() > MOST_TERMS) {
            throw new LimitException("counting up to renaming takes a count for each number of colors up to " + k
                    + ", and the limit is " + MOST_TERMS + " counts");
        }
        return new Renamings().sumTerms(problem, k, usesAll ? 1 : k, request, plain);
    }

    private Count sumTerms(
            ColoringProblem problem,
            int k,
            int terms,
            EstimateRequest request,
            BiFunction<Instance, EstimateRequest, Count> plain) {
        BigInteger all = Factors.factorial(k);
        BigInteger subsets = BigInteger.ONE;
        BigInteger derangements = BigInteger.ONE;
        for (int moved = 0; moved < terms; ) {
            if (derangements.signum() > 0) {
                Count term;
                try {
                    term = plain.apply(problem.instance().withColors(k - moved), forTerm(request));
                } catch (GaveUpException late) {
                    if (estimates == 0 || !late.timedOut()) {
                        throw late;
                    }
                    // The last term bounds the mean of all that follow.
                    lnHigh = lnSum(lnHigh, lnLastHigh);
                    isCutShort = true;
                    break;
                }
                if (!add(term, subsets.multiply(derangements), Factors.ln(all), request.error())) {
                    break;
                }
            }
            subsets = subsets.multiply(BigInteger.valueOf(k - moved)).divide(BigInteger.valueOf(++moved));
            derangements = derangements.multiply(BigInteger.valueOf(moved)).add(BigInteger.valueOf(1 - moved % 2 * 2));
        }
        Estimate estimate = new Estimate(ln, Math.max(ln - lnLow, lnHigh - ln), passes, isCutShort);
        Count count = isExact
                ? Count.exactly(sum.divide(all), problem.size())
                : Count.estimated(estimate, 0, estimates == 0 ? 1 : request.confidence(), problem.size());
        return method == null ? count : count.by(method, restsOnMixing);
    }

    /** Adds the term of so many renamings, and returns whether the terms with fewer colors matter. */
    private boolean add(Count term, BigInteger renamings, double lnAll, double error) {
        method = method == null || (isExact && !term.isExact()) ? term.method() : method;
        isExact &= term.isExact();
        isCutShort |= term.timedOut();
        restsOnMixing |= term.restsOnMixing();
        estimates += term.confidence() < 1 ? 1 : 0;
        passes += term.passes();
        lnLastHigh = term.lnHigh();
        sum = sum.add(term.exact().orElse(BigInteger.ZERO).multiply(renamings));
        double lnShare = Factors.ln(renamings) - lnAll;
        ln = lnSum(ln, lnShare + term.ln());
        lnLow = lnSum(lnLow, lnShare + term.lnLow());
        lnHigh = lnSum(lnHigh, lnShare + term.lnHigh());
        // Fewer colors give no more colorings, so this term bounds the mean of all that follow.
        if (estimates > 0 && term.lnHigh() - lnLow < Maths.log(FOR_THE_REST * error)) {
            lnHigh = lnSum(lnHigh, term.lnHigh());
            return false;
        }
        return term.ln() > Double.NEGATIVE_INFINITY;
    }

    /** The chances that the estimates miss add up to no more than was asked for. */
    private EstimateRequest forTerm(EstimateRequest whole) {
        double share = estimates == 0 ? 0.9 : 0.1 / (estimates * (estimates + 1.0));
        double error = whole.error() * (1 - FOR_THE_REST);
        return new EstimateRequest(error, 1 - share * (1 - whole.confidence()), whole.seed(), whole.threads());
    }

    private static double lnSum(double one, double other) {
        double larger = Math.max(one, other);
        double smaller = Math.min(one, other);
        return smaller == Double.NEGATIVE_INFINITY ? larger : larger + Maths.log1p(Maths.exp(smaller - larger));
    }
}
