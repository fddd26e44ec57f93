package org.tincture.job.internal.description;

import java.util.List;
import org.tincture.Rule;

/**
 * Rules as flags write them. They stay text until the roster's columns are known, since a heading may hold any sign.
 *
 * @param rules in the order in which they are to be applied
 * @param blocks the partitions of the colors, as in {@code day=1,2/3,4}
 * @param weights those of the wishes, as in {@code first=3}
 */
public record WrittenRules(List<Written> rules, List<String> blocks, List<String> weights) {
    public static final WrittenRules NONE = new WrittenRules(List.of(), List.of(), List.of());

    /** One rule or wish: its kind, and all that follows its flag, such as {@code role=lead:1..2@day}. */
    public record Written(Rule.Kind kind, String text, boolean isWish) {}

    public boolean isEmpty() {
        return rules.isEmpty() && blocks.isEmpty() && weights.isEmpty();
    }
}
