package org.tincture.internal.method.dealing;

import static org.tincture.internal.method.Task.MILLISECOND;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tincture.internal.constraint.Trackers;
import org.tincture.internal.decompose.ColorClasses;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.Account;
import org.tincture.internal.method.Marginals;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Palette;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.BigDraws;
import org.tincture.internal.util.Draws;

/**
 * The table of last resort, for constraints that no other can keep: a list of the colorings, found depth first with the
 * trackers. Of the colors in a class that are not yet in use, it tries only the first, which stands for them all.
 */
final class ListedTable implements Table, Task<Table> {
    private final Instance instance;
    private final Aim aim;
    private final ColorClasses classes;
    private final Trackers trackers;

    /** By the number of colorings that each stands for, those found. */
    private final Map<BigInteger, List<int[]>> found = new LinkedHashMap<>();

    private BigInteger count = BigInteger.ZERO;
    private long bytes;

    // By depth: the vertex, the colors that fit it, and how many of those have been tried.
    private final int[] order;
    private final int[][] options;
    private final int[] tried;

    // By vertex, its color or 0; by color, its vertices; and by class, its colors in use.
    private final int[] colors;
    private final int[] holders;
    private final int[] inUse;

    private int depth;
    private long spent;

    ListedTable(Instance instance, Aim aim) {
        this.instance = instance;
        this.aim = aim;
        classes = new ColorClasses(instance);
        trackers = instance.newTrackers();
        int n = instance.size();
        order = IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(
                                v -> instance.lists().of(v).size())
                        .thenComparingInt(v -> -instance.graph().degree(v) - trackers.degree(v)))
                .mapToInt(v -> v)
                .toArray();
        options = new int[n][];
        tried = new int[n];
        colors = new int[n];
        holders = new int[instance.colors() + 1];
        inUse = new int[classes.classes().size()];
        open();
    }

    @Override
    public Report<Table> advance(long work, RunContext context) {
        long before = spent;
        do {
            context.check();
            for (long limit = spent + Math.min(work, MILLISECOND); spent <= limit; ) {
                if (!step()) {
                    return count.signum() == 0 ? Report.impossible(spent - before) : Report.done(spent - before, this);
                }
            }
            if (bytes > MOST_BYTES / 4) {
                return Report.unfit(spent - before, "there are too many colorings to list");
            }
        } while (spent - before < work);
        return Report.notYet(
                spent - before,
                forecast(),
                () -> Account.of("no table can keep every rule, and it had not listed all colorings"));
    }

    /** Returns false when all is done. */
    private boolean step() {
        int v = order[depth];
        if (colors[v] != 0) {
            trackers.remove(v, colors[v]);
            inUse[classes.classOf(colors[v])] -= --holders[colors[v]] == 0 ? 1 : 0;
            colors[v] = 0;
        }
        spent += 20 + 20L * trackers.degree(v);
        if (tried[depth] == options[depth].length) {
            return --depth >= 0;
        }
        colors[v] = options[depth][tried[depth]++];
        inUse[classes.classOf(colors[v])] += holders[colors[v]]++ == 0 ? 1 : 0;
        boolean isOpen = trackers.add(v, colors[v]);
        if (isOpen && depth + 1 < order.length) {
            depth++;
            open();
        } else if (isOpen && trackers.excess() == 0) {
            record();
        }
        return true;
    }

    private void open() {
        int v = order[depth];
        int[] fitting = new int[Math.min(instance.colors(), depth + inUse.length)];
        int size = 0;
        for (int x = 0; x < inUse.length; x++) {
            Palette alike = classes.classes().get(x);
            for (int i = 0; i <= inUse[x] && i < alike.size(); i++) {
                fitting[size] = alike.get(i);
                size += fits(v, fitting[size]) ? 1 : 0;
            }
        }
        spent += 30 + fitting.length * (5L + instance.graph().degree(v));
        options[depth] = Arrays.copyOf(fitting, size);
        tried[depth] = 0;
    }

    private boolean fits(int v, int color) {
        Adjacency graph = instance.graph();
        boolean fits = instance.lists().of(v).allows(color);
        for (int p = graph.start[v]; fits && p < graph.start[v + 1]; p++) {
            fits = colors[graph.target[p]] != color;
        }
        return fits;
    }

    private void record() {
        BigInteger renamings = BigInteger.ONE;
        for (int x = 0; x < inUse.length; x++) {
            for (int i = 0; i < inUse[x]; i++) {
                renamings = renamings.multiply(
                        BigInteger.valueOf(classes.classes().get(x).size() - (long) i));
                spent += 30;
            }
        }
        count = count.add(renamings);
        if (aim != Aim.COUNT) {
            found.computeIfAbsent(renamings, any -> new ArrayList<>()).add(colors.clone());
            bytes += 24 + 4L * colors.length;
            spent += 50 + colors.length;
        }
    }

    /** As if the branches to come were like those that are done. */
    private double forecast() {
        double share = 0;
        double width = 1;
        for (int level = 0; level <= depth && tried[level] > 0; level++) {
            width /= options[level].length;
            share += width * (tried[level] - 1);
        }
        return spent / Math.max(1e-100, Math.max(share, width)) - spent;
    }

    @Override
    public BigInteger count() {
        return count;
    }

    @Override
    public Marginals marginals() {
        boolean ofPairs = aim == Aim.PAIRS;
        return (v, other) -> {
            BigInteger sum = BigInteger.ZERO;
            for (Map.Entry<BigInteger, List<int[]>> alike : found.entrySet()) {
                long hits = alike.getValue().stream()
                        .filter(each ->
                                ofPairs ? each[v] == each[other] : classes.classOf(each[v]) == classes.classOf(other))
                        .count();
                sum = sum.add(alike.getKey().multiply(BigInteger.valueOf(hits)));
            }
            int share =
                    ofPairs ? 1 : classes.classes().get(classes.classOf(other)).size();
            return new Marginals.Ratio(sum, count.multiply(BigInteger.valueOf(share)));
        };
    }

    @Override
    public Deals newDeals() {
        return new Deals() {
            private long work;

            @Override
            public boolean deal(Draws draws, Receiver receiver) {
                int[] drawn = classes.renamed(at(BigDraws.below(count, draws)), draws);
                work += 500 + 40L * drawn.length;
                return IntStream.range(0, drawn.length).allMatch(v -> receiver.add(v, drawn[v]));
            }

            @Override
            public long work() {
                return work;
            }
        };
    }

    /** The listed coloring that stands for the one with this rank. */
    private int[] at(BigInteger rank) {
        BigInteger rest = rank;
        for (Map.Entry<BigInteger, List<int[]>> alike : found.entrySet()) {
            BigInteger all =
                    alike.getKey().multiply(BigInteger.valueOf(alike.getValue().size()));
            if (rest.compareTo(all) < 0) {
                return alike.getValue().get(rest.divide(alike.getKey()).intValue());
            }
            rest = rest.subtract(all);
        }
        throw new IllegalArgumentException("the rank is past the count");
    }
}
