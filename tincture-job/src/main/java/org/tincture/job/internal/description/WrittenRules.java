package org.tincture.job.internal.description;

import java.util.List;
import org.tincture.Rule;

/**
 * Rules as flags write them. They stay text until the roster's columns are known, since a heading may hold any sign.
 *
 * @param rules in the order in which they are to be applied
 * @param blocks the partitions of the colors, as in {@code day=1,2/3,4}
 */
public record WrittenRules(List<Written> rules, List<String> blocks) {
    public static final WrittenRules NONE = new WrittenRules(List.of(), List.of());

    /** One rule: its kind, and all that follows its flag, such as {@code role=lead:1..2@day}. */
    public record Written(Rule.Kind kind, String text) {}

    public boolean isEmpty() {
        return rules.isEmpty() && blocks.isEmpty();
    }
}
