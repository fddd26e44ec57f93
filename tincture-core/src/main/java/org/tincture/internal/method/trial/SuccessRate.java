package org.tincture.internal.method.trial;

import org.jspecify.annotations.Nullable;
import org.tincture.internal.math.Maths;
import org.tincture.internal.method.Account;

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
        return Maths.expm1(lnTrials) * trialWork + price;
    }

    /** A guessed rate is left out: the guess is no different where there is no coloring at all. */
    public Account account() {
        if (!isMeasured) {
            return accountOfFailure();
        }
        boolean isFew = lnTrials < Maths.log(1e6);
        long figure = Maths.round(isFew ? Maths.exp(lnTrials) : lnTrials / Maths.log(10));
        return isFew && figure == 1
                ? Account.of("by a pilot run, most trials succeed")
                : Account.of("by a pilot run, about 1 trial in " + (isFew ? "%,d" : "10^%d") + " succeeds", figure)
                        .blaming(worstRule);
    }

    public Account accountOfFailure() {
        return Account.of("no trial succeeded").blaming(worstRule);
    }
}
