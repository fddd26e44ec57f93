package org.tincture.internal.method.trial;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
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
    private static final String BLAME = "; most failed on ";

    public SuccessRate(double lnTrials, double trialWork, long price, boolean isMeasured) {
        this(lnTrials, trialWork, price, isMeasured, null);
    }

    /** The mean work of a sample. */
    public double cost() {
        return StrictMath.expm1(lnTrials) * trialWork + price;
    }

    /** The rule that an account blames, if it blames one. */
    public static Optional<String> ruleIn(String account) {
        return Arrays.stream(account.split(BLAME, 2)).skip(1).findFirst();
    }

    /** A guessed rate is left out: the guess is no different where there is no coloring at all. */
    public String account() {
        String trials = lnTrials < StrictMath.log(1e6)
                ? String.format(Locale.ROOT, "%,d", Math.round(StrictMath.exp(lnTrials)))
                : "10^" + Math.round(lnTrials / StrictMath.log(10));
        String rate = trials.equals("1") ? "most trials succeed" : "about 1 trial in " + trials + " succeeds" + blame();
        return isMeasured ? "by a pilot run, " + rate : accountOfFailure();
    }

    public String accountOfFailure() {
        return "no trial succeeded" + blame();
    }

    private String blame() {
        return worstRule == null ? "" : BLAME + worstRule;
    }
}
