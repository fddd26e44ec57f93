package org.tincture.job.internal.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tincture.RefusedException;
import org.tincture.Remedy;
import org.tincture.Rule;
import org.tincture.Setting;
import org.tincture.Spelling;

/**
 * Reads weights as flags write them, {@code COLUMN=W}, and gives them to the wishes on that column. A wish without a column
 * goes by its kind, such as {@code edges}. One on several columns may also go by the whole list, which then comes first.
 */
final class Weights {
    private static final Setting WEIGHT = new Setting("weight", "\"weight\"");

    private final Map<String, Integer> byName = new LinkedHashMap<>();

    private Weights(List<String> texts) {
        for (String text : texts) {
            int equals = text.lastIndexOf('=');
            String number = text.substring(equals + 1).strip();
            if (equals < 0 || !number.matches("0*([1-9]\\d{0,5}|1000000)")) {
                throw refusal(text, "write it as COLUMN=W, where W is a whole number from 1 to 1000000");
            }
            if (byName.put(text.substring(0, equals).strip(), Integer.parseInt(number)) != null) {
                throw refusal(text, "that column has another weight too");
            }
        }
    }

    static List<Rule> applyTo(List<Rule> rules, List<String> texts) {
        Weights weights = new Weights(texts);
        Set<String> names = new LinkedHashSet<>();
        List<Rule> weighted = new ArrayList<>();
        for (Rule rule : rules) {
            if (rule.isWish()) {
                names.add(wholeName(rule));
                names.addAll(rule.columns());
            }
            weighted.addAll(rule.isWish() ? weights.weigh(rule) : List.of(rule));
        }
        weights.byName.forEach((name, weight) -> {
            if (!names.contains(name)) {
                throw refusal(
                        name + "=" + weight, "no wish is about '" + name + "'" + Spelling.suggestion(name, names));
            }
        });
        return weighted;
    }

    /** Where each name in a cell is a wish of its own, columns of different weights make several wishes. */
    private List<Rule> weigh(Rule wish) {
        Integer whole = byName.get(wholeName(wish));
        if (whole != null || wish.columns().stream().noneMatch(byName::containsKey)) {
            return List.of(whole == null ? wish : wish.asWish(whole));
        }
        boolean splits = wish.kind() == Rule.Kind.APART_FROM || wish.kind() == Rule.Kind.TOGETHER_WITH;
        Map<Integer, List<String>> byWeight = new LinkedHashMap<>();
        for (String column : wish.columns()) {
            if (splits || byName.containsKey(column)) {
                byWeight.computeIfAbsent(byName.getOrDefault(column, 1), any -> new ArrayList<>())
                        .add(column);
            }
        }
        if (byWeight.size() == 1) {
            return List.of(wish.asWish(byWeight.keySet().iterator().next()));
        } else if (!splits) {
            throw new RefusedException(
                    "two-weights",
                    wish,
                    " is one wish, and its columns have different weights; give it its own, as in ",
                    Remedy.give(WEIGHT, wholeName(wish) + "=2"));
        }
        List<Rule> parts = new ArrayList<>();
        byWeight.forEach((weight, columns) -> {
            Rule part = Rule.of(wish.kind(), columns, null, null).asWish(weight);
            parts.add(wish.blocks()
                    .map(blocks -> part.per(blocks.name(), blocks.colors()))
                    .orElse(part));
        });
        return parts;
    }

    private static String wholeName(Rule wish) {
        return wish.columns().isEmpty() ? wish.kind().id() : String.join(",", wish.columns());
    }

    private static RefusedException refusal(String text, String why) {
        return new RefusedException("bad-weight", WEIGHT, " " + text + ": ", why);
    }
}
