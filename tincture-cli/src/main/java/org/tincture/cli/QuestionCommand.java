package org.tincture.cli;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.tincture.cli.options.LoadedGraph;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.NumberArguments;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;

/** A command that answers a question about one graph, or about each graph of a file. */
abstract class QuestionCommand extends GraphCommand {
    private final Value<Boolean> asJson;
    private final Value<Boolean> each = syntax.flag(
            "--each", "Print one line for each graph of the file or pipe, in order. A failure does not end the run.");
    private final Value<Duration> timeoutEach = syntax.option(
            "--timeout-each SECONDS", NumberArguments::seconds, "With --each, the time for any one graph.");

    /** With {@code --each}, several threads ask at once. */
    @FunctionalInterface
    interface Question {
        Answer ask(LoadedGraph loaded, Session session) throws IOException;
    }

    QuestionCommand(Syntax syntax, String jsonDescription) {
        super(syntax);
        asJson = syntax.flag("--json", jsonDescription);
    }

    /** Checks the options, before any graph is read. */
    abstract Question prepare(Session session) throws IOException;

    /** How many graphs may be worked on at once. */
    int threads() {
        return Runtime.getRuntime().availableProcessors();
    }

    final boolean isJson() {
        return asJson.or(false);
    }

    final boolean isEach() {
        return each.or(false);
    }

    @Override
    ExitCode execute(Session session) throws IOException {
        if (timeoutEach.isGiven() && !isEach()) {
            throw new IllegalArgumentException("--timeout-each needs --each; for one graph, use --timeout");
        }
        Question question = prepare(session);
        if (isEach()) {
            return new EachRun(session, question, isJson(), timeoutEach.given(), threads()).run(input);
        }
        return print(question.ask(input.load(session), session), session);
    }

    final ExitCode print(Answer answer, Session session) throws IOException {
        session.stage("Writing");
        session.print(isJson() ? JsonLine.of(answer) + "\n" : answer.text());
        Optional<String> shortfall = answer.shortfall();
        shortfall.ifPresent(session.console()::error);
        return shortfall.isPresent() ? ExitCode.GAVE_UP : ExitCode.DONE;
    }
}
