package org.tincture.job.internal.description;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tincture.Setting;

/** What a job can ask, and the keys that go with each question, in the order of a job file. */
public enum Question {
    SAMPLE(
            Scope.PROBLEM,
            Keys.SEED,
            Keys.SAMPLES,
            Keys.FIRST,
            Keys.SAMPLING_METHOD,
            Keys.APPROXIMATE,
            Keys.EFFORT,
            Keys.COLORINGS_FORMAT,
            Keys.COLOR_COLUMN),
    BEST(Scope.PROBLEM, Keys.SEED, Keys.EFFORT, Keys.COLORINGS_FORMAT, Keys.COLOR_COLUMN),
    COUNT(
            Scope.PROBLEM,
            Keys.UP_TO_RENAMING,
            Keys.SEED,
            Keys.COUNTING_METHOD,
            Keys.ERROR,
            Keys.CONFIDENCE,
            Keys.APPROXIMATE,
            Keys.PART,
            Keys.MERGE,
            Keys.EACH,
            Keys.TIMEOUT_EACH,
            Keys.EFFORT,
            Keys.JSON),
    PROBABILITIES(
            Scope.PROBLEM,
            Keys.PAIRS,
            Keys.OF,
            Keys.SEED,
            Keys.COUNTING_METHOD,
            Keys.ERROR,
            Keys.APPROXIMATE,
            Keys.FROM,
            Keys.COLORINGS_SHEET,
            Keys.COLOR_COLUMN,
            Keys.EFFORT,
            Keys.TABLE_FORMAT,
            Keys.JSON,
            Keys.GROUP_BY,
            Keys.TITLE),
    CHROMATIC(
            Scope.RULES,
            Keys.EACH,
            Keys.TIMEOUT_EACH,
            Keys.EFFORT,
            Keys.JSON,
            Keys.COLORINGS_FORMAT,
            Keys.COLOR_COLUMN),
    LIST(Scope.PROBLEM, Keys.UP_TO_RENAMING, Keys.LIMIT, Keys.EFFORT, Keys.COLORINGS_FORMAT, Keys.COLOR_COLUMN),
    POLYNOMIAL(Scope.CONFLICTS, Keys.EACH, Keys.TIMEOUT_EACH, Keys.EFFORT, Keys.JSON, Keys.NOTATION),
    INFO(Scope.PROBLEM, Keys.EACH, Keys.TIMEOUT_EACH, Keys.JSON),
    CHECK(Scope.PROBLEM, Keys.COLORINGS, Keys.COLORINGS_SHEET, Keys.COLOR_COLUMN, Keys.JSON),
    EXPORT(Scope.GRAPH, Keys.GRAPH_FORMAT);

    /** How much of a problem a question takes. Each has all that those before it have. */
    private enum Scope {
        GRAPH,
        CONFLICTS,
        RULES,
        PROBLEM
    }

    private final Scope scope;

    @SuppressWarnings("ImmutableEnumChecker") // the list and its keys are immutable
    private final List<Key<?>> own;

    Question(Scope scope, Key<?>... own) {
        this.scope = scope;
        this.own = List.of(own);
    }

    public String id() {
        return Scalar.lowerCase(this);
    }

    /** The question as a message names it. */
    public Setting setting() {
        return new Setting(id(), '"' + id() + '"');
    }

    public static Question named(String id) {
        return Scalar.choice(values()).parse(id);
    }

    public List<Key<?>> keys() {
        List<Key<?>> keys = new ArrayList<>(List.of(Keys.GRAPH, Keys.FAMILY, Keys.GRAPH_SEED));
        keys.addAll(Keys.ABOUT_GRAPH_ONLY);
        keys.addAll(List.of(Keys.ENCODING, Keys.IGNORE_CASE));
        if (scope.compareTo(Scope.CONFLICTS) >= 0) {
            keys.addAll(List.of(Keys.EDGES, Keys.DISTANCE));
        }
        if (scope.compareTo(Scope.RULES) >= 0) {
            keys.add(Keys.ROSTER);
            keys.addAll(Keys.ABOUT_ROSTER);
            keys.add(Keys.RULES);
            keys.addAll(Keys.ABOUT_BALANCE);
        }
        if (scope == Scope.PROBLEM) {
            keys.addAll(List.of(Keys.COLORS, Keys.COLOR_NAMES, Keys.LISTS, Keys.LISTS_SHEET));
        }
        keys.addAll(own);
        keys.add(Keys.TIMEOUT);
        return keys;
    }

    /** Its key with this id. */
    public Optional<Key<?>> key(String id) {
        return keys().stream().filter(key -> key.id().equals(id)).findFirst();
    }
}
