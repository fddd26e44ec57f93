package org.tincture.cli;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.tincture.Coloring;
import org.tincture.ColoringLister;
import org.tincture.ColoringProblem;
import org.tincture.ProgressListener;
import org.tincture.cli.options.ColoringResults;
import org.tincture.cli.options.LoadedGraph;
import org.tincture.cli.options.ProblemOptions;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.NumberArguments;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;
import org.tincture.io.ColoringWriter;

final class ListCommand extends GraphCommand {
    private static final long FLUSH_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private final ProblemOptions constraints = new ProblemOptions(syntax, input);
    private final Value<Boolean> upToRenaming = constraints.declareRenaming(syntax);
    private final Value<Long> most = syntax.option("-n --limit N", NumberArguments::fromOne, "Stop after N colorings.");
    private final ColoringResults results = new ColoringResults(syntax, input);

    ListCommand() {
        super(new Syntax(
                "list GRAPH -k K [OPTIONS]",
                "List every proper coloring once.",
                "Examples:",
                "  tincture list petersen -k min --up-to-renaming --format lines",
                "  tincture list latin:4 -k 4 -n 3 --format grid"));
    }

    @Override
    ExitCode execute(Session session) throws IOException {
        constraints.requireColors();
        ColoringResults.Target target = results.prepare(session, constraints.requireSeparateInputs());
        LoadedGraph loaded = input.load(session);

        ColoringProblem problem = constraints.problem(loaded, session);
        ColoringLister lister = session.limit(ColoringLister.of(problem), ColoringLister::withTimeout);
        Iterator<Coloring> colorings = (upToRenaming.or(false) ? lister.upToRenaming() : lister)
                .colorings()
                .iterator();
        ProgressListener bar = session.stage("Listing");
        if (!colorings.hasNext()) {
            session.console()
                    .error("no coloring exists, so there is nothing to list"
                            + problem.findObstacle()
                                    .map(reason -> ": " + reason)
                                    .orElse(""));
            return ExitCode.REFUTED;
        }
        Coloring first = colorings.next();
        if (target.holdsOneColoring() && most.or(Long.MAX_VALUE) > 1 && colorings.hasNext()) {
            throw new IllegalArgumentException(
                    "this format holds one coloring, and there are more; add -n 1, or use csv, lines or jsonl");
        }
        try (ColoringWriter writer =
                target.open(loaded, problem, constraints.colorNames.or(List.of()), 1, OptionalLong.empty())) {
            writer.write(first);
            writer.flush();
            writeRest(colorings, writer, bar);
        }
        target.commit();
        return ExitCode.DONE;
    }

    private void writeRest(Iterator<Coloring> colorings, ColoringWriter writer, ProgressListener bar)
            throws IOException {
        long limit = most.or(Long.MAX_VALUE);
        long total = most.or(0L);
        long nextFlush = System.nanoTime();
        for (long written = 2; written <= limit && colorings.hasNext(); written++) {
            writer.write(colorings.next());
            if (System.nanoTime() - nextFlush >= 0) {
                writer.flush();
                bar.progress(written, total);
                nextFlush = System.nanoTime() + FLUSH_NANOS;
            }
        }
    }
}
