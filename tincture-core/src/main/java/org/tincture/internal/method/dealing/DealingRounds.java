package org.tincture.internal.method.dealing;

import static org.tincture.internal.method.Task.MILLISECOND;
import static org.tincture.internal.method.Task.SECOND;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.constraint.Constraint;
import org.tincture.internal.math.Maths;
import org.tincture.internal.method.Account;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.trial.Proposal;
import org.tincture.internal.method.trial.SuccessRate;
import org.tincture.internal.method.trial.Trial;
import org.tincture.internal.method.trial.Violations;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.BitDraws;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.Factors;
import org.tincture.internal.util.IntList;

/**
 * Chooses what dealing keeps, in rounds with ever larger tables, and offers each better result.
 *
 * <p>A table's size goes with its <em>entropy</em>, the sum over its kinds of ln(vertices + 1). A round keeps the
 * constraints that save the most trials for the entropy that they add, up to a ceiling. A table whose forecast passes
 * the round's allowance is dropped, and a smaller one tried. More quotas also mean fewer hands, so the
 * table that keeps everything is taken up out of turn, whenever the allowance has grown. It also gets the last turn, with
 * no allowance, so that what can be counted can be sampled.
 */
final class DealingRounds implements Task<Proposal> {
    private static final long FIRST_ALLOWANCE = 3 * MILLISECOND;
    private static final long LAST_ALLOWANCE = 100 * SECOND;

    /** A round is allowed this many times the work of all before it. */
    private static final int GROWTH = 4;

    private static final double LEAST_STEP = 1.5;
    private static final double MOST_STEP = 5;
    private static final int MOST_PROPOSALS = 100;

    /** A table that leaves more of the loss than this is passed over for a larger one. */
    private static final double MOST_LEFT = 0.8;

    /** Even a constraint that no pilot has seen broken is worth keeping. */
    private static final double LEAST_LOSS = 0.003;

    private final Instance instance;
    private final double samples;

    /** Those that a table can keep, and the same followed by those that it cannot. */
    private final List<Roles> constraints;

    private final List<Constraint> all;

    /** By constraint, as last measured while it was not kept. */
    private final double[] losses;

    private final Set<BitSet> built = new LinkedHashSet<>();
    private Task<Proposal> stage = this::startRound;
    private double ceiling;
    private double entropy;
    private double builtEntropy;
    private double leastLoss = Double.POSITIVE_INFINITY;
    private double allowance = FIRST_ALLOWANCE;
    private double allowanceOfWhole = FIRST_ALLOWANCE;
    private long spent;
    private long spentBeforeRound;
    private long planningWork;
    private @Nullable Proposal best;

    /** The table that keeps everything, as far as it has got. Null once it has ended. */
    private @Nullable Task<Table> whole;

    /** It stops once a further round would cost more than it could save on so many samples. */
    DealingRounds(Instance instance, double samples) {
        this.instance = instance;
        this.samples = samples;
        List<Constraint> given = Violations.constraintsOf(instance);
        constraints = Roles.ofKeepable(given);
        all = new ArrayList<>();
        constraints.forEach(each -> all.add(each.constraint()));
        given.stream().filter(each -> Roles.ifKeepable(each).isEmpty()).forEach(all::add);
        Violations atRandom = new Violations(all, instance.colors()).addRandom(MOST_PROPOSALS / 2, instance.size());
        losses = IntStream.range(0, constraints.size())
                .mapToDouble(atRandom::loss)
                .toArray();
        planningWork = atRandom.work();
        whole = Task.later(() -> WholeTables.of(instance, Table.Aim.SAMPLE));
        ceiling = Maths.log(instance.size() + 1.0) + MOST_STEP;
    }

    @Override
    public Report<Proposal> advance(long work, RunContext context) {
        Report<Proposal> report = stage.advance(work, context);
        report = report.withWork(Math.max(1, report.work() + planningWork));
        planningWork = 0;
        spent += report.work();
        return report;
    }

    private Report<Proposal> startRound(long work, RunContext context) {
        BitSet kept = choose(context);
        boolean keepsAll = kept.cardinality() == all.size();
        boolean isOutOfTurn = whole != null && allowance >= GROWTH * allowanceOfWhole && !keepsAll;
        if (isOutOfTurn) {
            allowanceOfWhole = allowance;
            kept.set(0, all.size());
        } else if (keepsAll && whole == null) {
            return endRound(0, null, true);
        } else if (!isWorthBuilding(kept)) {
            ceiling += Math.max(LEAST_STEP, (ceiling - builtEntropy) / 2);
            return kept.cardinality() == constraints.size() ? endRound(0, null, true) : going(0);
        }
        spentBeforeRound = spent + planningWork;
        Task<Table> table = isOutOfTurn || keepsAll
                ? this::advanceWhole
                : DealingTable.of(
                        instance.size(),
                        instance.colors(),
                        kept.stream().mapToObj(constraints::get).toList(),
                        Table.Aim.SAMPLE);
        stage = (slice, later) ->
                build(kept, isOutOfTurn, table.advance((long) Math.min((double) slice, allowance / 8), later), later);
        return going(0);
    }

    private Report<Table> advanceWhole(long work, RunContext context) {
        Report<Table> report = Objects.requireNonNull(whole).advance(work, context);
        if (report.state() != Report.State.GOING) {
            whole = null;
        }
        return report;
    }

    private Report<Proposal> finishWhole(long work, RunContext context) {
        Report<Table> report = advanceWhole(work, context);
        if (report.result() != null) {
            BitSet everything = new BitSet();
            everything.set(0, all.size());
            return Report.done(report.work(), measure(everything, report.result(), 0, context));
        }
        boolean isInVain = best != null
                && best.rate().isMeasured()
                && report.forecast()
                        > Math.min(LAST_ALLOWANCE, samples * best.rate().cost());
        Report.State state = isInVain ? Report.State.ENDED : report.state();
        return new Report<>(state, report.work(), null, report.forecast(), this::account);
    }

    private boolean isWorthBuilding(BitSet kept) {
        return !built.contains(kept) && lossWithout(kept) <= MOST_LEFT * leastLoss;
    }

    /** About the logarithm of the trials for a sample, if only these constraints are kept. */
    private double lossWithout(BitSet kept) {
        return IntStream.range(0, losses.length)
                .filter(i -> !kept.get(i))
                .mapToDouble(i -> losses[i])
                .reduce(0, Double::sum);
    }

    private Report<Proposal> build(BitSet kept, boolean isOutOfTurn, Report<Table> report, RunContext context) {
        Table table = report.result();
        long used = spent + report.work() - spentBeforeRound;
        if (report.state() == Report.State.IMPOSSIBLE) {
            return report.withoutResult();
        }
        double needed = used + (Double.isNaN(report.forecast()) ? used : report.forecast());
        if (table == null && needed <= allowance) {
            return Report.notYet(report.work(), best == null ? Report.UNKNOWN : report.forecast(), this::account);
        }
        stage = this::startRound;
        if (table == null && isOutOfTurn) {
            return going(report.work());
        }
        if (table == null) {
            // Try halfway down, or if that is no different, the same again with a larger allowance.
            double failed = entropy;
            ceiling = (builtEntropy + failed) / 2;
            if (failed - builtEntropy < LEAST_STEP || !isWorthBuilding(choose(context))) {
                ceiling = failed + 1e-6;
                allowance = Math.max(GROWTH * allowance, needed);
            }
            return endRound(report.work(), null, false);
        }
        built.add(kept);
        builtEntropy = entropy;
        allowance = Math.max(allowance, (double) GROWTH * (spent + report.work()));
        ceiling = entropy + Math.min(MOST_STEP, Math.max(LEAST_STEP, Maths.log(allowance / used)));
        Proposal proposal = measure(kept, table, used, context);
        leastLoss = Math.min(leastLoss, lossWithout(kept));
        boolean isBetter = best == null
                || kept.cardinality() == all.size()
                || proposal.rate().cost() < best.rate().cost();
        best = isBetter ? proposal : best;
        return endRound(
                report.work(), isBetter ? proposal : null, !isOutOfTurn && kept.cardinality() == constraints.size());
    }

    private Report<Proposal> endRound(long work, @Nullable Proposal result, boolean isLast) {
        boolean isEnough = best != null
                && (best.rate().lnTrials() < 0.3
                        || (best.rate().isMeasured()
                                && allowance / GROWTH > samples * best.rate().cost()));
        boolean isOver = isLast || allowance > LAST_ALLOWANCE;
        stage = isOver ? this::finishWhole : stage;
        boolean ends = isEnough || (isOver && whole == null);
        double forecast = isOver ? (double) spent : nextRound();
        return new Report<>(ends ? Report.State.ENDED : Report.State.GOING, work, result, forecast, this::account);
    }

    private Report<Proposal> going(long work) {
        return Report.notYet(work, nextRound(), this::account);
    }

    private double nextRound() {
        return best == null ? Report.UNKNOWN : allowance / GROWTH;
    }

    private Account account() {
        return best == null
                ? Account.of("none of its tables fitted")
                : best.rate().account();
    }

    private Proposal measure(BitSet kept, Table table, long tableWork, RunContext context) {
        Table.Deals deals = table.newDeals();
        Violations seen = new Violations(all, instance.colors());
        Draws draws = BitDraws.seeded(6, 0);
        int[] colors = new int[instance.size()];
        long pilotWork = MILLISECOND + tableWork / 16;
        boolean keepsAll = kept.cardinality() == all.size();
        do {
            context.check();
            deals.deal(draws, (v, color) -> (colors[v] = color) > 0);
            seen.add(colors);
        } while (!keepsAll
                && seen.proposals() < MOST_PROPOSALS
                && (seen.proposals() < MOST_PROPOSALS / 8 || seen.work() + deals.work() < pilotWork));
        IntStream.range(0, losses.length).filter(i -> !kept.get(i)).forEach(i -> losses[i] = seen.loss(i));
        double lnAssignments = Factors.ln(table.count());
        Supplier<Trial> trials = () -> new Dealing.DealingTrial(instance, table.newDeals(), lnAssignments);
        Trial trial = trials.get();
        long price = deals.work() / seen.proposals() + 10 * instance.units();
        SuccessRate rate = Violations.measure(trial, seen.lossByRule(), price, pilotWork, context);
        planningWork += seen.work() + deals.work() + trial.work();
        return new Proposal(trials, keepsAll ? new SuccessRate(0, (double) price, price, true) : rate);
    }

    /** The constraints to keep under the ceiling. It sets the entropy that they come to. */
    private BitSet choose(RunContext context) {
        BitSet kept = new BitSet();
        int[] kindOf = new int[instance.size()];
        IntList sizes = new IntList();
        sizes.add(0); // Kind 0 is in no quota, and has no entropy.
        entropy = 0;
        while (true) {
            context.check();
            int next = -1;
            double bestRatio = 0;
            for (int i = kept.nextClearBit(0); i < losses.length; i = kept.nextClearBit(i + 1)) {
                double added = addedEntropy(constraints.get(i), kindOf, sizes);
                double ratio = (losses[i] + LEAST_LOSS) / added;
                if (added < 1e-9) {
                    kept.set(i);
                } else if (entropy + added <= ceiling && ratio > bestRatio) {
                    next = i;
                    bestRatio = ratio;
                }
            }
            if (next < 0) {
                return kept;
            }
            kept.set(next);
            entropy += addedEntropy(constraints.get(next), kindOf, sizes);
            parts(constraints.get(next), kindOf).forEach((part, vertices) -> {
                sizes.set(part.kind(), sizes.get(part.kind()) - vertices.size());
                Arrays.stream(vertices.toArray()).forEach(v -> kindOf[v] = sizes.size());
                sizes.add(vertices.size());
            });
        }
    }

    /** The members of a constraint that are of one kind, and have one role. */
    private record Part(int kind, long role) {}

    private Map<Part, IntList> parts(Roles each, int[] kindOf) {
        Map<Part, IntList> parts = new LinkedHashMap<>();
        for (int i = 0; i < each.vertices().length; i++) {
            parts.computeIfAbsent(new Part(kindOf[each.vertices()[i]], each.roles()[i]), any -> new IntList())
                    .add(each.vertices()[i]);
        }
        planningWork += 200 + 20L * each.vertices().length;
        return parts;
    }

    private double addedEntropy(Roles each, int[] kindOf, IntList sizes) {
        Map<Integer, Integer> left = new LinkedHashMap<>();
        double added = 0;
        for (Map.Entry<Part, IntList> part : parts(each, kindOf).entrySet()) {
            int kind = part.getKey().kind();
            int before = left.getOrDefault(kind, sizes.get(kind));
            int moved = part.getValue().size();
            left.put(kind, before - moved);
            added += Maths.log((moved + 1.0) * (kind == 0 ? 1 : (before - moved + 1.0) / (before + 1)));
        }
        return added;
    }
}
