package org.tincture.internal.method.boltzmann;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tincture.internal.constraint.Constraint;
import org.tincture.internal.constraint.NotAlone;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.dealing.Dealing;
import org.tincture.internal.method.trial.Trial;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.stats.Estimate;
import org.tincture.internal.stats.EstimateRequest;
import org.tincture.internal.util.Factors;
import org.tincture.internal.util.Orders;
import org.tincture.testing.ChiSquare;
import org.tincture.testing.Outcomes;
import org.tincture.testing.RandomConstraints;
import org.tincture.testing.SmallGraphs;
import org.tincture.testing.Tasks;
import org.tincture.testing.TrialLaw;

/** The exact check runs the shipped trials with coarse weights, so that every draw can be enumerated. */
class BoltzmannTest {
    @Test
    void isExactWithHandsOutsideTheBasisAndWeightsThatAreRounded() {
        assertExact(free(4, 2, between(0, 4, 1, 3)), 1);
        assertExact(free(4, 2, between(0, 4, 2, 2), between(0, 2, 0, 2)), 1);
        assertExact(free(3, 3, between(0, 3, 0, 2)), 0);
        assertExact(free(4, 2, new NotAlone("not alone", Orders.identity(4), null)), 1);
    }

    @Test
    @Tag("slow")
    void isExactOnRandomProblemsWithEveryKindOfRule() {
        Random random = new Random(1);
        int checked = 0;
        for (int i = 0; i < 120; i++) {
            int n = 3 + random.nextInt(2);
            int k = n == 3 ? 2 + random.nextInt(2) : 2;
            List<Constraint> rules = new ArrayList<>(List.of(between(0, n, random.nextInt(2), 2)));
            IntStream.range(0, 1 + random.nextInt(2)).forEach(any -> rules.add(RandomConstraints.any(n, k, random)));
            Lists lists = i % 4 == 0 ? SmallGraphs.randomLists(n, k, random) : Lists.free(k);
            Instance instance = new Instance(SmallGraphs.random(n, 0.1, random), lists, rules, List.of());
            if (SmallGraphs.colorings(instance).isEmpty()) {
                assertThat(Tasks.finish(new Setup(instance, 0), Task.MILLISECOND, RunContext.NONE)
                                .result())
                        .isNull();
            } else if (isEnumerable(trial(instance, 0))) {
                assertExact(instance, 0);
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(40);
    }

    @Test
    void theCheckFailsIfOneWeightIsAUnitTooLarge() {
        Instance instance = free(4, 2, between(0, 4, 1, 3));
        Kinds kinds = new Kinds(4, 2, List.of(between(0, 4, 1, 3)));
        int[][] hands = new HandSearch(kinds).all();
        HandWeights weights = new HandWeights(hands, new Fit(kinds, hands), 2, 1);
        Basis basis = Basis.of(hands, Orders.identity(hands.length), kinds.rows());
        TrialLaw.assertExact(new BoltzmannTrials(instance, kinds, hands, basis, weights, true).get(), instance);

        weights.units[2]++;

        Trial wrong = new BoltzmannTrials(instance, kinds, hands, basis, weights, true).get();
        assertThatThrownBy(() -> TrialLaw.assertExact(wrong, instance)).hasMessageContaining("the chances");
    }

    /** The weights are as fine as they are shipped. The false-alarm rate is {@link ChiSquare#LEVEL}. */
    @Test
    @Tag("slow")
    void itsEstimateAgreesWithTheExactCountOfDealing() {
        Instance roster = free(120, 40, between(0, 120, 2, 4), between(0, 50, 1, 2), between(30, 90, 0, 3));
        double exact = Factors.ln(Tasks.finish(new Dealing().count(roster), 60 * Task.SECOND, RunContext.NONE)
                .result());
        EstimateRequest request = new EstimateRequest(0.15, 1 - ChiSquare.LEVEL, 1, 1);

        Estimate estimate = Tasks.finish(new Boltzmann().estimate(roster, request), 60 * Task.SECOND, RunContext.NONE)
                .result()
                .run(RunContext.NONE);

        assertThat(estimate.ln()).isCloseTo(exact, within(estimate.halfWidth()));
    }

    @Test
    void totalsThatNoHandsAddUpToProveThatThereIsNoColoring() {
        Instance odd = free(101, 50, between(0, 101, 2, 2));

        assertThat(Tasks.finish(new Boltzmann().prepare(odd), Task.SECOND, RunContext.NONE)
                        .state())
                .isEqualTo(Report.State.IMPOSSIBLE);
    }

    @Test
    void aHandTooLargeToListIsNeverLeftOut() {
        Report<?> report = Tasks.finish(
                new Boltzmann().prepare(free(100, 40, between(0, 100, 1, 70))), Task.SECOND, RunContext.NONE);

        assertThat(report.state()).isEqualTo(Report.State.ENDED);
        assertThat(report.result()).isNull();
    }

    private static void assertExact(Instance instance, int bits) {
        TrialLaw.assertExact(trial(instance, bits), instance);
    }

    private static Trial trial(Instance instance, int bits) {
        return Tasks.finish(new Setup(instance, bits), 10 * Task.SECOND, RunContext.NONE)
                .result()
                .trials()
                .get();
    }

    /** A few problems have too many outcomes to enumerate. */
    private static boolean isEnumerable(Trial trial) {
        int[] outcomes = {0};
        try {
            Outcomes.enumerate(trial::attempt, (succeeded, chance) -> Objects.checkIndex(outcomes[0]++, 30_000));
            return true;
        } catch (IndexOutOfBoundsException tooMany) {
            return outcomes[0] <= 30_000;
        }
    }

    private static Instance free(int n, int k, Constraint... rules) {
        return new Instance(Adjacency.ofPairs(n), Lists.free(k), List.of(rules), List.of());
    }

    /** Each color takes from low to high of the vertices in a range. */
    private static Quota between(int from, int to, long low, long high) {
        Quota ones = Quota.counting("quota", IntStream.range(from, to).toArray(), high);
        return new Quota(ones.rule(), ones.members(), ones.weights(), null, new long[] {low}, ones.highs());
    }
}
