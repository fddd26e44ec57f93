package org.tincture.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.numbers.fraction.BigFraction;
import org.tincture.internal.method.trial.Trial;
import org.tincture.internal.model.Instance;

/** The exact check of a trial: it enumerates every draw. */
public final class TrialLaw {
    private TrialLaw() {}

    /** An attempt gives every coloring, and nothing else, with one chance; a weight's mean is the count. */
    public static void assertExact(Trial trial, Instance instance) {
        assertExact(trial, instance, 1);
    }

    /** The same, where a weight's mean is the count over this divisor. */
    public static void assertExact(Trial trial, Instance instance, int divisor) {
        List<List<Integer>> colorings = SmallGraphs.colorings(instance);
        Map<List<Integer>, BigFraction> law = new HashMap<>();
        Outcomes.enumerate(
                draws -> trial.attempt(draws)
                        ? Arrays.stream(trial.colors()).boxed().toList()
                        : null,
                (coloring, chance) -> {
                    if (coloring != null) {
                        law.merge(coloring, chance, BigFraction::add);
                    }
                });
        assertThat(law.keySet()).isEqualTo(Set.copyOf(colorings));
        assertThat(Set.copyOf(law.values())).as("the chances").hasSizeLessThanOrEqualTo(1);

        double[] mean = {0};
        Outcomes.enumerate(trial::lnWeight, (lnWeight, chance) -> mean[0] += Math.exp(lnWeight) * chance.doubleValue());
        assertThat(mean[0] * divisor).isCloseTo(colorings.size(), within(1e-6));
    }
}
