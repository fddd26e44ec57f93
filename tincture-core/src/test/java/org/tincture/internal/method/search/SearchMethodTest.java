package org.tincture.internal.method.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tincture.internal.method.search.SearchExactnessTest.finish;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tincture.internal.decompose.ColorClasses;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.model.Palette;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.BitDraws;
import org.tincture.testing.SmallGraphs;

class SearchMethodTest {
    private static final Method SEARCH = new SearchMethod();

    @Test
    void countsQueenGraphsHoweverTheyAreNumbered() {
        List<Integer> order = new ArrayList<>(IntStream.range(0, 36).boxed().toList());
        Collections.shuffle(order, new Random(1));
        Adjacency shuffled =
                queens(6).renumbered(order.stream().mapToInt(v -> v).toArray());
        assertThat(count(Instance.free(queens(6), 7))).isEqualTo(100_800);
        assertThat(count(Instance.free(shuffled, 7))).isEqualTo(100_800);
        assertThat(finish(SEARCH.find(Instance.free(shuffled, 6)), Task.SECOND).state())
                .isEqualTo(Report.State.IMPOSSIBLE);
    }

    @Test
    void solvesASudokuOfSeventeenCluesInOneShortSlice() {
        String clues = "000000010400000000020000000000050407008000300001090000300400200050100000000806000";
        Adjacency graph =
                graph(81, (u, v) -> u / 9 == v / 9 || u % 9 == v % 9 || (u / 27 == v / 27 && u % 9 / 3 == v % 9 / 3));
        Lists lists =
                Lists.of(9, 81, v -> clues.charAt(v) == '0' ? Palette.full(9) : Palette.of(9, clues.charAt(v) - '0'));
        Task<BigInteger> task = SEARCH.count(new Instance(graph, lists));
        assertThat(task.advance(Task.MILLISECOND, RunContext.NONE).result()).isEqualTo(1);
    }

    @Test
    void countsAndSamplesALongCycleWithManyColorsOnASmallStack() throws InterruptedException {
        int n = 1500;
        Instance cycle = Instance.free(graph(n, (u, v) -> v - u == 1 || v - u == n - 1), 70);
        List<Object> results = new ArrayList<>();
        Runnable work = () -> {
            results.add(count(cycle));
            Sampler sampler = finish(SEARCH.prepare(cycle), Task.SECOND).result();
            results.add(finish(sampler.newDrawer().start(BitDraws.seeded(1, 1)), 1)
                    .result()
                    .colors());
        };
        Thread thread = new Thread(null, work, "small stack", 160 << 10);
        thread.start();
        thread.join();
        assertThat(results.get(0)).isEqualTo(BigInteger.valueOf(69).pow(n).add(BigInteger.valueOf(69)));
        assertProper(cycle, (int[]) results.get(1));
        assertThat(IntStream.of((int[]) results.get(1)).distinct()).hasSize(70);
    }

    @Test
    void findsAColoringAfterRestarts() {
        Instance instance = Instance.free(queens(8), 9);
        assertProper(instance, finish(SEARCH.find(instance), Task.MILLISECOND).result());
    }

    @Test
    void aFullCacheEndsAPreparationButNotACount() {
        Method cramped = new SearchMethod(20_000, 0);
        Instance loose = Instance.free(SmallGraphs.random(18, 0.4, new Random(1)), 6);
        Report<Sampler> prepared = finish(cramped.prepare(loose), 10_000);
        assertThat(prepared.result()).isNull();
        assertThat(prepared.account().get().text()).contains("memory");
        assertThat(finish(cramped.count(loose), 10_000).result()).isEqualTo(count(loose));
    }

    @Test
    void samplesStillComeWhenOnlyTheDeadEndsDoNotFit() {
        Instance tight = Instance.free(queens(6), 7);
        Sampler.Drawer drawer = finish(new SearchMethod(80_000, 0).prepare(tight), 10_000)
                .result()
                .newDrawer();
        Set<List<Integer>> classes = new HashSet<>();
        for (int i = 0; i < 500; i++) {
            int[] colors =
                    finish(drawer.start(BitDraws.seeded(1, i)), 1).result().colors();
            assertProper(tight, colors);
            ColorClasses.renameByFirstUse(colors);
            classes.add(IntStream.of(colors).boxed().toList());
        }
        assertThat(classes).hasSize(20);
    }

    @Test
    void declinesWhatIsFarTooLargeForNothing() {
        for (Instance large : List.of(
                Instance.free(Adjacency.ofPairs(SearchTask.MOST_VERTICES + 1), 3), Instance.free(queens(3), 1 << 20))) {
            Report<BigInteger> report = SEARCH.count(large).advance(1, RunContext.NONE);
            assertThat(report.state()).isEqualTo(Report.State.ENDED);
            assertThat(report.work()).isZero();
        }
    }

    @Test
    void forecastsWithinAFactorOfFiveOrSaysThatThereIsNoHope() {
        Task<BigInteger> task = SEARCH.count(Instance.free(queens(7), 8));
        double forecast = task.advance(60 * Task.MILLISECOND, RunContext.NONE).forecast();
        Report<BigInteger> rest = task.advance(10 * Task.SECOND, RunContext.NONE);
        assertThat(forecast / rest.work()).isBetween(0.2, 5.0);

        Instance wide = Instance.free(SmallGraphs.random(150, 0.1, new Random(1)), 9);
        Report<BigInteger> hopeless = SEARCH.count(wide).advance(50 * Task.MILLISECOND, RunContext.NONE);
        assertThat(hopeless.forecast()).isEqualTo(Report.HOPELESS);
        assertThat(hopeless.account().get().text()).matches("it had tried about 1 in 10\\^\\d+ of the cases");
    }

    private static BigInteger count(Instance instance) {
        return finish(SEARCH.count(instance), Task.MILLISECOND).result();
    }

    private static void assertProper(Instance instance, int[] colors) {
        assertThat(IntStream.of(colors)).allMatch(color -> color >= 1 && color <= instance.colors());
        instance.graph().listTo((u, v) -> assertThat(colors[u]).isNotEqualTo(colors[v]));
    }

    private static Adjacency queens(int side) {
        return graph(side * side, (u, v) -> {
            int down = v / side - u / side;
            int across = Math.abs(v % side - u % side);
            return down == 0 || across == 0 || down == across;
        });
    }

    private static Adjacency graph(int n, BiPredicate<Integer, Integer> adjacent) {
        return Adjacency.of(n, sink -> {
            for (int v = 0; v < n; v++) {
                for (int u = 0; u < v; u++) {
                    if (adjacent.test(u, v)) {
                        sink.edge(u, v);
                    }
                }
            }
        });
    }
}
