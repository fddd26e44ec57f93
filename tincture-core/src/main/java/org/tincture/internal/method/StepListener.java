package org.tincture.internal.method;

import java.util.function.IntUnaryOperator;
import org.tincture.internal.graph.Adjacency;

/** Hears the steps of one sample, from a recycler that keeps the paper's index. It must change nothing. */
public interface StepListener {
    /** How a step ended. Those named by a line are in the paper's "Remove forbidden". */
    enum Outcome {
        PLACED,
        CLASHED,
        REMOVED_FROZEN,
        RELEASED,
        LINE_1,
        TOO_FEW_COLORS,
        LINE_4,
        LINE_5,
        LINE_6,
        LINE_8,
        LINE_9
    }

    /** The live colors and conditions of a component. */
    interface Conditions {
        /** From 1; 0 for an ignored vertex. */
        int color(int v);

        boolean isFrozen(int v);

        /** The color that is forbidden to v; 0 if there is none. */
        int forbiddenTo(int v);
    }

    /** The next steps are on a new component, whose vertices have these numbers in the whole problem. */
    void enter(IntUnaryOperator vertex);

    /** A run begins with every vertex of the component ignored. An unfinished one may have come before it. */
    void begin(Adjacency graph, Conditions conditions);

    /** A step on v is over. It has changed at most v and its neighbors. */
    void step(Outcome outcome, int v);
}
