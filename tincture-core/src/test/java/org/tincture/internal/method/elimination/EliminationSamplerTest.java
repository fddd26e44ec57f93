package org.tincture.internal.method.elimination;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.model.Palette;
import org.tincture.internal.run.HeapTooSmallException;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.BitDraws;
import org.tincture.testing.SmallGraphs;
import org.tincture.testing.Tasks;

class EliminationSamplerTest {
    private static final int BILLION = 1_000_000_000;

    /** The counts pass 2^30, so weights are rounded. Five standard errors: 2 false alarms in a million. */
    @Test
    void pairProbabilitiesOnAGridAgreeWithExactCounts() {
        Adjacency grid = Instances.lattice(7, 7, false);
        Lists lists = Lists.of(4, 49, v -> v == 30 ? Palette.of(4, 1, 2) : Palette.full(4));
        Instance instance = new Instance(grid, lists);
        Sampler sampler = sampler(instance);
        int samples = 20_000;
        List<int[]> drawn = IntStream.range(0, samples)
                .parallel()
                .mapToObj(i -> draw(sampler, i))
                .toList();
        for (int other : new int[] {16, 26, 32}) {
            Adjacency joined = Adjacency.of(49, sink -> {
                grid.listTo(sink);
                sink.edge(24, other);
            });
            double differ = Instances.count(new Instance(joined, lists)).doubleValue()
                    / Instances.count(instance).doubleValue();
            double seen =
                    drawn.stream().filter(colors -> colors[24] != colors[other]).count();
            assertThat(seen / samples).isCloseTo(differ, within(5 * Math.sqrt(differ * (1 - differ) / samples)));
        }
    }

    @Test
    void colorsLongGraphsAndHugePalettesProperly() {
        Lists pairs =
                Lists.of(BILLION, 3000, v -> v % 1000 == 0 ? Palette.of(BILLION, 1, 2 + v) : Palette.full(BILLION));
        for (Instance instance : List.of(
                Instance.free(Instances.lattice(8, 200, false), 3),
                Instance.free(Instances.lattice(100, 100, false), 2),
                Instance.free(Instances.completeBipartite(2, 50_000), 3),
                Instance.free(Instances.completeBipartite(1, 50_000), 2),
                Instance.free(Instances.lattice(5, 5, true), 2 * BILLION),
                new Instance(Instances.cycle(3000), pairs))) {
            int[] colors = draw(sampler(instance), 1);
            assertThat(IntStream.range(0, colors.length))
                    .allMatch(v -> colors[v] >= 1
                            && colors[v] <= instance.colors()
                            && instance.lists().of(v).allows(colors[v]));
            int[] clashes = {0};
            instance.graph().listTo((u, v) -> clashes[0] += colors[u] == colors[v] ? 1 : 0);
            assertThat(clashes[0]).isZero();
        }
    }

    @Test
    void aFewListsDoNotMakeEveryTableOfALongCycleLarge() {
        Lists lists = Lists.of(
                BILLION, 30_000, v -> v % 10_000 == 0 ? Palette.of(BILLION, v + 1, v + 2) : Palette.full(BILLION));
        Instance instance = new Instance(Instances.cycle(30_000), lists);
        assertThat(Instances.prepared(instance).work()).isLessThan(5000L * instance.size());
    }

    @Test
    void refusesAWideGraphUnlessAnotherComponentHasNoColoring() {
        Adjacency wide = Instances.lattice(70, 90, false);
        assertThat(Instances.prepared(Instance.free(wide, 3)).account().get().text())
                .contains("width 70");
        Adjacency oddWheel = Adjacency.of(10_002, sink -> {
            Instances.cycle(10_001).listTo(sink);
            IntStream.range(0, 10_001).forEach(v -> sink.edge(v, 10_001));
        });
        assertThat(Instances.prepared(Instance.free(Instances.union(wide, oddWheel), 3))
                        .state())
                .isEqualTo(Report.State.IMPOSSIBLE);
    }

    @Property(tries = 100, seed = "1")
    void findsAColoringOrProvesThatThereIsNone(@ForAll @IntRange(min = 1, max = 6) int n, @ForAll long seed) {
        Instance instance = Instances.random(n, 3, seed);
        Report<int[]> report = Tasks.finish(new Elimination().find(instance), Task.SECOND, RunContext.NONE);
        if (report.state() == Report.State.IMPOSSIBLE) {
            assertThat(SmallGraphs.colorings(instance)).isEmpty();
        } else {
            assertThat(SmallGraphs.colorings(instance))
                    .contains(Arrays.stream(report.result()).boxed().toList());
        }
    }

    @Test
    void aFullHeapIsAFailureOfItsOwn() {
        assertThatThrownBy(() -> HeapTooSmallException.guard(() -> new long[Integer.MAX_VALUE]))
                .isInstanceOf(HeapTooSmallException.class)
                .hasMessageContaining("Java heap");
    }

    private static Sampler sampler(Instance instance) {
        return Instances.prepared(instance).result();
    }

    private static int[] draw(Sampler sampler, int number) {
        return Instances.draw(sampler, BitDraws.seeded(1, number));
    }
}
