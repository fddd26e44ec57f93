package org.tincture.internal.method.paper;

import org.tincture.internal.graph.Adjacency;

/** The shipped recycler with the two readings of the paper's line 5 in place of the repair. */
final class LineFive {
    private LineFive() {}

    /** The vertex takes b, although a neighbor has it. */
    static PaperRecycler asPrinted(Adjacency graph, int k) {
        return new PaperRecycler(graph, k) {
            @Override
            void refuse(int v, int clash) {
                super.refuse(v, clash);
                index.setColor(v, index.forbiddenColor());
            }
        };
    }

    /** The vertex becomes ignored, as the paper's analysis of the running time has it. */
    static PaperRecycler asAnalyzed(Adjacency graph, int k) {
        return new PaperRecycler(graph, k) {
            @Override
            void refuse(int v, int clash) {
                super.refuse(v, clash);
                index.ignore(v);
            }
        };
    }
}
