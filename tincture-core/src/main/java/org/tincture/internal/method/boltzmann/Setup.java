package org.tincture.internal.method.boltzmann;

import static org.tincture.internal.method.Task.MILLISECOND;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tincture.internal.constraint.Constraint;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.constraint.Separable;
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
import org.tincture.internal.util.Orders;

/** Lists the hands of an instance, fits their weights, and runs a pilot of the trials. */
final class Setup implements Task<Proposal> {
    /** Each edge that is left to the filter costs a factor of about 1 − 1/k, and e to this power trials would take hours. */
    private static final int MOST_LOSS = 22;

    private static final int WORK_PER_WEIGHT = 2000;

    private final Instance instance;
    private final int bits;
    private Task<Proposal> stage = this::listHands;
    private boolean keepsAll;
    private double lnFilterLoss;

    /** The bits are the precision of the weights, which affects only speed. */
    Setup(Instance instance, int bits) {
        this.instance = instance;
        this.bits = bits;
    }

    @Override
    public Report<Proposal> advance(long work, RunContext context) {
        context.check();
        return stage.advance(work, context);
    }

    private Report<Proposal> listHands(long work, RunContext context) {
        long lists = IntStream.range(0, instance.lists().isFree() ? 0 : instance.size())
                .mapToObj(instance.lists()::of)
                .distinct()
                .count();
        if (lists > Kinds.MOST_ROWS) {
            return Report.unfit(instance.size(), "there are too many different lists for it");
        }
        List<Constraint> needed = new ArrayList<>(instance.constraints());
        needed.addAll(Violations.listsOf(instance));
        List<Separable> candidates = new ArrayList<>();
        for (Constraint constraint : needed) {
            if (constraint instanceof Separable separable && separable.blockOf() == null) {
                candidates.add(separable);
            }
        }
        // The edges of a small clique seldom fail, and to keep it would split the kinds.
        instance.cliques().stream()
                .filter(clique -> clique.blockOf() == null && edgesIn(clique) > instance.colors())
                .forEach(candidates::add);
        Kinds kinds = new Kinds(instance.size(), instance.colors(), candidates);
        long edges = instance.graph().edgeCount();
        keepsAll = edges == 0 && kinds.kept.size() == needed.size();
        edges -= instance.cliques().stream()
                .filter(kinds.kept::contains)
                .mapToLong(Setup::edgesIn)
                .sum();
        lnFilterLoss = Math.max(0, edges) * -Maths.log1p(-1.0 / Math.max(2, instance.colors()));
        if (lnFilterLoss > MOST_LOSS) {
            return Report.unfit(kinds.work(), "there are too many edges for it");
        }
        HandSearch search = new HandSearch(kinds);
        int[][] hands = search.all();
        long spent = 1 + kinds.work() + search.work();
        if (hands == null) {
            return Report.unfit(spent, "a color can be filled in too many ways for it");
        }
        Basis any = Basis.of(hands, Orders.identity(hands.length), kinds.rows());
        if (any != null && !any.spans(kinds.totals())) {
            return Report.impossible(spent);
        }
        Fit fit = new Fit(kinds, hands);
        stage = (slice, later) -> fit(kinds, hands, fit);
        return Report.notYet(spent + fit.work(), Report.UNKNOWN);
    }

    private Report<Proposal> fit(Kinds kinds, int[][] hands, Fit fit) {
        long before = fit.work();
        if (fit.improve()) {
            return Report.notYet(fit.work() - before, Report.UNKNOWN);
        }
        int[] commonFirst = IntStream.range(0, hands.length)
                .boxed()
                .sorted(Comparator.comparingDouble(hand -> -fit.mean(hand)))
                .mapToInt(hand -> hand)
                .toArray();
        Basis basis = fit.isNear() ? Basis.of(hands, commonFirst, kinds.rows()) : null;
        if (basis == null || !basis.spans(kinds.totals())) {
            return Report.unfit(fit.work() - before, "it found no weights that fit the totals");
        }
        HandWeights weights = new HandWeights(hands, fit, kinds.colors, bits);
        BoltzmannTrials trials = new BoltzmannTrials(instance, kinds, hands, basis, weights, keepsAll);
        double perDeal =
                Maths.exp(fit.lnTrials(basis)) * (double) trials.workOfHands(kinds.colors) + (double) trials.price();
        double guess = Maths.exp(lnFilterLoss) * perDeal;
        stage = new Pilot(trials, guess);
        return Report.notYet(
                fit.work() - before + (long) WORK_PER_WEIGHT * hands.length + 20L * instance.size(), guess);
    }

    private static long edgesIn(Quota clique) {
        return clique.members().length * (clique.members().length - 1L) / 2;
    }

    /** Runs trials on a fixed stream. It offers them from the first success on, and again as it knows their rate better. */
    private static final class Pilot implements Task<Proposal> {
        private static final int ENOUGH = 8;

        /** After this many times its guess, the guess is more likely wrong than unlucky. */
        private static final int MOST_GUESSES = 10;

        private static final int WORK_PER_TRIAL = 10;

        private final BoltzmannTrials trials;
        private final double guess;
        private final Trial trial;
        private final Draws draws = BitDraws.seeded(9, 0);
        private long attempts;
        private int successes;

        Pilot(BoltzmannTrials trials, double guess) {
            this.trials = trials;
            this.guess = guess;
            trial = trials.get();
        }

        @Override
        public Report<Proposal> advance(long work, RunContext context) {
            long before = spent();
            long nextPoll = before;
            while (spent() - before <= work) {
                if (spent() >= nextPoll) {
                    nextPoll = spent() + MILLISECOND;
                    context.check();
                }
                attempts++;
                if (trial.attempt(draws)) {
                    return offer(spent() - before);
                }
            }
            double forecast = successes > 0
                    ? (double) spent() / successes
                    : spent() < MOST_GUESSES * guess ? guess : Report.UNKNOWN;
            return Report.notYet(spent() - before, forecast, () -> Account.of("no trial succeeded"));
        }

        private Report<Proposal> offer(long work) {
            successes++;
            double failed = Math.max(0, (double) spent() - (double) successes * trials.price());
            double trialWork = Math.max(WORK_PER_TRIAL, failed / Math.max(1, attempts - successes));
            SuccessRate rate =
                    new SuccessRate(Maths.log((double) attempts / successes), trialWork, trials.price(), true);
            Proposal proposal = new Proposal(trials, rate);
            return successes < ENOUGH ? Report.offer(work, proposal, rate.cost()) : Report.done(work, proposal);
        }

        private long spent() {
            return trial.work() + WORK_PER_TRIAL * attempts;
        }
    }
}
