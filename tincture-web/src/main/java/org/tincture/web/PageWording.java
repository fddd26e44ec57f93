package org.tincture.web;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tincture.Rule;
import org.tincture.Setting;
import org.tincture.Wording;

/** Names settings and rules by plain phrases, since the page has no flags. */
enum PageWording implements Wording {
    GRAPH,
    /** It marks the text that comes from the user, for {@link GroupWords}. */
    GROUPS;

    private static final Map<String, String> SETTINGS = Map.ofEntries(
            Map.entry("approximate", "approximate results"),
            Map.entry("colors", "the number of colors"),
            Map.entry("color_names", "names for the colors"),
            Map.entry("color_column", "a heading for the colors"),
            Map.entry("effort", "time limit"),
            Map.entry("timeout", "time limit"),
            Map.entry("list", "\u201clist\u201d"),
            Map.entry("limit", "a limit"),
            Map.entry("encoding", "the choice of encoding"),
            Map.entry("best", "a search"),
            Map.entry("max_imbalance", "a limit on the imbalance"),
            Map.entry("keep", "the share to keep"),
            Map.entry("heap", "more memory"),
            Map.entry("name_column", "the choice of name columns"),
            Map.entry("roster_sheet", "the choice of sheet"),
            Map.entry("sheet", "the choice of sheet"),
            Map.entry("roster", "a roster"),
            Map.entry("split", "the option to split at commas"),
            Map.entry("where", "the choice of rows"),
            Map.entry("stack_trace", "the saved job"));

    /** The view of groups has no control for these. */
    private static final Set<String> NOT_OFFERED = Set.of(
            "effort",
            "timeout",
            "heap",
            "threads",
            "list",
            "limit",
            "method",
            "seed",
            "first",
            "samples",
            "count",
            "sample",
            "best",
            "check",
            "json",
            "encoding");

    /** By kind: the phrase, with C for the columns, V for the value and B for the bounds. */
    private static final Map<String, String> RULES = Map.ofEntries(
            Map.entry("size", "Size B"),
            Map.entry("balance", "Equal sizes"),
            Map.entry("ratio", "Sizes in the ratio V"),
            Map.entry("apart", "Keep the same C apart"),
            Map.entry("together", "Keep the same C together"),
            Map.entry("spread", "Spread C evenly"),
            Map.entry("quota", "B with C V"),
            Map.entry("total", "Total C B"),
            Map.entry("mean", "Average C B"),
            Map.entry("pin", "Place by C"),
            Map.entry("apart_from", "Keep apart from C"),
            Map.entry("together_with", "Keep with C"),
            Map.entry("friend", "Keep with one of C"),
            Map.entry("not_alone", "Nobody alone in C V"),
            Map.entry("share", "Have C in common"),
            Map.entry("edges", "Keep neighbors apart"),
            Map.entry("max_cost", "Missed preferences weigh at most V"),
            Map.entry("similar", "Make C similar"));

    @Override
    public String setting(Setting setting, String value) {
        if (this == GROUPS && NOT_OFFERED.contains(setting.id())) {
            return GroupWords.NOT_OFFERED;
        }
        // A job's key of that name colors the edges.
        String rule = setting.id().equals("edges") && !setting.javaName().startsWith("Rule.")
                ? null
                : RULES.get(setting.id().replaceFirst("^prefer_", ""));
        if (rule != null) {
            boolean isColumn = rule.contains(" C");
            return phrase(
                    rule,
                    isColumn && !value.isEmpty() ? value : isColumn ? "\u2026" : "",
                    isColumn ? "" : value,
                    isColumn || value.isEmpty() ? "" : inWords(value));
        }
        String name = SETTINGS.getOrDefault(
                setting.id(), "the setting \u201c" + setting.id().replace('_', ' ') + "\u201d");
        return value.isEmpty() || value.equals("true")
                ? name
                : name + " (" + (value.equals("false") ? "off" : users(value)) + ")";
    }

    @Override
    public String rule(Rule rule) {
        String template = RULES.getOrDefault(rule.kind().id(), rule.kind().id().replace('_', ' ') + " C V B");
        return phrase(
                        template,
                        String.join(", ", rule.columns()),
                        rule.value().orElse(""),
                        rule.bounds().map(bounds -> inWords(bounds.toString())).orElse(""))
                + rule.blocks()
                        .map(blocks -> " for each " + users(blocks.name()))
                        .orElse("");
    }

    private String phrase(String template, String columns, String value, String bounds) {
        return Stream.of(template.split(" ", -1))
                .map(word -> switch (word) {
                    case "C" -> users(columns);
                    case "V" -> users(value);
                    case "B" -> bounds;
                    default -> word;
                })
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(" ", "\u201c", "\u201d"));
    }

    private static String inWords(String bounds) {
        return Stream.of(bounds.split(",", -1))
                .map(range -> range.replaceFirst("^\\.\\.", "at most ")
                        .replaceFirst("(.*)\\.\\.$", "at least $1")
                        .replace("..", " to ")
                        .replace("+-", "within "))
                .collect(Collectors.joining(", "));
    }

    private String users(String text) {
        return this == GROUPS && !text.isEmpty() ? GroupWords.marked(text) : text;
    }
}
