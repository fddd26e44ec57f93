package org.tincture.bench.baseline;

import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.util.BitDraws;
import org.tincture.internal.util.Draws;

/**
 * The exact rival: coupling from the past with the bounding chain of Huber (1998).
 *
 * <p>Block 0 is the last sweep before time zero, and each block further back is twice as long. Once a block brings
 * all trajectories together, its coloring is carried through the later blocks, replayed from their seeds.
 */
public final class HuberChain {
    private static final int BLOCKS_PER_SAMPLE = 64;

    private final int vertices;
    private final Bounds bounds;
    private long sweeps;

    public HuberChain(Adjacency graph, int k) {
        this(graph, k, k <= NarrowBounds.MOST_COLORS ? new NarrowBounds(graph, k) : new WideBounds(graph, k));
    }

    HuberChain(Adjacency graph, int k, Bounds bounds) {
        if (k <= graph.maxDegree() || k > WideBounds.MOST_COLORS) {
            throw new IllegalArgumentException(
                    "Huber's chain takes " + (graph.maxDegree() + 1) + " to 256 colors here, not " + k);
        }
        vertices = graph.vertexCount();
        this.bounds = bounds;
    }

    /**
     * Returns colors from 0 as unsigned bytes, or null if that would take more sweeps than allowed. Unlike a
     * recycler's, the samples that finish within a limit can be biased: the limit is only for counting steps.
     */
    public byte @Nullable [] sample(long seed, long number, long mostSweeps) {
        sweeps = 0;
        // Ending with this block costs its own 2^block sweeps, and twice the 2^block - 1 of the later ones.
        for (int block = 0; (3L << block) - 2 <= mostSweeps; block++) {
            run(block, seed, number, null);
            byte[] colors = coalesced();
            if (colors != null) {
                for (int later = block - 1; later >= 0; later--) {
                    run(later, seed, number, colors);
                }
                return colors;
            }
        }
        return null;
    }

    /** The sweeps of the last sample, replays included. A sweep is one step for each vertex. */
    public long sweeps() {
        return sweeps;
    }

    void run(int block, long seed, long number, byte @Nullable [] trajectory) {
        Draws draws = BitDraws.seeded(seed, number * BLOCKS_PER_SAMPLE + block);
        bounds.forget();
        for (long i = 0; i < 1L << block; i++) {
            bounds.sweep(draws, trajectory);
            sweeps++;
        }
    }

    private byte @Nullable [] coalesced() {
        byte[] colors = new byte[vertices];
        for (int v = 0; v < vertices; v++) {
            int color = bounds.onlyColor(v);
            if (color < 0) {
                return null;
            }
            colors[v] = (byte) color;
        }
        return colors;
    }
}
