package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tincture.internal.method.Task.SECOND;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tincture.internal.method.Account;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.trial.SuccessRate;
import org.tincture.internal.questions.Methods;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.schedule.MethodSet;
import org.tincture.internal.schedule.Stalled;
import org.tincture.internal.schedule.Stalled.Attempt;

/** What a user is told, for stalls that are made up. */
class FailuresTest {
    private static final ColoringProblem PLAIN = ColoringProblem.of(Graphs.petersen(), 3);
    private static final RunContext HOUR = RunContext.NONE.withTimeout(Duration.ofHours(1));

    @Test
    void adviceComesBeforeTheMethodsAndNothingIsSaidTwice() {
        List<String> lines = lines(
                PLAIN,
                Methods.AUTOMATIC,
                true,
                new Attempt("search", Account.of("it had tried %,d cases", 900), true, Report.UNKNOWN),
                new Attempt("search", Account.of("it had tried %,d cases", 1200), true, 2000.0 * SECOND));

        assertThat(lines.get(0)).startsWith("timed out").endsWith("Colorings do exist.");
        assertThat(lines.get(1)).startsWith("Make withTimeout longer by 8000 s");
        assertThat(lines).endsWith("How far each method came:", "  search: it had tried 1,200 cases");
    }

    @Test
    void noTimeIsNamedForAMethodThatHasEndedIsHopelessOrHasHadItsTurn() {
        Attempt ended = new Attempt("elimination", Account.of("too wide"), false, SECOND);
        Attempt hopeless = new Attempt("search", Account.of("busy"), true, 1e30);
        assertThat(lines(PLAIN, Methods.AUTOMATIC, true, ended, hopeless))
                .noneMatch(line -> line.contains("withTimeout"));

        MethodSet withChain = Methods.AUTOMATIC.withApproximate(Methods.approximate(1, 1));
        assertThat(lines(PLAIN, withChain, true, new Attempt("contraction", Account.of("busy"), true, SECOND)))
                .noneMatch(line -> line.contains("may then finish") || line.contains("withApproximation"));
    }

    @Test
    void underRulesTheRuleToRelaxComesFirstAndMoreColorsAreNotAdvised() {
        Account account = new SuccessRate(30, 1, 1, false, "--balance").account();
        Attempt attempt = new Attempt("completion", account, true, Report.UNKNOWN);
        List<String> lines = lines(PLAIN.withRules(Rule.balance()), Methods.AUTOMATIC, false, attempt);

        assertThat(lines.get(1)).isEqualTo("If you can, relax the rule that rejected most trials: --balance.");
        assertThat(lines).noneMatch(line -> line.contains("add colors"));
        assertThat(lines).endsWith("  completion: no trial succeeded; most failed on --balance");
        assertThat(lines(PLAIN, Methods.AUTOMATIC, false)).anyMatch(line -> line.contains("add colors"));
    }

    @Test
    void theRuleAndEachPieceOfAdviceAreData() {
        Account account = new SuccessRate(30, 1, 1, false, "--balance").account();
        Stalled stalled = new Stalled(List.of(new Attempt("completion", account, true, 100.0 * SECOND)), true);
        ColoringProblem problem = PLAIN.withRules(Rule.balance());

        Diagnostic said = diagnostic(problem, Methods.AUTOMATIC, stalled, RunContext.NONE.withEffort(4));

        assertThat(said.code()).isEqualTo("out-of-effort");
        assertThat(said.rule()).contains(Rule.balance());
        assertThat(said.remedies())
                .extracting(remedy -> remedy.setting().id())
                .containsExactly("effort", "approximate", "best");
        assertThat(diagnostic(PLAIN, Methods.AUTOMATIC, new Stalled(List.of(), false), RunContext.NONE)
                        .remedies())
                .contains(Remedy.give(Settings.COLORS, 4));
    }

    @Test
    void aProofThatOnlySearchFindsReachesARunThatStalled() {
        assertThatThrownBy(() -> lines(ColoringProblem.ofEdges(Graphs.petersen(), 3), Methods.named("thinning"), true))
                .isInstanceOf(NoColoringException.class);
    }

    private static List<String> lines(
            ColoringProblem problem, MethodSet methods, boolean timedOut, Attempt... attempts) {
        Stalled stalled = new Stalled(List.of(attempts), timedOut);
        return diagnostic(problem, methods, stalled, timedOut ? HOUR : RunContext.NONE)
                .toString()
                .lines()
                .toList();
    }

    private static Diagnostic diagnostic(
            ColoringProblem problem, MethodSet methods, Stalled stalled, RunContext settings) {
        return new Failures(problem, stalled, settings)
                .gaveUp("a coloring", methods, true, AfterStall.of(problem, methods, stalled, settings))
                .diagnostic();
    }
}
