package org.tincture.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tincture.ColoringCounter;
import org.tincture.ColoringProblem;
import org.tincture.Count;
import org.tincture.CountingMethod;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        customSynopsis = "tincture count GRAPH -k K [OPTIONS]",
        description = "Count the colorings: exactly if that is cheap, else with an interval.",
        footer = {
            "",
            "Examples:",
            "  tincture count petersen -k 3",
            "  tincture count torus:30x30 -k 8 --error 0.1 --json"
        })
final class CountCommand extends GraphCommand {
    @Mixin
    ProblemOptions constraints = new ProblemOptions();

    @Option(
            names = "--method",
            paramLabel = "M",
            converter = Methods.class,
            completionCandidates = Methods.class,
            description = "One of ${COMPLETION-CANDIDATES}; the first is the default.")
    CountingMethod method = CountingMethod.AUTO;

    @Option(
            names = "--error",
            paramLabel = "E",
            converter = Numbers.Positive.class,
            description = "The relative error of an estimate (default 0.05).")
    @Nullable
    Double error;

    @Option(
            names = "--confidence",
            paramLabel = "C",
            converter = Numbers.Fraction.class,
            description = "The level of an estimate's interval (default 0.95).")
    @Nullable
    Double confidence;

    @Mixin
    RandomOptions random = new RandomOptions();

    @Option(names = "--json", description = "Print one JSON object, with every digit of an exact count.")
    boolean asJson;

    @Override
    ExitCode execute(Session session) throws IOException {
        int colors = constraints.requiredColorCount();
        Source.requireOneStandardInput(Path.of(graphArgument), constraints.lists);
        ColoringProblem problem = constraints.problem(loadGraph(session).graph(), colors, session);
        ColoringCounter counter = counter(problem, session);
        Count count = counter.count();
        if (count.passes() > 0) {
            random.reportIfFresh(counter.seed(), session.console());
        }
        session.print(asJson ? CountReport.json(count) + "\n" : CountReport.text(count, problem.colorsEdges()));
        if (count.timedOut()) {
            session.console()
                    .error("the time ran out, so the interval is wider than was asked for; allow more with --timeout");
            return ExitCode.GAVE_UP;
        }
        return ExitCode.DONE;
    }

    private ColoringCounter counter(ColoringProblem problem, Session session) {
        ColoringCounter fresh = ColoringCounter.of(problem).withMethod(method);
        ColoringCounter counter = fresh.withSeed(random.seedOr(fresh.seed()))
                .withThreads(random.threads)
                .withProgress(session.console().stage("Counting"));
        counter = error == null ? counter : counter.withError(error);
        counter = confidence == null ? counter : counter.withConfidence(confidence);
        return session.deadline().handOver().map(counter::withTimeout).orElse(counter);
    }

    static final class Methods extends Choice<CountingMethod> {
        Methods() {
            super(CountingMethod.values());
        }
    }
}
