package org.tincture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tincture.internal.constraint.Breach;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.Instance;

/**
 * Finds all that is wrong with a coloring, and words each fault only when it is asked for.
 *
 * @param items the items as vertices, with their edges and lists
 */
record ColoringCheck(NamedColoring coloring, Instance items, List<Clause> clauses) {
    Stream<Diagnostic> breaches() {
        ColoringProblem problem = coloring.problem();
        int[] colors = coloring.colors();
        if (colors.length != items.size()) {
            return Stream.of(Diagnostic.error(
                    "color-count", "there are " + colors.length + " colors where " + items.size() + " are needed"));
        }
        Stream<Diagnostic> ofItems = IntStream.range(0, colors.length)
                .filter(this::hasFault)
                .boxed()
                .flatMap(item -> faultsOf(item).stream());
        Stream<Diagnostic> ofRules =
                clauses.isEmpty() || !Arrays.stream(colors).allMatch(this::isColor) ? Stream.of() : ofClauses();
        return Stream.concat(problem.loop().stream(), Stream.concat(ofItems, ofRules));
    }

    /** The breaches of the clauses alone, where every item has a color. */
    Stream<Diagnostic> ofClauses() {
        return clauses.stream().flatMap(this::breachesOf);
    }

    private boolean isColor(int color) {
        return color >= 1 && color <= items.colors();
    }

    private boolean hasFault(int item) {
        Adjacency graph = items.graph();
        int[] colors = coloring.colors();
        boolean hasFault = !isColor(colors[item]) || !items.lists().of(item).allows(colors[item]);
        for (int p = graph.start[item]; p < graph.start[item + 1]; p++) {
            hasFault |= colors[graph.target[p]] == colors[item];
        }
        return hasFault;
    }

    private List<Diagnostic> faultsOf(int item) {
        int color = coloring.colors()[item];
        String name = coloring.item(item);
        if (!isColor(color)) {
            Diagnostic fault = Diagnostic.error(
                    "unknown-color", name, " has ", coloring.problem().outside(color));
            return List.of(placed(fault, "", List.of(), item));
        }
        List<Diagnostic> faults = new ArrayList<>();
        if (!items.lists().of(item).allows(color) && item != coloring.problem().loopedItem()) {
            Diagnostic fault = Diagnostic.error(
                    "not-in-list", name, " has color ", coloring.colorOf(item), ", which its list lacks");
            faults.add(placed(fault, "", List.of(color), item));
        }
        Adjacency graph = items.graph();
        for (int p = graph.start[item]; p < graph.start[item + 1]; p++) {
            int other = graph.target[p];
            if (other > item && coloring.colors()[other] == color) {
                Diagnostic fault = Diagnostic.error(
                        "same-color",
                        coloring.items(item, other),
                        " must differ, and both have color ",
                        coloring.colorOf(item));
                faults.add(placed(fault, "", List.of(color), item, other));
            }
        }
        return faults;
    }

    private Stream<Diagnostic> breachesOf(Clause clause) {
        return clause.constraint().breaches(coloring.colors(), items.colors()).stream()
                .map(breach -> describe(clause, breach));
    }

    private Diagnostic describe(Clause clause, Breach breach) {
        Rule rule = clause.rule();
        Message words = clause.describe(breach, coloring);
        long cost = breach.count() * rule.weight();
        Diagnostic said = rule.isWish()
                ? Diagnostic.note("broken-wish", words, cost == 1 ? "" : " (cost " + cost + ")")
                : Diagnostic.error("broken-rule", words);
        if (rule.kind() == Rule.Kind.MAX_COST) {
            return said;
        }
        return placed(
                said,
                rule.columns().stream().findFirst().orElse(""),
                rule.blocks().map(blocks -> blocks.colors().get(breach.block())).orElse(List.of(breach.block() + 1)),
                breach.vertices());
    }

    private Diagnostic placed(Diagnostic fault, String column, List<Integer> colors, int... involved) {
        List<String> names =
                Arrays.stream(involved).mapToObj(coloring.problem()::name).toList();
        return fault.at(new Diagnostic.Place("", 0, column, names.isEmpty() ? "" : names.get(0)))
                .involving(names, colors);
    }
}
