package org.tincture.internal.questions;

import static org.tincture.internal.method.Task.SECOND;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.decompose.ColorClasses;
import org.tincture.internal.decompose.Decomposition;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.decompose.Pins;
import org.tincture.internal.decompose.QuickProofs;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.math.Maths;
import org.tincture.internal.method.Account;
import org.tincture.internal.method.Marginals;
import org.tincture.internal.method.Marginals.Ratio;
import org.tincture.internal.method.Method;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Palette;
import org.tincture.internal.run.OverBudgetException;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.schedule.ExactCounts;
import org.tincture.internal.schedule.Race;
import org.tincture.internal.schedule.Stalled;
import org.tincture.internal.schedule.WitnessSearch;
import org.tincture.internal.schedule.WorkBudget;
import org.tincture.internal.util.Factors;

/**
 * The exact probabilities of events, in the first way that is within a budget: by symmetry, from a method that has them
 * all at once, from a list of all colorings, or from one count for each event. Each way throws {@link Impossible} if
 * there is no coloring, and {@link Stalled} if it is past the budget.
 */
public final class ExactProbabilities {
    /** What exact probabilities get before an estimate is considered. */
    private static final WorkBudget CHEAP = new WorkBudget(SECOND, 6 * SECOND);

    // What it takes, for each vertex and edge, to list one more coloring and to set up one more count.
    private static final int LISTING_WORK = 20;
    private static final int SET_UP_WORK = 300;

    private final Instance instance;
    private final Events events;
    private final RunContext context;
    private final ColorClasses classes;

    /** It is kept, so that a larger budget goes on where a smaller one ended. */
    private final Race<Marginals> tables;

    /** A number of colorings, and what it took. */
    record Counted(BigInteger count, double work) {}

    public ExactProbabilities(Instance given, Events events, RunContext context) {
        instance = Pins.propagate(given);
        QuickProofs.check(instance, context);
        this.events = events;
        this.context = context;
        classes = new ColorClasses(instance);
        tables = Race.of(Methods.ALL, instance, (method, whole) -> method.marginals(whole, events.ofPairs()));
    }

    /** Returns the probability of each event, if that takes a few seconds at most. */
    public IntFunction<Ratio> findCheaply() {
        // A first count that is not quick leaves no hope for one for each event, and means too many colorings to list.
        return find(CHEAP, WorkBudget.HEAD_START);
    }

    /** The same within a large budget, or the limit. Each way first gets its cheap try, lest a slow one hide the next. */
    public IntFunction<Ratio> findThoroughly() {
        try {
            return findCheaply();
        } catch (Stalled | OverBudgetException costly) {
            if (costly instanceof Stalled stalled && stalled.timedOut()) {
                throw stalled;
            }
            WorkBudget budget = WorkBudget.THOROUGH.unlessLimited(context);
            return find(budget, budget);
        }
    }

    private IntFunction<Ratio> find(WorkBudget budget, WorkBudget firstCount) {
        if (!events.ofPairs() && instance.areColorsAlike()) {
            new WitnessSearch(instance, Methods.ALL).run(budget.scaledTo(instance), context);
            Ratio each = new Ratio(BigInteger.ONE, BigInteger.valueOf(instance.colors()));
            return event -> each;
        }
        try {
            return fromTable(budget);
        } catch (Stalled stalled) {
            if (stalled.timedOut()) {
                throw stalled;
            } else if (instance.hasConstraints()) {
                // Only a table counts under quotas, so no count tells beforehand whether the list is short.
                IntFunction<Ratio> listed = fromListing(BigInteger.ONE, firstCount.base());
                if (listed != null) {
                    return listed;
                } else if (isInOnePiece()) {
                    throw stalled;
                }
            }
        }
        Counted all = count(instance, firstCount);
        Map<Long, Integer> open = openEvents();
        IntFunction<Ratio> listed = fromListing(all.count(), Math.min(budget.reach(), all.work() * open.size()));
        return listed != null ? listed : fromCounts(all, open, budget);
    }

    IntFunction<Ratio> fromTable(WorkBudget budget) {
        Marginals marginals = tables.run(budget, context).value();
        return unlessStated(event -> marginals.of(events.first()[event], events.second()[event]));
    }

    /**
     * Lists the colorings, of which there are at least so many if any, and up to renaming where colors are alike. Returns
     * null if that would take more than this work.
     */
    @Nullable
    IntFunction<Ratio> fromListing(BigInteger atLeast, double allowed) {
        boolean upToRenaming = events.ofPairs() && instance.areColorsAlike();
        double most = allowed / (events.size() + LISTING_WORK * instance.units() + 1);
        double lnRenamings = 0;
        for (int i = 0; upToRenaming && i < Math.min(instance.colors(), instance.size()); i++) {
            lnRenamings += Maths.log(instance.colors() - i);
        }
        if (Factors.ln(atLeast) - lnRenamings > Maths.log(most)) {
            return null;
        }
        // By the number of colors that the renamings of a listed coloring choose. The last entry counts all colorings.
        Map<Integer, long[]> hits = new TreeMap<>();
        Enumeration listing = new Enumeration(
                        instance, upToRenaming, Methods.ALL, new WorkBudget(allowed, allowed), context.silent())
                .within(allowed);
        try {
            long listed = 0;
            for (int[] colors = listing.next(); colors != null; colors = listing.next()) {
                if (++listed > most) {
                    return null;
                }
                int used = upToRenaming ? Arrays.stream(colors).max().orElse(0) : 0;
                long[] own = hits.computeIfAbsent(used, any -> new long[events.size() + 1]);
                events.addHits(colors, own);
                context.effort().spend(events.size());
                own[events.size()]++;
            }
        } catch (Stalled stalled) {
            context.check();
            context.effort().check();
            return null;
        }
        if (hits.isEmpty()) {
            throw Impossible.counted(null);
        }
        BigInteger[] sums = new BigInteger[events.size() + 1];
        Arrays.fill(sums, BigInteger.ZERO);
        hits.forEach((used, own) -> {
            BigInteger renamings = Factors.between(instance.colors() - used, instance.colors());
            Arrays.setAll(sums, event -> sums[event].add(renamings.multiply(BigInteger.valueOf(own[event]))));
        });
        return event -> new Ratio(sums[event], sums[events.size()]);
    }

    IntFunction<Ratio> fromCounts(Counted all, Map<Long, Integer> open, WorkBudget budget) {
        Map<Long, Ratio> ratios = new LinkedHashMap<>();
        double spent = all.work();
        for (Map.Entry<Long, Integer> event : open.entrySet()) {
            // The counts so far tell what the others will take.
            double rest = spent / (ratios.size() + 1) * (open.size() - ratios.size());
            if (rest > budget.reach()) {
                Account account = Account.of("%,d exact counts are needed", open.size());
                throw new Stalled(List.of(new Stalled.Attempt("counting", account, true, spent + rest)), false);
            }
            BigInteger count = BigInteger.ZERO;
            try {
                Counted counted = count(Pins.propagate(narrowed(event.getValue())), budget);
                count = counted.count();
                spent += counted.work();
            } catch (Impossible none) {
                spent += all.work();
            }
            ratios.put(event.getKey(), new Ratio(events.ofPairs() ? all.count().subtract(count) : count, all.count()));
            context.progress(ratios.size(), open.size());
        }
        return unlessStated(event -> Objects.requireNonNull(ratios.get(key(event))));
    }

    /** By its key, one of each set of events that need a count and have the same one. */
    Map<Long, Integer> openEvents() {
        Map<Long, Integer> open = new LinkedHashMap<>();
        for (int event = 0; event < events.size(); event++) {
            if (events.stated(event, instance) == null) {
                open.putIfAbsent(key(event), event);
            }
        }
        return open;
    }

    Counted count(Instance counted, WorkBudget budget) {
        context.check();
        long setUp = SET_UP_WORK * counted.units();
        context.charge(setUp);
        ExactCounts counts = new ExactCounts(counted, part -> Race.of(Methods.ALL, part, Method::count), context);
        double work = (double) setUp
                + counts.countEach((part, spent) -> budget.less((double) setUp + spent), context.silent());
        Factors factors = counts.factors();
        return new Counted(factors.product((long) budget.reach(), context), work + factors.productWork());
    }

    private boolean isInOnePiece() {
        return Decomposition.forCounting(instance, context).components().get(0).vertices().length == instance.size();
    }

    /** The instance whose colorings are those with the event or, for a pair, those without it. */
    private Instance narrowed(int event) {
        int v = events.first()[event];
        int other = events.second()[event];
        if (!events.ofPairs()) {
            Map<Integer, Palette> pin = Map.of(v, Palette.of(instance.colors(), other));
            return instance.with(instance.graph(), instance.lists().with(instance.size(), pin));
        }
        Adjacency joined = Adjacency.of(instance.size(), sink -> {
            instance.graph().listTo(sink);
            sink.edge(v, other);
        });
        return instance.with(joined, instance.lists());
    }

    private long key(int event) {
        long v = events.first()[event];
        int other = events.second()[event];
        return events.ofPairs()
                ? Math.min(v, other) * instance.size() + Math.max(v, other)
                : v * instance.colors() + classes.classOf(other);
    }

    private IntFunction<Ratio> unlessStated(IntFunction<Ratio> computed) {
        return event -> Objects.requireNonNullElseGet(events.stated(event, instance), () -> computed.apply(event));
    }
}
