package org.tincture.internal.method.elimination;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.Draws;
import org.tincture.testing.SmallGraphs;
import org.tincture.testing.Tasks;

/** Instances for the tests of this package. */
public final class Instances {
    private Instances() {}

    /** Of any density, so empty and disconnected ones too; half have lists. */
    public static Instance random(int n, int k, long seed) {
        Random random = new Random(seed);
        Adjacency graph = SmallGraphs.random(n, random.nextDouble(), random);
        return new Instance(graph, random.nextBoolean() ? Lists.free(k) : SmallGraphs.randomLists(n, k, random));
    }

    public static Adjacency cycle(int n) {
        return Adjacency.of(n, sink -> {
            for (int v = 0; v < n; v++) {
                sink.edge(v, (v + 1) % n);
            }
        });
    }

    public static Adjacency completeBipartite(int left, int right) {
        return Adjacency.of(left + right, sink -> {
            for (int edge = 0; edge < left * right; edge++) {
                sink.edge(edge % left, left + edge / left);
            }
        });
    }

    /** A square grid, or with diagonals a triangular one. */
    public static Adjacency lattice(int rows, int columns, boolean diagonals) {
        return Adjacency.of(rows * columns, sink -> {
            for (int v = 1; v < rows * columns; v++) {
                if (v % columns > 0) {
                    sink.edge(v - 1, v);
                }
                if (v >= columns) {
                    sink.edge(v - columns, v);
                }
                if (diagonals && v % columns > 0 && v >= columns) {
                    sink.edge(v - columns - 1, v);
                }
            }
        });
    }

    public static Adjacency union(Adjacency first, Adjacency second) {
        int offset = first.vertexCount();
        return Adjacency.of(offset + second.vertexCount(), sink -> {
            first.listTo(sink);
            second.listTo((u, v) -> sink.edge(offset + u, offset + v));
        });
    }

    public static BigInteger count(Instance instance) {
        Report<BigInteger> report = Tasks.finish(new Elimination().count(instance), 2 * Task.SECOND, RunContext.NONE);
        assertThat(report.result() != null || report.state() == Report.State.IMPOSSIBLE)
                .isTrue();
        return report.result() == null ? BigInteger.ZERO : report.result();
    }

    public static Report<Sampler> prepared(Instance instance) {
        return Tasks.finish(new Elimination().prepare(instance), 4 * Task.SECOND, RunContext.NONE);
    }

    public static int[] draw(Sampler sampler, Draws draws) {
        return sampler.newDrawer()
                .start(draws)
                .advance(0, RunContext.NONE)
                .result()
                .colors();
    }
}
