package org.tincture.cli;

import java.nio.file.Path;
import org.tincture.cli.options.GraphOptions;
import org.tincture.cli.options.HostOptions;
import org.tincture.cli.options.JobOptions;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.description.Question;
import org.tincture.job.internal.file.JobFile;
import org.tincture.job.internal.question.Presentation;

/** Runs a job file. Its flags say where the result goes, and may change how it looks and how long the work goes on. */
final class RunCommand extends Command {
    private final Value<String> file =
            syntax.argument("FILE", "A job, as --save-job writes it, or - for standard input.");
    private final JobOptions changes = new JobOptions(syntax);
    private final HostOptions host = new HostOptions(syntax);
    private final Value<String> format;

    RunCommand() {
        super(new Syntax(
                "run FILE [OPTIONS]",
                "Repeat a job that was saved with --save-job.",
                "An option wins over the job's key of the same name. To change another key,",
                "edit the file.",
                "",
                "Examples:",
                "  tincture sample --roster examples/class.csv --size 4 --save-job draw.json",
                "  tincture run draw.json -o groups.xlsx"));
        JobCommand.declareLimits(changes, true);
        syntax.section("Options");
        changes.option(Keys.SEED, "--seed S", "Another seed, or one for a job that has none.");
        changes.option(Keys.SAMPLES, "-n --samples N", "How many samples.");
        changes.option(Keys.FIRST, "--first I", "The number of the first sample.");
        changes.flag(Keys.APPROXIMATE, "--approximate", "Allow a Markov chain where no exact method finishes.");
        host.declareThreads();
        host.declareOutput();
        format = syntax.text("--format F", "Any format that the job's command writes.");
        changes.flag(Keys.JSON, "--json", "Write the answer as JSON.");
        changes.option(Keys.NOTATION, "--notation N", "For a polynomial, one of %s.");
        changes.option(Keys.COLOR_COLUMN, "--color-column NAME", "What a color is called, such as Group.");
        changes.option(
                Keys.GROUP_BY, "--group-by COLUMN", "In a heat map, group the rows by this column of the roster.");
        changes.option(Keys.TITLE, "--title TEXT", "The heading of a heat map.");
        host.declareRawNames();
        host.declareStatistics("For a draw, report method, steps and times as one JSON line on standard error.");
        host.declareTrace();
    }

    @Override
    ExitCode run(Session session) throws Exception {
        Path path = Path.of(GraphOptions.input(file.given().orElseThrow(() -> syntax.missing("FILE")))
                .name());
        Description saved = JobFile.read(session.source(path));
        Description job = changes.addTo(Presentation.restyled(
                saved, format.given(), host.output().map(Path::toString).orElse("")));
        Question asked = job.question();
        boolean refusesStatistics = host.showsStatistics() && asked != Question.BEST;
        if ((host.trace().isPresent() || refusesStatistics) && asked != Question.SAMPLE) {
            throw new IllegalArgumentException(
                    (refusesStatistics ? "--stats" : "--trace") + " does not go with " + asked.id());
        }
        return new CommandHost(session, host, path).run(job);
    }
}
