package org.tincture.internal.method.completion;

import static org.tincture.internal.method.Task.MILLISECOND;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.constraint.Constraint;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.decompose.Pins;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.math.Maths;
import org.tincture.internal.method.Account;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.dealing.DealingTable;
import org.tincture.internal.method.dealing.Table;
import org.tincture.internal.method.trial.Proposal;
import org.tincture.internal.method.trial.SuccessRate;
import org.tincture.internal.method.trial.Violations;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.model.OrderedInstance;
import org.tincture.internal.model.Palette;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.schedule.MethodSet;
import org.tincture.internal.schedule.Sample;
import org.tincture.internal.schedule.SampleScheduler;
import org.tincture.internal.schedule.Stalled;
import org.tincture.internal.schedule.WorkBudget;
import org.tincture.internal.util.BitDraws;
import org.tincture.internal.util.Draws;

/**
 * Tries tails one after another, the most promising first, and offers each that a pilot finds better. While a sample would
 * cost far more than the pilots, the close rivals are tried again with longer ones.
 */
final class CompletionRounds implements Task<CompletionRounds.Result> {
    /** The formula for the size of a tail is rough, so a shorter and a longer one are tried too. */
    private static final double[] FACTORS = {1, 0.6, 1.6};

    private static final int GROWTH = 4;
    private static final int MOST_TAILS = 5;
    private static final int RANDOM_PROPOSALS = 50;
    private static final long MOST_TABLE_WORK = 50 * MILLISECOND;
    private static final long PILOT_WORK = 4 * MILLISECOND;
    private static final long LONGEST_PILOT = 500 * MILLISECOND;
    private static final int PILOTS_PER_SAMPLE = 40;
    private static final int ENOUGH_COMPLETED = 24;

    /** A guess from a pilot without a success can be off by e to this power, since the rules are not independent. */
    private static final double MOST_ERROR = 6;

    /** A tail whose formula gives e to this power trials is not worth preparing a core for. */
    private static final double MOST_LOSS = 40;

    /** A core that takes more than this for each vertex and edge may gain from a longer preparation. */
    private static final int QUICK_PER_UNIT = 30;

    private static final int LONGEST_BATCH = 1 << 20;

    /** A way to sample, and the plain problem that it draws first. */
    record Result(Proposal proposal, Instance core) {}

    /** A tail, with about the logarithm of the trials that each rule would cost. */
    private record Candidate(Tail tail, Map<String, Double> losses) {
        double loss() {
            return losses.values().stream().reduce(0.0, Double::sum);
        }
    }

    private final Instance instance;
    private final MethodSet plain;
    private final double samples;
    private final Deque<Task<Result>> waiting = new ArrayDeque<>();
    private final Map<Round, Result> latest = new LinkedHashMap<>();
    private Task<Result> stage = this::plan;
    private @Nullable Result best;
    private Account account = Account.NONE;

    /** It stops once a further round would cost more than it could save on so many samples. */
    CompletionRounds(Instance instance, MethodSet plain, double samples) {
        this.instance = instance;
        this.plain = plain;
        this.samples = samples;
    }

    @Override
    public Report<Result> advance(long work, RunContext context) {
        try {
            return stage.advance(work, context);
        } catch (Impossible proved) {
            return Report.impossible(1);
        }
    }

    private Report<Result> plan(long work, RunContext context) {
        Violations atRandom = new Violations(instance.constraints(), instance.hasConstraints() ? instance.colors() : 1)
                .addRandom(RANDOM_PROPOSALS, instance.size());
        List<Candidate> all = new ArrayList<>(List.of(new Candidate(Tail.NONE, atRandom.lossByRule())));
        Set<String> seen = new LinkedHashSet<>();
        for (Tail cells : DealingTable.takes(instance) ? Tail.candidates(instance) : List.<Tail>of()) {
            for (double factor : FACTORS) {
                context.check();
                Tail tail = cells.grown(instance, factor);
                Map<String, Double> losses =
                        new LinkedHashMap<>(Map.of(tail.kept().get(0).rule(), tail.loss()));
                for (int q = 0; q < instance.constraints().size(); q++) {
                    Constraint each = instance.constraints().get(q);
                    losses.merge(each.rule(), tail.kept().contains(each) ? 0 : atRandom.loss(q), Double::sum);
                }
                if (seen.add(Arrays.deepToString(tail.tails()))) {
                    all.add(new Candidate(tail, losses));
                }
            }
        }
        // The filter always gets a pilot: the formula is at its worst where edges even out the colors by themselves.
        Candidate filter = all.get(0);
        all.sort(Comparator.comparingDouble(Candidate::loss));
        all.stream()
                .filter(each -> each.equals(filter) || (all.indexOf(each) < MOST_TAILS && each.loss() < MOST_LOSS))
                .forEach(each -> waiting.add((slice, later) -> startRound(each, later)));
        return next(atRandom.work() + 100L * all.size() * instance.units(), null);
    }

    private Report<Result> next(long work, @Nullable Result result) {
        boolean ends = waiting.isEmpty()
                || (best != null
                        && PILOT_WORK > samples * best.proposal().rate().cost());
        stage = ends ? stage : waiting.remove();
        return new Report<>(
                ends ? Report.State.ENDED : Report.State.GOING,
                Math.max(1, work),
                result,
                best == null ? Report.UNKNOWN : PILOT_WORK,
                () -> account);
    }

    private Report<Result> startRound(Candidate candidate, RunContext context) {
        Tail tail = candidate.tail();
        Report<Table> table = tail.cells().length == 0
                ? Report.unfit(0, "")
                : DealingTable.ofCounts(tail.units().length, instance.colors(), tail.onUnits())
                        .advance(MOST_TABLE_WORK, context);
        if (table.state() == Report.State.IMPOSSIBLE) {
            return table.withoutResult();
        }
        if (table.result() == null && tail.cells().length > 0) {
            return next(table.work(), null);
        }
        stage = new Round(candidate, CompletionTrial.Split.of(instance, tail, table.result()));
        return Report.notYet(
                table.work() + 100 * instance.units(), best == null ? Report.UNKNOWN : PILOT_WORK, () -> account);
    }

    /**
     * The pilots of one tail. The core is drawn as a late sample of a batch is, and the batch is taken to be longer from
     * pilot to pilot, for as long as that may pay. The scheduler cannot be paused, so each pilot waits for its budget.
     */
    private final class Round implements Task<Result> {
        private final Candidate candidate;
        private final CompletionTrial.Split plan;
        private final Instance core;
        private final SampleScheduler scheduler;
        private long batch = 2;
        private double price = PILOT_WORK;
        private long pilotWork = PILOT_WORK;
        private double offered;

        Round(Candidate candidate, CompletionTrial.Split plan) {
            this.candidate = candidate;
            this.plan = plan;
            core = instance.withoutConstraints().induced(plan.core());
            scheduler = new SampleScheduler(OrderedInstance.of(Pins.propagate(core)), plain);
        }

        @Override
        public Report<Result> advance(long work, RunContext context) {
            offered += (double) work;
            if (offered < price && price > PILOT_WORK) {
                return Report.notYet(0, best == null ? Report.UNKNOWN : price, () -> account);
            }
            offered = 0;
            long spent;
            try {
                SampleScheduler.Worker first = scheduler.newWorker();
                first.draw(batch, BitDraws.seeded(7, 0), new WorkBudget(price, GROWTH * price), context.silent());
                spent = first.work() + (long) (price / 2);
            } catch (Stalled stalled) {
                if (stalled.timedOut()) {
                    throw new TimeUp();
                }
                account = best != null
                        ? account
                        : Account.of("it had drawn no coloring yet, even without the sizes and quotas");
                price *= GROWTH;
                return Report.notYet((long) (price / GROWTH), Report.UNKNOWN, () -> account);
            }
            long number = batch;
            Supplier<CompletionTrial> trials = () -> new CompletionTrial(plan, coreDraws(number));
            CompletionTrial trial = trials.get();
            trial.polling(context);
            SuccessRate rate = measure(trial, context);
            latest.put(this, new Result(new Proposal(trials, rate), core));
            Result cheapest = Collections.min(
                    latest.values(),
                    Comparator.comparingDouble(each -> each.proposal().rate().cost()));
            Result result = cheapest.equals(best) ? null : cheapest;
            best = cheapest;
            SuccessRate toBeat = cheapest.proposal().rate();
            account = toBeat.account();
            long longer = 2 * GROWTH * batch;
            price = Math.max((double) pilotWork, longer * rate.trialWork());
            boolean mayGain = rate.trialWork() > QUICK_PER_UNIT * instance.units()
                    && longer <= LONGEST_BATCH
                    && price < samples * rate.cost()
                    && rate.lnTrials() < MOST_LOSS / 2
                    && rate.lnTrials() < toBeat.lnTrials() + 1
                    && longer < GROWTH * GROWTH * Maths.exp(rate.lnTrials());
            if (mayGain) {
                batch = longer;
                return new Report<>(Report.State.GOING, spent + trial.work(), result, price, () -> account);
            }
            pilotWork *= GROWTH;
            price = (double) pilotWork;
            if (pilotWork <= LONGEST_PILOT
                    && PILOTS_PER_SAMPLE * price < toBeat.cost()
                    && rate.lnTrials() < toBeat.lnTrials() + (rate.isMeasured() ? 1 : MOST_ERROR)) {
                waiting.add(this);
            }
            return next(spent + trial.work(), result);
        }

        private CompletionTrial.CoreDraws coreDraws(long number) {
            SampleScheduler.Worker worker = scheduler.newWorker();
            return (draws, colors, context) -> {
                long before = worker.work();
                try {
                    Sample sample = worker.draw(number, draws, WorkBudget.ENDLESS, context);
                    Arrays.setAll(colors, sample::color);
                } catch (Stalled timedOut) {
                    throw new TimeUp();
                }
                return worker.work() - before;
            };
        }

        /**
         * Measures steps 1 to 3 and step 4 apart, by shuffling the tail many times into the same places. So it sees rates far
         * below one in its number of trials. If no shuffle succeeds, the violations of whole proposals stand in.
         */
        private SuccessRate measure(CompletionTrial trial, RunContext context) {
            BitSet inCore = new BitSet();
            Arrays.stream(plan.core()).forEach(inCore::set);
            Adjacency ofTail = instance.graph().keeping((u, v) -> !inCore.get(u) || !inCore.get(v));
            Lists lists = Lists.of(
                    instance.colors(),
                    instance.size(),
                    v -> inCore.get(v)
                            ? Palette.full(instance.colors())
                            : instance.lists().of(v));
            Violations seen = new Violations(
                    Violations.constraintsOf(new Instance(ofTail, lists, instance.constraints(), List.of())),
                    instance.hasConstraints() ? instance.colors() : 1);
            Draws draws = BitDraws.seeded(8, 0);
            int[] colors = new int[instance.size()];
            long attempts = 0;
            long passed = 0;
            long shuffles = 0;
            long successes = 0;
            long shuffling = 0;
            double allowed = Math.max((double) pilotWork, price / 2);
            while ((successes < ENOUGH_COMPLETED || passed < ENOUGH_COMPLETED)
                    && (attempts < 2 || trial.work() < allowed)) {
                context.check();
                attempts++;
                if (trial.drawPlaces(draws)) {
                    if (passed++ < ENOUGH_COMPLETED) {
                        trial.complete(draws, (v, color) -> (colors[v] = color) > 0);
                        seen.add(colors);
                    }
                    do {
                        long before = trial.work();
                        shuffles++;
                        successes += trial.completes(draws) ? 1 : 0;
                        shuffling += trial.work() - before;
                    } while (plan.tables() != null && 2 * shuffling < trial.work());
                }
            }
            Map<String, Double> losses = passed >= 2 ? seen.lossByRule() : new LinkedHashMap<>(candidate.losses());
            double lnPlaces = Maths.log(attempts / Math.max(1.0, (double) passed));
            if (passed >= 2 && plan.tables() != null) {
                losses.merge(plan.tail().kept().get(0).rule(), lnPlaces, Double::sum);
            }
            double trialWork = (trial.work() - shuffling + passed * (shuffling / (shuffles + 1e-9))) / attempts;
            return Violations.rate(
                    losses,
                    lnPlaces + Maths.log((shuffles + 0.5) / (successes + 0.5)),
                    successes,
                    trialWork,
                    (long) trialWork + 10 * instance.units());
        }
    }
}
