package org.tincture.internal.method.trial;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a pilot has found out about some trials. It guides the scheduler, and has no bearing on any probability.
 *
 * @param lnTrials the logarithm of the mean number of trials for a sample
 * @param trialWork the mean work of a trial
 * @param price the work of a trial that runs to its end
 * @param isMeasured false if the pilot met no coloring, so that the number of trials is a guess
 * @param worstRule the rule on which most trials fail, where there are rules
 */
public record SuccessRate(
        double lnTrials,
        double trialWork,
        long price,
        boolean isMeasured,
        @Nullable String worstRule) {
    public SuccessRate(double lnTrials, double trialWork, long price, boolean isMeasured) {
        this(lnTrials, trialWork, price, isMeasured, null);
    }

    /** The mean work of a sample. */
    public double cost() {
        return StrictMath.expm1(lnTrials) * trialWork + price;
    }

    public String account() {
        return chance() + (worstRule == null ? "" : "; most fail on " + worstRule);
    }

    private String chance() {
        if (!isMeasured) {
            return "no trial came near a coloring";
        }
        return lnTrials < StrictMath.log(1000)
                ? String.format(Locale.ROOT, "about one trial in %.0f would succeed", StrictMath.exp(lnTrials))
                : String.format(Locale.ROOT, "about one trial in 10^%.0f would succeed", lnTrials / StrictMath.log(10));
    }
}
