package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Rules, bounds and colorings as values that a Java caller compares and takes apart. */
class RuleValueTest {
    private static final Roster PEOPLE = Roster.builder("name", "load", "desk")
            .addRow("Ann", 0.1, 1)
            .addRow("Bob", 2e-1, List.of(2, 3))
            .addRow("Cleo", 3, null)
            .build();

    @Test
    void aRuleIsRebuiltFromItsParts() {
        Rule rule = Rule.quota("role", "lead", Bounds.between(1, 2));
        Rule again = Rule.of(rule.kind(), rule.columns(), rule.value().orElseThrow(), Bounds.parse("1.0..2"));
        assertThat(again).isEqualTo(rule).hasSameHashCodeAs(rule);
        assertThat(rule.per("day", List.of(List.of(1)))).isNotEqualTo(rule);
        assertThat(Rule.pin("a", List.of("Mon"))).isNotEqualTo(Rule.pin("a"));
    }

    @Test
    void partsThatDoNotFitAreRefused() {
        assertThatThrownBy(() -> Rule.of(Rule.Kind.SIZE, List.of(), null, null)).hasMessage("Rule.size needs bounds");
        assertThatThrownBy(() -> Rule.of(Rule.Kind.APART, List.of("a", "b"), null, null))
                .hasMessage("Rule.apart takes only one column");
        assertThatThrownBy(() -> Rule.of(Rule.Kind.APART, List.of("a"), "x", null))
                .hasMessage("Rule.apart takes no value");
    }

    @Test
    void boundsAndCellsTakeNumbers() {
        assertThat(Bounds.between(0.1, 2.5e3)).hasToString("0.1..2500");
        assertThat(Bounds.parse("-1e0..1")).isEqualTo(Bounds.between(-1, 1));
        assertThat(List.of(PEOPLE.cell(1, 1), PEOPLE.cell(1, 2), PEOPLE.cell(2, 2)))
                .containsExactly("0.2", "2;3", "");
        assertThatThrownBy(() -> Bounds.atMost(Double.NaN)).isInstanceOf(RefusedException.class);
    }

    @Test
    void aRefusalHasItsRuleAndPlace() {
        Rule pin = Rule.pin("desk");
        Diagnostic refusal = catchThrowableOfType(
                        RefusedException.class,
                        () -> ColoringProblem.of(PEOPLE, 2).withRules(pin))
                .diagnostic();
        assertThat(refusal.code()).isEqualTo("unknown-color");
        assertThat(refusal.rule()).contains(pin);
        assertThat(refusal.place()).isEqualTo(new Diagnostic.Place("", 0, "desk", "Bob"));
    }

    @Test
    void aColoringAnswersByName() {
        Coloring coloring = Coloring.found(new int[] {3, 1, 3}, 0, ColoringProblem.of(PEOPLE, 3));
        assertThat(coloring.color("Bob")).isEqualTo(1);
        assertThat(coloring.classes()).isEqualTo(Map.of(1, List.of("Bob"), 3, List.of("Ann", "Cleo")));
        assertThatThrownBy(() -> coloring.color("Clea")).hasMessageEndingWith("the nearest is \"Cleo\"");
        assertThatThrownBy(() -> coloring.color(PEOPLE.toGraph().indexOf("Clea")))
                .hasMessageContaining("Graph.vertex(name)");
    }
}
