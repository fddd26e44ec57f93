package org.tincture.io.internal.table.graphs;

import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.table.Plan;

/** A plan for a table that may hold a graph, and what makes the graph of the cells that the plan uses. */
record Candidate(Evidence evidence, Plan plan, Start start) {
    /** How strongly a table's first rows speak for a plan. */
    enum Evidence {
        /** It is offered in a refusal, and used if the user names it. */
        POSSIBLE,
        /** It accounts for every cell. */
        FITS,
        /** A header, a signature or the extension announces it. */
        MARKED
    }

    interface Start {
        GraphRows rows(Plan plan, GraphSink sink) throws BadInput;
    }

    /** A candidate that a header, a signature or the user has announced. */
    Candidate(Plan plan, Start start) {
        this(Evidence.MARKED, plan, start);
    }
}
