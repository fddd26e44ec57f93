package org.tincture;

import org.tincture.internal.constraint.Breach;
import org.tincture.internal.constraint.Quota;

/** Bounds on how much of a group each color or block takes. */
record Limit(Rule rule, Group group, Bounds bounds, Quota constraint) implements Clause {
    @Override
    public Message describe(Breach breach, NamedColoring coloring) {
        long load = 0;
        for (int i = 0; i < group.members().length; i++) {
            load += constraint.block(coloring.colors()[group.members()[i]]) == breach.block() ? group.weights()[i] : 0;
        }
        int[] items = breach.vertices();
        String who = items.length == 0 ? "" : " (" + coloring.items(items) + ")";
        return Message.of(coloring.block(rule, breach.block()), " has ", group.describe(load), who)
                .and(allows(breach.block()));
    }

    /** As in ", and --size ..3 allows at most 3". */
    Message allows(int block) {
        return Message.of(", and ", rule, " allows ", bounds.describe(block));
    }
}
