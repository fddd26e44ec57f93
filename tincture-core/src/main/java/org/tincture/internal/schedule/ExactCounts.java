package org.tincture.internal.schedule;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.decompose.Decomposition;
import org.tincture.internal.method.Report;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.Factors;

/** Counts what peeling leaves of an instance, by a race on each component, the smallest first. */
public final class ExactCounts {
    private final Instance instance;
    private final Function<Instance, Race<BigInteger>> raceOn;
    private final List<Decomposition.Component> components;
    private final Factors factors;
    private final List<int[]> wide = new ArrayList<>();
    private final List<Race<BigInteger>> races = new ArrayList<>();

    /** The counts of the first wide components, which join the factors only once all are there. */
    private final List<BigInteger> lateCounts = new ArrayList<>();

    private int tried;
    private long spentOnTried;
    private @Nullable String method;

    public ExactCounts(Instance instance, Function<Instance, Race<BigInteger>> raceOn, RunContext context) {
        this.instance = instance;
        this.raceOn = raceOn;
        Decomposition parts = Decomposition.forCounting(instance, context);
        factors = parts.factors();
        components = parts.components();
    }

    /**
     * Counts the components that are yet to be tried, and returns the work of all.
     *
     * @param budget gives a component's budget from the work on those before it
     * @throws Stalled if one is past its budget. That one is set aside as wide, and another call goes on after it
     */
    public long countEach(BiFunction<Instance, Long, WorkBudget> budget, RunContext context) {
        while (tried < components.size()) {
            Decomposition.Component part = components.get(tried);
            Instance component = part.instance();
            Race<BigInteger> race = raceOn.apply(component);
            try {
                Race.Result<BigInteger> count = race.run(budget.apply(component, spentOnTried), context);
                factors.multiplyBy(count.value(), 1);
                method = count.method();
            } catch (Stalled stalled) {
                wide.add(part.vertices());
                races.add(race);
                throw stalled;
            } finally {
                tried++;
                spentOnTried += race.spent();
            }
        }
        return spentOnTried;
    }

    /** The counts so far, with the factors of the peeled vertices. */
    public Factors factors() {
        return factors;
    }

    /** Counts each component for which that is cheap. They share one budget. */
    void headStart(RunContext context) {
        while (tried < components.size()) {
            try {
                countEach(
                        (component, spent) -> WorkBudget.headStartOf(component)
                                .less((double) spent)
                                .scaledTo(component),
                        context);
            } catch (Stalled stalled) {
                if (stalled.timedOut()) {
                    throw stalled;
                }
            }
        }
    }

    boolean isComplete() {
        return factors.isZero() || lateCounts.size() == wide.size();
    }

    /** The components that the head start has left, or has yet to try. */
    Instance rest() {
        Stream<int[]> untried = components.stream().skip(tried).map(Decomposition.Component::vertices);
        return instance.induced(Stream.concat(wide.stream(), untried)
                .flatMapToInt(Arrays::stream)
                .sorted()
                .toArray());
    }

    /** Goes on with the rest, as a task whose result is the whole count. */
    Report<CountScheduler.Result> advance(long work, RunContext context) {
        long spent = 0;
        while (spent < work && !isComplete()) {
            Race<BigInteger> race = races.get(lateCounts.size());
            if (race.isOver(WorkBudget.ENDLESS)) {
                return Report.unfit(spent, "");
            }
            long before = race.spent();
            Race.Result<BigInteger> count = race.step(context);
            spent += race.spent() - before;
            if (count != null) {
                races.set(lateCounts.size(), new Race<>(Slices.USUAL)); // lets go of its tables
                lateCounts.add(count.value());
                method = count.method();
            }
        }
        if (isComplete()) {
            lateCounts.forEach(count -> factors.multiplyBy(count, 1));
            return Report.done(spent, counted());
        }
        double forecast = races.get(lateCounts.size()).forecast() * (wide.size() - lateCounts.size());
        return Report.notYet(spent, forecast);
    }

    /** What is known for certain: the whole count if it is complete, and otherwise all but the rest. */
    CountScheduler.Result counted() {
        return new CountScheduler.Result(factors, null, method, false);
    }

    /** How the methods fared on the component that held them up. */
    List<Stalled.Attempt> attempts() {
        return races.get(lateCounts.size()).stalled(false).attempts();
    }
}
