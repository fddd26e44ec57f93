package org.tincture.internal.method.trial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tincture.internal.constraint.Constraint;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.math.Maths;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Palette;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.BitDraws;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.IntList;

/**
 * Counts how often whole proposals break each constraint of an instance, and so tells what each costs in trials. It
 * guides the choice of what to keep, and has no bearing on any probability.
 */
public final class Violations {
    public static final String EDGES = "the pairs that must differ";

    /** From so many proposals that keep a constraint, their share is the best guide. */
    private static final int ENOUGH = 4;

    private final List<Constraint> constraints;
    private final int k;
    private final boolean[] allowsEmpty;
    private final int[] blocks;
    private final long[] loads;

    // By constraint: the proposals that broke it, and the blocks in which they did.
    private final int[] failures;
    private final long[] failedBlocks;

    private int proposals;
    private long work;

    public Violations(List<Constraint> constraints, int k) {
        this.constraints = constraints;
        this.k = k;
        allowsEmpty = new boolean[constraints.size()];
        blocks = constraints.stream()
                .mapToInt(each -> each instanceof Quota quota ? quota.blocks(k) : k)
                .toArray();
        for (int i = 0; i < allowsEmpty.length; i++) {
            allowsEmpty[i] = constraints.get(i).allowsEmptyBlocks();
        }
        loads = new long[k];
        failures = new int[constraints.size()];
        failedBlocks = new long[constraints.size()];
    }

    /**
     * All that a coloring must keep: the instance's constraints, and as quotas its cliques, each edge that is in no clique, and for
     * each list the vertices that have it.
     */
    public static List<Constraint> constraintsOf(Instance instance) {
        List<Constraint> constraints = new ArrayList<>(instance.constraints());
        constraints.addAll(instance.cliques());
        Adjacency graph = instance.graph();
        BitSet inClique = new BitSet();
        for (Quota clique : instance.cliques()) {
            for (int u : clique.members()) {
                Arrays.stream(clique.members())
                        .map(v -> graph.find(u, v))
                        .filter(entry -> entry >= 0)
                        .forEach(inClique::set);
            }
        }
        graph.listTo((u, v) -> {
            if (!inClique.get(graph.find(u, v))) {
                constraints.add(Quota.clique(EDGES, u, v));
            }
        });
        constraints.addAll(listsOf(instance));
        return constraints;
    }

    /** For each list, a quota on the vertices that have it. */
    public static List<Quota> listsOf(Instance instance) {
        List<Quota> constraints = new ArrayList<>();
        Map<Palette, IntList> holders = new LinkedHashMap<>();
        for (int v = 0; v < instance.size(); v++) {
            if (!instance.lists().isFree(v)) {
                holders.computeIfAbsent(instance.lists().of(v), any -> new IntList())
                        .add(v);
            }
        }
        holders.forEach((list, vertices) -> {
            long[] highs = new long[instance.colors()];
            Arrays.setAll(highs, color -> list.allows(color + 1) ? vertices.size() : 0);
            constraints.add(Quota.counting("the lists", vertices.toArray(), highs));
        });
        return constraints;
    }

    /** Adds so many proposals in which each vertex has a random color, from a fixed stream. */
    public Violations addRandom(int count, int vertices) {
        Draws draws = BitDraws.seeded(4, 0);
        int[] colors = new int[vertices];
        for (int i = 0; i < count; i++) {
            Arrays.setAll(colors, v -> 1 + draws.below(k));
            add(colors);
        }
        return this;
    }

    public void add(int[] colors) {
        proposals++;
        for (int i = 0; i < failures.length; i++) {
            int failed = constraints.get(i) instanceof Quota quota
                    ? failedBlocks(quota, i, colors)
                    : failedBlocks(constraints.get(i), colors);
            failures[i] += Math.min(1, failed);
            failedBlocks[i] += failed;
        }
    }

    private int failedBlocks(Constraint constraint, int[] colors) {
        work += 50 + 30L * constraint.members().length;
        return Math.min(k, constraint.breaches(colors, k).size());
    }

    /** The same without making objects, since there is a quota for every edge. */
    private int failedBlocks(Quota quota, int i, int[] colors) {
        int[] members = quota.members();
        for (int j = 0; j < members.length; j++) {
            loads[quota.block(colors[members[j]])] += quota.weights()[j];
        }
        int failed = 0;
        int visits = allowsEmpty[i] ? members.length : blocks[i];
        for (int j = 0; j < visits; j++) {
            int block = allowsEmpty[i] ? quota.block(colors[members[j]]) : j;
            failed += loads[block] < quota.low(block) || loads[block] > quota.high(block) ? 1 : 0;
            loads[block] = 0;
        }
        work += 10 + 4L * (members.length + visits);
        return failed;
    }

    public int proposals() {
        return proposals;
    }

    public long work() {
        return work;
    }

    /** About the logarithm of the trials for each that keeps this constraint. If few did, its blocks count as independent. */
    public double loss(int constraint) {
        int kept = proposals - failures[constraint];
        if (kept >= ENOUGH || failures[constraint] == 0) {
            return Maths.log((proposals + 0.5) / (kept + 0.5));
        }
        double share = failedBlocks[constraint] / ((double) proposals * blocks[constraint] + 1);
        double seen =
                Math.max(Maths.log((proposals + 1.0) / (kept + 1)), -(blocks[constraint] - 1) * Maths.log1p(-share));
        return Math.max(seen, constraints.get(constraint).expectedLoss(k));
    }

    /** The sum of the losses, for each rule that has any. */
    public Map<String, Double> lossByRule() {
        Map<String, Double> losses = new LinkedHashMap<>();
        for (int i = 0; i < failures.length; i++) {
            if (failures[i] > 0) {
                losses.merge(constraints.get(i).rule(), loss(i), Double::sum);
            }
        }
        return losses;
    }

    /**
     * Runs a trial for about so much work, with a fixed stream, to measure it. Where it succeeds too seldom to tell, the
     * losses by rule stand in.
     *
     * @param price the work of a trial that runs to its end
     */
    public static SuccessRate measure(
            Trial trial, Map<String, Double> losses, long price, long work, RunContext context) {
        Draws draws = BitDraws.seeded(5, 0);
        long before = trial.work();
        int attempts = 0;
        int successes = 0;
        do {
            context.check();
            attempts++;
            successes += trial.attempt(draws) ? 1 : 0;
        } while (successes < 3 * ENOUGH && trial.work() - before < work);
        double seen = Maths.log((attempts + 0.5) / (successes + 0.5));
        return rate(losses, seen, successes, (double) (trial.work() - before) / attempts, price);
    }

    /** The rate that a pilot has seen, or with too few successes the one that the losses suggest, if that is worse. */
    public static SuccessRate rate(
            Map<String, Double> losses, double lnSeen, long successes, double trialWork, long price) {
        double sum = losses.values().stream().reduce(0.0, Double::sum);
        String worst = losses.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(null);
        return new SuccessRate(successes >= 2 ? lnSeen : Math.max(lnSeen, sum), trialWork, price, successes > 0, worst);
    }
}
