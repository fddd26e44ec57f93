package org.tincture.internal.method.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.tincture.internal.math.Maths;
import org.tincture.internal.method.ComponentSample;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.util.BigDraws;

/** Search as a method. It suits components that are too wide for tables, but tightly constrained. */
public final class SearchMethod implements Method {
    /** One coloring is often sought with several numbers of colors at once. */
    private static final int SEARCHES_AT_ONCE = 2;

    private static final long HEAD_START = 16 * Task.MILLISECOND;

    private final long mostBytes;
    private final long mostCatalogWork;

    public SearchMethod() {
        this(Task.MOST_BYTES, Task.MILLISECOND);
    }

    SearchMethod(long mostBytes, long mostCatalogWork) {
        this.mostCatalogWork = mostCatalogWork;
        this.mostBytes = mostBytes;
    }

    @Override
    public String name() {
        return "search";
    }

    /** With twice as many neighbors as colors, a few choices force the rest. */
    @Override
    public long headStart(Instance component) {
        return component.graph().edgeCount() >= (long) component.colors() * component.size() ? HEAD_START : 0;
    }

    @Override
    public Task<BigInteger> count(Instance component) {
        return new SearchTask<>(component, SearchTask.Aim.COUNT, mostBytes, TreeSearch::count);
    }

    @Override
    public Task<Sampler> prepare(Instance component) {
        return new SearchTask<>(component, SearchTask.Aim.SAMPLE, mostBytes, this::sampler);
    }

    @Override
    public Task<int[]> find(Instance component) {
        return new SearchTask<>(
                component,
                SearchTask.Aim.FIND,
                mostBytes / SEARCHES_AT_ONCE,
                search -> search.newUnranking().coloring(BigInteger.ZERO));
    }

    /** So few colorings are traced once and for all, and a sample is then one draw. */
    private static Sampler catalog(Unranking unranking, int count) {
        List<Report<ComponentSample>> reports = new ArrayList<>();
        for (int rank = 0; rank < count; rank++) {
            int[] colors = unranking.coloring(BigInteger.valueOf(rank)).clone();
            reports.add(Report.done(colors.length, ComponentSample.exactly(colors)));
        }
        return () -> draws -> (work, context) -> reports.get(draws.below(count));
    }

    private Sampler sampler(TreeSearch search) {
        BigInteger count = search.count();
        // The work of an unranking depends on its colors, so all are charged what one fixed unranking takes.
        Unranking typical = search.newUnranking();
        typical.coloring(count.shiftRight(1));
        long price = typical.work();
        if (Maths.toDouble(count) * price <= mostCatalogWork) {
            return catalog(typical, count.intValue());
        }
        return () -> {
            Unranking unranking = search.newUnranking();
            return draws -> (work, context) ->
                    Report.done(price, ComponentSample.exactly(unranking.coloring(BigDraws.below(count, draws))));
        };
    }
}
