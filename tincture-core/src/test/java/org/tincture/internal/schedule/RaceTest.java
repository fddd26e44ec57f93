package org.tincture.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tincture.internal.method.Task.SECOND;

import org.junit.jupiter.api.Test;
import org.tincture.internal.method.Account;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.run.RunContext;

/** The scheduler's rules, on tasks that only pretend to work. */
class RaceTest {
    private final Race<Double> race = new Race<>(Slices.USUAL);

    @Test
    void aGoodForecastGetsNearlyAllTheWork() {
        race.enter("hopeless", needing(1e20, Report.HOPELESS), false);
        race.enter("silent", needing(1e20, Report.UNKNOWN), false);
        race.enter("good", needing(5e9, 5e9), false);

        assertThat(race.run(WorkBudget.USUAL, RunContext.NONE).method()).isEqualTo("good");
        assertThat(race.spent()).isBetween(5 * SECOND, 6 * SECOND);
    }

    @Test
    void aHeadStartDelaysTheOthersUntilItIsUsedUp() {
        race.enter("quick", needing(1e3, Report.UNKNOWN), false);
        race.enter("favored", needing(1e20, Report.UNKNOWN), false, SECOND);

        assertThat(race.run(WorkBudget.USUAL, RunContext.NONE).method()).isEqualTo("quick");
        assertThat(race.spent()).isBetween(SECOND, 2 * SECOND);
    }

    @Test
    void aWrongForecastDoesNotStarveTheOthers() {
        race.enter("boastful", (work, context) -> Report.notYet(work, 1e6), false);
        race.enter("modest", needing(1e8, Report.HOPELESS), false);

        assertThat(race.run(WorkBudget.USUAL, RunContext.NONE).method()).isEqualTo("modest");
    }

    @Test
    void itGivesUpAtItsBaseUnlessAForecastIsWithinReachAndCanBeResumed() {
        race.enter("far", needing(60e9, 60e9), false);

        assertThatThrownBy(() -> race.run(WorkBudget.USUAL, RunContext.NONE))
                .isInstanceOfSatisfying(
                        Stalled.class,
                        stalled -> assertThat(stalled.attempts())
                                .containsExactly(new Stalled.Attempt("far", Account.of("busy"), true, 60e9)));
        assertThat(race.spent()).isBetween(8 * SECOND, 9 * SECOND);
        assertThat(race.run(WorkBudget.THOROUGH, RunContext.NONE).method()).isEqualTo("far");
    }

    @Test
    void aForecastThatNeverComesTrueIsDisbelievedInTheEnd() {
        race.enter("boastful", (work, context) -> Report.notYet(work, 1e6), false);
        race.enter("idle", (work, context) -> Report.notYet(0, Report.UNKNOWN), false);

        assertThatThrownBy(() -> race.run(WorkBudget.USUAL, RunContext.NONE)).isInstanceOf(Stalled.class);
    }

    @Test
    void aGuaranteedTaskKeepsItsShareAndIsNeverGivenUp() {
        race.enter("boastful", (work, context) -> Report.notYet(work, 1e6), false);
        race.enter("sure", needing(500e9, Report.HOPELESS), true);

        assertThat(race.run(WorkBudget.USUAL, RunContext.NONE).method()).isEqualTo("sure");
        assertThat(race.spent()).isLessThan(1001 * SECOND);
    }

    @Test
    void anAuctionBuysAPreparationOnceItCostsNoMoreThanTheUses() {
        race.enter("quick to start", (work, context) -> Report.done(1, 1e7), false);
        race.enter("quick to use", needing(1e9, 1e9), false);
        OfferSelector<Double> selector = new OfferSelector<>(race, cost -> cost);

        assertThat(selector.best(64, WorkBudget.USUAL, RunContext.NONE).method())
                .isEqualTo("quick to start");
        assertThat(selector.best(128, WorkBudget.USUAL, RunContext.NONE).method())
                .isEqualTo("quick to use");
    }

    /** A task that ends after so much work, with the result 1, and counts its first forecast down. */
    private static Task<Double> needing(double needed, double forecast) {
        long[] spent = {0};
        return (work, context) -> {
            spent[0] += work;
            return spent[0] >= needed
                    ? Report.done(work, 1.0)
                    : Report.notYet(work, forecast - spent[0], () -> Account.of("busy"));
        };
    }

    @Test
    void anEarlyForecastOrOneThatRecedesIsNoEvidence() {
        race.enter("early", needing(1e9, 1e9), false);
        race.step(RunContext.NONE);
        assertThat(race.stalled(true).attempts().get(0).needed()).isNaN();

        Race<Double> stalling = new Race<>(Slices.USUAL);
        stalling.enter(
                "receding",
                (work, context) -> Report.notYet(work, (double) stalling.spent(), () -> Account.of("busy")),
                false);
        while (stalling.spent() < 2 * SECOND) {
            stalling.step(RunContext.NONE);
        }
        assertThat(stalling.stalled(true).attempts().get(0).needed()).isNaN();
    }
}
