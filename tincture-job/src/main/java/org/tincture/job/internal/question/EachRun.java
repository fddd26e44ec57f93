package org.tincture.job.internal.question;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.function.Supplier;
import org.tincture.Diagnostic;
import org.tincture.Graph;
import org.tincture.io.InputException;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.file.JsonText;
import org.tincture.job.internal.problem.GraphLoader;
import org.tincture.job.internal.problem.LoadedGraph;
import org.tincture.job.internal.problem.ProblemBuilder;
import org.tincture.job.internal.run.Failure;
import org.tincture.job.internal.run.Host;
import org.tincture.job.internal.run.Outcome;
import org.tincture.job.internal.run.Printable;
import org.tincture.job.internal.run.Run;

/** Asks one question of every graph of a file, and writes a line for each, whether it fails or not. */
final class EachRun {
    private final Run run;
    private final Answers.Asking asking;
    private final boolean asJson;
    private long graphs;
    private long shortfalls;
    private long firstShortfall = Long.MAX_VALUE;
    private Outcome worst = Outcome.DONE;

    EachRun(Run run, Answers.Asking asking) {
        this.run = run;
        this.asking = asking;
        asJson = run.job().has(Keys.JSON);
    }

    Outcome writeTo(Output output) throws IOException {
        try (OutputStream out = output.stream();
                Host.Lines lines = run.host().lines(out)) {
            new GraphLoader(run).loadEach(new GraphLoader.EachGraph() {
                @Override
                public void accept(long number, LoadedGraph loaded) {
                    Graph graph = loaded.graph();
                    submit(lines, (long) graph.vertexCount() + graph.edgeCount(), () -> answer(number, loaded));
                }

                @Override
                public void fail(long number, InputException fault) {
                    submit(lines, 0, () -> failure(number, fault));
                }
            });
        }
        output.commit();
        if (shortfalls > 0) {
            run.show(Diagnostic.error(
                    "some-unanswered",
                    String.format(
                            Locale.ROOT,
                            "no full answer for %,d of %,d graphs; the first is graph %d",
                            shortfalls,
                            graphs,
                            firstShortfall)));
        }
        return worst;
    }

    private void submit(Host.Lines lines, long size, Supplier<String> line) {
        graphs++;
        try {
            lines.submit(size, line);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private String answer(long number, LoadedGraph loaded) {
        try {
            Run own = run.forOneOfMany();
            Answer answer = asking.ask(new ProblemBuilder(own, loaded), own);
            if (answer.shortfall().isPresent()) {
                noteShortfall(number, Outcome.GAVE_UP);
            }
            return asJson ? json(number, answer) : answer.line();
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            return failure(number, failure);
        }
    }

    private String failure(long number, Throwable thrown) {
        Failure failure = Failure.of(thrown);
        noteShortfall(number, failure.outcome());
        String message = failure.diagnostic().text(run.host().wording());
        return asJson
                ? json(number, json -> json.writeStringField("error", message))
                : "error: " + Printable.of(message).replace('\n', ' ');
    }

    private static String json(long number, JsonText.Fields fields) {
        return JsonText.line(json -> {
            json.writeNumberField("graph", number);
            fields.writeTo(json);
        });
    }

    /** Bad input outranks giving up, and both outrank "no coloring", which is an answer of a kind. */
    private synchronized void noteShortfall(long number, Outcome outcome) {
        shortfalls++;
        firstShortfall = Math.min(firstShortfall, number);
        if (worst != Outcome.REFUSED && (worst != Outcome.GAVE_UP || outcome == Outcome.REFUSED)) {
            worst = outcome;
        }
    }
}
