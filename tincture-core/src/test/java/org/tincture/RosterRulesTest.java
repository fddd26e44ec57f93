package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tincture.testing.ChiSquare;

/** How rules read a roster, and what is told of a coloring. {@link DifferentialTest} holds their meaning to brute force. */
class RosterRulesTest {
    private static final Roster PUPILS = Roster.builder("name", "gender", "grade", "friends", "free", "here")
            .addRow("Lee, Ann", "F", 60, "Bo, Cy", "Mon;Tue", "yes")
            .addRow("Bo", "M", 70, "Lee, Ann", "Mon", "yes")
            .addRow("Cy", "F", 85, "Lee, Ann, Di", "Tue", "no")
            .addRow("Di", "M", "", "Bo\nCy", "Mon;Tue", "yes")
            .build();

    @Test
    void everyBreachHasItsNames() {
        Rule friend = Rule.friend("friends");
        ColoringProblem problem = ColoringProblem.of(PUPILS, 3)
                .withRules(
                        friend, Rule.notAlone("gender", "F"), Rule.share("free"), Rule.mean("grade", Bounds.within(6)));
        List<Diagnostic> breaches =
                problem.breaches(new int[] {1, 2, 2, 2}, color -> "T" + color).toList();
        assertThat(breaches)
                .map(Diagnostic::toString)
                .containsExactly(
                        "Lee, Ann has color T1, and is with none of Bo and Cy, which breaks --friend friends",
                        "Bo has color T2, and is not with Lee, Ann, which breaks --friend friends",
                        "Lee, Ann is the only one with gender F in color T1, which breaks --not-alone gender=F",
                        "Cy is the only one with gender F in color T2, which breaks --not-alone gender=F",
                        "Bo, Cy and Di have color T2 and no value in common in column free, which breaks --share free",
                        "color T1 has a mean of 60 in column grade (Lee, Ann), and --mean grade:+-6 allows at most 6 from the"
                                + " overall mean of 71.67");
        assertThat(breaches.get(0).rule()).contains(friend);
        assertThat(breaches.get(0).names()).containsExactly("Lee, Ann", "Bo", "Cy");
        assertThat(breaches.get(4).colors()).containsExactly(2);
    }

    @Test
    void theSummaryHasAColumnForEveryRule() {
        ColoringSummary summary = ColoringSummary.of(ColoringProblem.of(PUPILS, 3)
                .withRules(
                        Rule.spread("gender"),
                        Rule.apart("here"),
                        Rule.total("grade", Bounds.atMost(150)),
                        Rule.mean("grade", Bounds.atLeast(0)),
                        Rule.share("free"),
                        Rule.friend("friends")));
        assertThat(summary.columns())
                .map(ColoringSummary.Column::heading)
                .containsExactly(
                        "size",
                        "gender=F",
                        "gender=M",
                        "different here",
                        "total grade",
                        "mean grade",
                        "shared free",
                        "with one of friends");
        assertThat(summary.rows(new int[] {1, 1, 3, 3}))
                .isEqualTo(Map.of(
                        1, List.of("2", "1", "1", "1", "130", "65", "Mon", "2"),
                        2, List.of("0", "0", "0", "0", "0", "", "", "0"),
                        3, List.of("2", "1", "1", "2", "85", "85", "Tue", "2")));
    }

    @Test
    void aRowThatIsLeftOutIsSkippedWhereverItIsNamed() {
        Roster present = PUPILS.where("here", "yes");
        assertThat(present.leftOut())
                .containsExactly("Cy")
                .isEqualTo(PUPILS.whereNot("here", "no").leftOut());
        Graph graph = present.toGraph(Graph.builder().addEdge("Cy", "Bo").build());
        assertThat(graph.edgeCount()).isZero();
        ColoringProblem problem = ColoringProblem.of(present, 2).withRules(Rule.friend("friends"));
        assertThat(problem.diagnostics()).map(Diagnostic::code).containsExactly("left-out", "left-out");
        assertThat(count(problem)).isEqualTo(2);
        assertThatThrownBy(() -> PUPILS.where("here", "yess")).hasMessageEndingWith("the nearest is \"yes\"");
        assertThat(ColoringProblem.of(PUPILS.whereNot("here", "noo"), 2).notes())
                .singleElement()
                .asString()
                .startsWith("no row is left out");
    }

    @Test
    void anUnknownNameIsRefusedWithItsRowAndTheNearest() {
        Roster roster = Roster.builder(List.of("first", "last", "avoid"), List.of(0, 1))
                .addRow("Ann", "Lee", "Ann Kimm")
                .addRow("Ann", "Kim", "")
                .build();
        assertThatThrownBy(() -> ColoringProblem.of(roster, 2).withRules(Rule.apartFrom("avoid")))
                .hasMessage(
                        "--apart-from avoid: row 1 of the roster (Ann Lee) has \"Ann Kimm\" in column avoid, which is"
                                + " the name of no row; the nearest is \"Ann Kim\"");
    }

    @Test
    void listsAreSplitAsFormsAndProgramsWriteThem() {
        Roster roster = column("a, b", "['a', \"b, c\"]", "[]", "O'Neil, 'x", "(a), (b)", "{'a'}")
                .split("x");
        assertThat(List.of(0, 1, 2, 3, 4, 5))
                .map(row -> String.join("|", roster.values(row, 1)))
                .containsExactly("a|b", "a|b, c", "", "O'Neil|'x", "(a)|(b)", "a");
    }

    @Test
    void doubtfulColumnsAreWarnedOf() {
        assertThat(codes(Rule.apart("x"), "p2", "p1", "", "")).containsExactly("column-of-names");
        assertThat(codes(Rule.apart("x"), "a, b", "a", "b", "c")).containsExactly("column-of-lists");
        assertThat(codes(Rule.spread("x"), "51.5", "58", "64", "71")).containsExactly("column-of-numbers");
        assertThat(codes(Rule.together("x"), "NA", "NA", "a", "a")).containsExactly("maybe-missing");
        assertThat(codes(Rule.together("x"), "1", "1.0", "2", "2")).containsExactly("equal-numbers");
        assertThat(codes(Rule.together("x"), "a", "b", "c", "d")).containsExactly("no-effect");
        assertThat(codes(Rule.ratio(2, 1), "a", "b")).containsExactly("no-effect");
        assertThat(codes(Rule.total("x", Bounds.atMost(900)), "1.200", "950", "80"))
                .containsExactly("thousands");
    }

    @Test
    void ordinaryColumnsAreNot() {
        assertThat(codes(Rule.together("x"), "p1", "p1", "p3", "p3"))
                .as("households by their heads")
                .isEmpty();
        assertThat(codes(Rule.apart("x"), "Waco, TX", "Waco, TX", "Paris, TX", "Troy, NY"))
                .isEmpty();
        assertThat(codes(Rule.spread("x"), "1", "2", "1", "2", "3", "3")).isEmpty();
        assertThat(codes(Rule.spread("x"), "none", "none", "some", "some")).isEmpty();
        assertThat(codes(Rule.total("x", Bounds.atMost(5)), "1.234", "3.125", "2"))
                .isEmpty();
    }

    @Test
    void aFileWithSemicolonsMayHaveDecimalCommas() {
        Roster roster = Roster.builder("name", "x")
                .savedAs(';', false)
                .addRow("a", "1.200,5")
                .addRow("b", "2.000")
                .build();
        ColoringProblem problem = ColoringProblem.of(roster, 1).withRules(Rule.total("x", Bounds.exactly(3200.5)));
        assertThat(count(problem)).isEqualTo(1);
    }

    @Test
    void anErrorIsRefusedOnlyInAColumnThatIsUsed() {
        Roster roster = Roster.builder("name", "x", "y")
                .addRow("a", "#N/A", "1")
                .error(1, "an error")
                .build();
        assertThat(count(ColoringProblem.of(roster, 2).withRules(Rule.pin("y"))))
                .isEqualTo(1);
        assertThatThrownBy(() -> ColoringProblem.of(roster, 2).withRules(Rule.apart("x")))
                .hasMessageEndingWith("has \"#N/A\" in column x: an error");
    }

    @Test
    void whatCannotBeMetHasItsReasonAndRemedy() {
        Roster couples = column("a", "a", "b", "b", "c", "c");
        assertThat(obstacle(couples, Rule.size(Bounds.atMost(3)), Rule.together("x"))
                        .remedies())
                .containsExactly(Remedy.give(Settings.COLORS, 3));
        assertThat(obstacle(couples, Rule.size(Bounds.parse("1,5")), Rule.spread("x"))
                        .remedies())
                .containsExactly(Remedy.give(Rule.Kind.RATIO.setting(), "1:5"));
        assertThat(obstacle(column("a", "b", "b"), Rule.notAlone("x")))
                .hasToString("p1 is the only one with x a, which breaks --not-alone x");
        assertThat(obstacle(column("1", "2"), Rule.mean("x", Bounds.atLeast(2))))
                .hasToString("column x has a mean of 1.5 in all, and --mean x:2.. allows at least 2");
        assertThat(obstacle(column("p2", ""), Rule.apartFrom("x"), Rule.togetherWith("x")))
                .hasToString("p1 and p2 must be together, which breaks --apart-from x");
    }

    @Test
    void aRefutedProblemIsAnsweredByEveryQuestion() {
        ColoringProblem problem = ColoringProblem.of(column("a", "a", "a"), 2).withRules(Rule.apart("x"));
        assertThat(ColoringCounter.of(problem).upToRenaming().count().exact()).contains(BigInteger.ZERO);
        assertThat(ColoringLister.of(problem).colorings()).isEmpty();
        assertThatThrownBy(() -> ColoringSampler.of(problem).samples(5).toList())
                .isInstanceOf(NoColoringException.class);
    }

    /** One comparison at a level of 10^-6. */
    @Test
    void theChainKeepsThemAll() {
        ColoringProblem problem = ColoringProblem.of(column("p2;p3", "p1;p4", "p5;p6", "p3;p6", "p1;p2", "p4;p5"), 2)
                .withRules(Rule.friend("x"), Rule.size(Bounds.between(2, 6)));
        int count = count(problem);
        List<Coloring> samples = ColoringSampler.of(problem)
                .withApproximation(true)
                .withMethod(SamplingMethod.CHAIN)
                .withSeed(1)
                .samples(10L * count)
                .toList();
        assertThat(samples).allMatch(each -> problem.findFault(each.toArray()).isEmpty());
        ChiSquare.assertUniform(samples.stream(), count);
    }

    private static Diagnostic obstacle(Roster roster, Rule... rules) {
        return ColoringProblem.of(roster, 2).withRules(rules).obstacle().orElseThrow();
    }

    private static List<String> codes(Rule rule, String... cells) {
        return ColoringProblem.of(column(cells), 2).withRules(rule).diagnostics().stream()
                .map(Diagnostic::code)
                .toList();
    }

    /** The rows p1, p2 and so on, with these cells in column x. */
    private static Roster column(String... cells) {
        Roster.Builder roster = Roster.builder("name", "x");
        for (int row = 0; row < cells.length; row++) {
            roster.addRow("p" + (row + 1), cells[row]);
        }
        return roster.build();
    }

    private static int count(ColoringProblem problem) {
        return ColoringCounter.of(problem).count().exact().orElseThrow().intValueExact();
    }
}
