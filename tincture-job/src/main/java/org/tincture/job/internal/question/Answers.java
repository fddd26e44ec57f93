package org.tincture.job.internal.question;

import java.io.IOException;
import java.util.Optional;
import org.tincture.Diagnostic;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.file.JsonText;
import org.tincture.job.internal.problem.ProblemBuilder;
import org.tincture.job.internal.run.Outcome;
import org.tincture.job.internal.run.Run;
import org.tincture.job.internal.run.Stage;

/** Asks a question of the job's graph, or of each graph of its file, and writes the answers. */
final class Answers {
    /** Over many graphs, several threads may ask at once. */
    @FunctionalInterface
    interface Asking {
        Answer ask(ProblemBuilder builder, Run run) throws IOException;
    }

    private Answers() {}

    static Outcome give(Run run, Asking asking) throws IOException {
        return give(run, asking, Output.open(run));
    }

    static Outcome give(Run run, Asking asking, Output output) throws IOException {
        if (run.job().has(Keys.EACH)) {
            return new EachRun(run, asking).writeTo(output);
        } else if (run.job().has(Keys.TIMEOUT_EACH)) {
            throw Questions.clash(
                    Keys.TIMEOUT_EACH.omit(),
                    " needs ",
                    Keys.EACH.name(),
                    "; for one graph, use ",
                    Keys.TIMEOUT.give());
        }
        return write(asking.ask(ProblemBuilder.load(run), run), run, output);
    }

    static Outcome write(Answer answer, Run run, Output output) throws IOException {
        run.stage(Stage.WRITING);
        output.writeAll(run.job().has(Keys.JSON) ? JsonText.line(answer) + "\n" : answer.text());
        Optional<Diagnostic> shortfall = answer.shortfall();
        shortfall.ifPresent(run::show);
        return shortfall.isPresent() ? Outcome.GAVE_UP : Outcome.DONE;
    }
}
