package org.tincture.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.tincture.ColoringCounter;
import org.tincture.ColoringProblem;
import org.tincture.Count;
import org.tincture.CountParts;
import org.tincture.CountingMethod;
import org.tincture.cli.options.InputName;
import org.tincture.cli.options.PartOptions;
import org.tincture.cli.options.ProblemOptions;
import org.tincture.cli.options.RandomOptions;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.NumberArguments;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;

final class CountCommand extends QuestionCommand {
    private final ProblemOptions constraints = new ProblemOptions(syntax, input);
    private final Value<Boolean> upToRenaming = constraints.declareRenaming(syntax);
    private final Value<CountingMethod> method = syntax.choice(
            "--method M", CountingMethod.values(), "One of %s. The default, auto, is exact where that is cheap.");
    private final Value<Double> error =
            syntax.option("--error E", NumberArguments::positive, "The relative error of an estimate (default 0.05).");
    private final Value<Double> confidence = syntax.option(
            "--confidence C", NumberArguments::fraction, "The level of an estimate's interval (default 0.95).");
    private final Value<Boolean> approximate = syntax.flag(
            "--approximate", "Where no other method finishes, estimate from a Markov chain, which may not have mixed.");
    private final RandomOptions random = new RandomOptions(syntax);
    private final PartOptions parts = new PartOptions(syntax);
    private final AtomicBoolean hasToldSeed = new AtomicBoolean();
    private final AtomicBoolean hasWarnedOfMixing = new AtomicBoolean();

    CountCommand() {
        super(
                new Syntax(
                        "count GRAPH -k K [OPTIONS]",
                        "Count the colorings: exactly if that is cheap, else with an interval.",
                        "Examples:",
                        "  tincture count petersen -k 3",
                        "  tincture count torus:30x30 -k 8 --error 0.1 --json",
                        "  tincture count torus:300x300 -k 5 --seed 1 --part 3/20 -o part-3.count",
                        "  tincture count --merge part-*.count"),
                "Print one JSON object, with every digit of an exact count.");
    }

    @Override
    ExitCode execute(Session session) throws IOException {
        parts.requireConsistency();
        if (!parts.isMerge() && !parts.isPart()) {
            return super.execute(session);
        }
        if (isEach() || upToRenaming.isGiven()) {
            throw new IllegalArgumentException(
                    (isEach() ? "--each" : "--up-to-renaming") + " does not go with --part or --merge");
        }
        return parts.isMerge() ? merge(session) : writePart(session);
    }

    @Override
    Question prepare(Session session) {
        constraints.requireColors();
        constraints.requireSeparateInputs();
        if (isEach()) {
            constraints.requireListsForEach();
        }
        long seed = random.seed();
        return (loaded, own) -> {
            ColoringProblem problem = constraints.problem(loaded, own);
            Count count = counter(problem, own).withSeed(seed).count();
            if (count.ln() == Double.NEGATIVE_INFINITY && !own.isOneOfMany()) {
                problem.findObstacle().ifPresent(reason -> own.console().note("no coloring exists: " + reason));
            }
            if (count.confidence() < 1 && !hasToldSeed.getAndSet(true)) {
                random.reportIfFresh(seed, own.console());
            }
            return report(count, own);
        };
    }

    @Override
    int threads() {
        return random.threads.or(super.threads());
    }

    private ExitCode writePart(Session session) throws IOException {
        constraints.requireColors();
        List<InputName> inputs = constraints.requireSeparateInputs();
        if (isJson()) {
            throw new IllegalArgumentException("a part prints nothing; give --json to --merge");
        }
        long seed = random.seed
                .given()
                .orElseThrow(() -> new IllegalArgumentException("--part needs a --seed, the same for every part"));
        parts.writePart(
                () -> counter(constraints.problem(input.load(session), session), session)
                        .withSeed(seed),
                inputs,
                session);
        return ExitCode.DONE;
    }

    private ExitCode merge(Session session) throws IOException {
        boolean hasSettings =
                Stream.of(method, error, confidence, approximate, random.seed).anyMatch(Value::isGiven);
        if (hasSettings || parts.isPart() || constraints.colorCount().isPresent() || constraints.hasRules()) {
            throw new IllegalArgumentException(
                    "--merge takes the problem and its settings from the parts; leave them out");
        }
        if (constraints.isGiven()) {
            session.console().note("the parts state the problem, so --lists, --edges and --distance play no part");
        }
        CountParts merger = random.threads.given().map(CountParts::new).orElseGet(CountParts::new);
        return print(report(parts.merged(input.source(), merger, session), session), session);
    }

    private Answer report(Count count, Session session) {
        if (count.restsOnMixing() && !hasWarnedOfMixing.getAndSet(true)) {
            session.console().error(CountReport.MIXING);
        }
        return new CountReport(count);
    }

    private ColoringCounter counter(ColoringProblem problem, Session session) {
        ColoringCounter counter = ColoringCounter.of(problem).withProgress(session.stage("Counting"));
        counter = upToRenaming.or(false) ? counter.upToRenaming() : counter;
        counter = method.applyTo(counter, ColoringCounter::withMethod);
        counter = approximate.applyTo(counter, ColoringCounter::withApproximation);
        counter = error.applyTo(counter, ColoringCounter::withError);
        counter = confidence.applyTo(counter, ColoringCounter::withConfidence);
        counter = session.isOneOfMany()
                ? counter.withThreads(1)
                : random.threads.applyTo(counter, ColoringCounter::withThreads);
        return session.limit(counter, ColoringCounter::withTimeout);
    }
}
