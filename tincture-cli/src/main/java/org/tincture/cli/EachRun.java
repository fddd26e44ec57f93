package org.tincture.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.tincture.Graph;
import org.tincture.cli.QuestionCommand.Question;
import org.tincture.cli.options.GraphOptions;
import org.tincture.cli.options.LoadedGraph;
import org.tincture.cli.process.Console;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.FailureReport;
import org.tincture.cli.process.Session;
import org.tincture.io.InputException;

/** Asks one question of every graph of a file, and prints a line for each, whether it fails or not. */
final class EachRun implements GraphOptions.EachGraph {
    private final Session session;
    private final Question question;
    private final boolean asJson;
    private final Optional<Duration> timeout;
    private final OrderedLines lines;
    private long graphs;
    private long shortfalls;
    private long firstShortfall = Long.MAX_VALUE;
    private ExitCode worst = ExitCode.DONE;

    EachRun(Session session, Question question, boolean asJson, Optional<Duration> timeout, int threads) {
        this.session = session;
        this.question = question;
        this.asJson = asJson;
        this.timeout = timeout;
        lines = new OrderedLines(session.standardOutput(), threads);
    }

    ExitCode run(GraphOptions input) throws IOException {
        try (lines) {
            input.loadEach(session, this);
        }
        if (shortfalls > 0) {
            session.console()
                    .error(String.format(
                            Locale.ROOT,
                            "no full answer for %,d of %,d graphs; the first is graph %d",
                            shortfalls,
                            graphs,
                            firstShortfall));
        }
        return worst;
    }

    @Override
    public void accept(long number, LoadedGraph loaded) {
        Graph graph = loaded.graph();
        submit((long) graph.vertexCount() + graph.edgeCount(), () -> answer(number, loaded));
    }

    @Override
    public void fail(long number, InputException fault) {
        submit(0, () -> failure(number, fault));
    }

    private void submit(long size, Callable<String> line) {
        graphs++;
        try {
            lines.submit(size, line);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private String answer(long number, LoadedGraph loaded) throws IOException {
        try {
            Answer answer = question.ask(loaded, session.forOneOfMany(timeout));
            if (answer.shortfall().isPresent()) {
                noteShortfall(number, ExitCode.GAVE_UP);
            }
            return asJson ? json(number, answer) : answer.line();
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            return failure(number, failure);
        }
    }

    private String failure(long number, Throwable failure) throws IOException {
        noteShortfall(number, FailureReport.exitCode(failure));
        String message = FailureReport.message(failure);
        return asJson
                ? json(number, json -> json.writeStringField("error", message))
                : "error: " + Console.printable(message).replace('\n', ' ');
    }

    private static String json(long number, JsonLine.Fields fields) throws IOException {
        return JsonLine.of(json -> {
            json.writeNumberField("graph", number);
            fields.writeTo(json);
        });
    }

    /** Bad input outranks giving up, and both outrank "no coloring", which is an answer of a kind. */
    private synchronized void noteShortfall(long number, ExitCode code) {
        shortfalls++;
        firstShortfall = Math.min(firstShortfall, number);
        if (worst != ExitCode.REFUSED && (worst != ExitCode.GAVE_UP || code == ExitCode.REFUSED)) {
            worst = code;
        }
    }
}
