package org.tincture.cli;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.tincture.ColoringCounter;
import org.tincture.ColoringProblem;
import org.tincture.Count;
import org.tincture.CountParts;
import org.tincture.CountingMethod;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.Numbers;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;

final class CountCommand extends GraphCommand {
    private final ProblemOptions constraints = new ProblemOptions(syntax);
    private final Value<CountingMethod> method = syntax.choice(
            "--method M", CountingMethod.values(), Syntax::lowerCase, "One of %s; the first is the default.");
    private final Value<Double> error =
            syntax.option("--error E", Numbers::positive, "The relative error of an estimate (default 0.05).");
    private final Value<Double> confidence =
            syntax.option("--confidence C", Numbers::fraction, "The level of an estimate's interval (default 0.95).");
    private final Value<Boolean> approximate = syntax.flag(
            "--approximate", "Where no other method finishes, estimate from a Markov chain, which may not have mixed.");
    private final RandomOptions random = new RandomOptions(syntax);
    private final PartOptions parts = new PartOptions(syntax);
    private final Value<Boolean> asJson =
            syntax.flag("--json", "Print one JSON object, with every digit of an exact count.");

    CountCommand() {
        super(new Syntax(
                "count GRAPH -k K [OPTIONS]",
                "Count the colorings: exactly if that is cheap, else with an interval.",
                "Examples:",
                "  tincture count petersen -k 3",
                "  tincture count torus:30x30 -k 8 --error 0.1 --json",
                "  tincture count torus:300x300 -k 5 --seed 1 --part 3/20 -o part-3.count",
                "  tincture count --merge part-*.count"));
    }

    @Override
    ExitCode execute(Session session) throws IOException {
        parts.requireConsistency();
        if (parts.isMerge()) {
            return merge(session);
        }
        int colors = constraints.requiredColorCount();
        List<Source> inputs = constraints.requireSeparateInputs(input.source());
        if (parts.isPart()) {
            if (!random.seed.isGiven() || asJson.isGiven()) {
                throw new IllegalArgumentException(
                        asJson.isGiven()
                                ? "a part prints nothing; give --json to --merge"
                                : "--part needs a --seed, the same for every part");
            }
            parts.writePart(() -> counter(problem(colors, session), session), inputs, session);
            return ExitCode.DONE;
        }
        ColoringCounter counter = counter(problem(colors, session), session);
        Count count = counter.count();
        if (count.confidence() < 1) {
            random.reportIfFresh(counter.seed(), session.console());
        }
        return report(count, session);
    }

    private ExitCode merge(Session session) throws IOException {
        boolean hasSettings =
                Stream.of(method, error, confidence, approximate, random.seed).anyMatch(Value::isGiven);
        if (hasSettings || parts.isPart() || constraints.colorCount().isPresent()) {
            throw new IllegalArgumentException(
                    "--merge takes the problem and its settings from the parts; leave them out");
        }
        CountParts merger = random.threads.given().map(CountParts::new).orElseGet(CountParts::new);
        return report(parts.merged(input.source(), merger, session), session);
    }

    private ExitCode report(Count count, Session session) throws IOException {
        session.print(asJson.or(false) ? CountReport.json(count) + "\n" : CountReport.text(count));
        if (count.restsOnMixing()) {
            session.console().error(CountReport.MIXING);
        }
        if (count.timedOut()) {
            session.console().error(CountReport.TOO_WIDE);
            return ExitCode.GAVE_UP;
        }
        return ExitCode.DONE;
    }

    private ColoringProblem problem(int colors, Session session) throws IOException {
        return constraints.problem(input.load(session).graph(), colors, session);
    }

    private ColoringCounter counter(ColoringProblem problem, Session session) {
        ColoringCounter counter =
                ColoringCounter.of(problem).withProgress(session.console().stage("Counting"));
        counter = method.applyTo(counter, ColoringCounter::withMethod);
        counter = approximate.applyTo(counter, ColoringCounter::withApproximation);
        counter = error.applyTo(counter, ColoringCounter::withError);
        counter = confidence.applyTo(counter, ColoringCounter::withConfidence);
        counter = random.seed.applyTo(counter, ColoringCounter::withSeed);
        counter = random.threads.applyTo(counter, ColoringCounter::withThreads);
        return session.deadline().handOver().map(counter::withTimeout).orElse(counter);
    }
}
