package org.tincture.cli;

import org.tincture.cli.options.GraphOptions;
import org.tincture.cli.options.HostOptions;
import org.tincture.cli.options.JobOptions;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.Syntax;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.description.Question;

/** A command that builds a job from its flags, and runs it. */
abstract class JobCommand extends Command {
    final JobOptions job = new JobOptions(syntax);
    final HostOptions host = new HostOptions(syntax);
    final GraphOptions graph;
    private final Question question;

    JobCommand(Question question, Syntax syntax) {
        super(syntax);
        this.question = question;
        declareLimits(job, question.keys().contains(Keys.EFFORT));
        graph = new GraphOptions(job);
        syntax.section("Options");
    }

    static void declareLimits(JobOptions job, boolean hasEffort) {
        job.option(Keys.TIMEOUT, "--timeout SECONDS", "Keep trying this long, and then exit with 3.");
        if (hasEffort) {
            job.option(
                    Keys.EFFORT,
                    "--effort SECONDS",
                    "The same, by counted work that takes about this long, so that every machine ends alike.");
        }
    }

    @Override
    final ExitCode run(Session session) throws Exception {
        return new CommandHost(session, host, null).run(withArguments(job.addTo(Description.of(question))));
    }

    /** The job with what the arguments that go by their position stand for. */
    Description withArguments(Description flagged) {
        return graph.addTo(flagged);
    }

    /** Declares the flags of a question whose answer is a few lines, or a line for each graph of a file. */
    final void declareAnswer(String jsonDescription) {
        job.flag(
                Keys.EACH,
                "--each",
                "Print one line for each graph of the file or pipe, in order. A failure does not end the run.");
        job.option(Keys.TIMEOUT_EACH, "--timeout-each SECONDS", "With --each, the time for any one graph.");
        job.flag(Keys.JSON, "--json", jsonDescription);
    }

    final void declareRandomness() {
        job.option(
                Keys.SEED,
                "--seed S",
                "An integer that makes the run repeatable. Without it, a fresh one is drawn and reported.");
        host.declareThreads();
    }

    /** Declares the flags of a question whose result is colorings. */
    final void declareColorings() {
        host.declareOutput();
        job.option(Keys.COLORINGS_FORMAT, "--format F", "One of %s. The default is csv.");
        job.option(
                Keys.COLOR_COLUMN,
                "--color-column NAME",
                "What a color is called, such as Group. It heads the column that roster and xlsx add (default color), and starts the titles in a picture.");
        host.declareRawNames();
    }
}
