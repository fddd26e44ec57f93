package org.tincture.io;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.tincture.ColoringProblem;
import org.tincture.Diagnostic;
import org.tincture.LimitException;
import org.tincture.Remedy;
import org.tincture.Setting;
import org.tincture.TraceStep;
import org.tincture.io.internal.encoding.Escapes;
import org.tincture.io.internal.encoding.Naming;
import org.tincture.io.internal.encoding.Utf8Output;

/**
 * Writes the steps of a recycler as JSON, one line for each. docs/paper-recycler.md describes the format. Not safe to
 * share between threads.
 *
 * <pre>{@code
 * try (TraceWriter trace = TraceWriter.open(problem, Files.newOutputStream(Path.of("trace.jsonl")))) {
 *     ColoringSampler.of(problem).withMethod(SamplingMethod.SYMMETRIC).withTrace(trace).sample();
 * }
 * }</pre>
 */
public final class TraceWriter implements Consumer<TraceStep>, Closeable, Flushable {
    private static final int VERSION = 1;
    private static final Setting TRACE = new Setting("trace", "withTrace");

    // A run that stalls takes some hundred million steps to give up, and its trace would fill a disk.
    private static final long MOST_STEPS = 1_000_000;
    private static final long MORE_STEPS_PER_ITEM = 100;

    private final Naming names;
    private final long mostSteps;
    private final OutputStream stream;
    private final Utf8Output out;
    private boolean closed;

    private TraceWriter(ColoringProblem problem, OutputStream stream) {
        names = new Naming(problem, List.of(), null);
        mostSteps = MOST_STEPS + MORE_STEPS_PER_ITEM * problem.size();
        this.stream = stream;
        out = new Utf8Output(stream);
    }

    /** Returns a writer of this problem's steps, which closes the stream when it is closed. */
    public static TraceWriter open(ColoringProblem problem, OutputStream stream) {
        return new TraceWriter(problem, stream);
    }

    /**
     * Writes one step.
     *
     * @throws java.io.UncheckedIOException if the stream fails
     * @throws LimitException if its sample has passed a million steps and 100 more for each item
     * @throws IllegalStateException if the writer is closed
     */
    @Override
    public void accept(TraceStep step) {
        if (closed) {
            throw new IllegalStateException("the writer is closed");
        }
        if (step.number() > mostSteps) {
            String cause = String.format(
                    Locale.ROOT,
                    "sample %d is not done after %,d steps, which is all that a trace holds",
                    step.sample(),
                    mostSteps);
            throw new LimitException(
                    Diagnostic.error("trace-too-long", cause, "; use more colors, or leave out ", Remedy.omit(TRACE)));
        }
        out.text("{\"version\":").number(VERSION);
        out.text(",\"sample\":").number(step.sample());
        out.text(",\"step\":").number(step.number());
        out.text(",\"kind\":\"").text(id(step.kind()));
        out.text("\",\"line\":").text(step.line() == 0 ? "null" : Integer.toString(step.line()));
        out.ascii(',');
        writeItem(step.item());
        out.text(",\"changes\":[");
        for (int i = 0; i < step.changes().size(); i++) {
            out.text(i == 0 ? "{" : ",{");
            writeChange(step.changes().get(i));
            out.ascii('}');
        }
        out.text("]}\n");
    }

    private void writeChange(TraceStep.Change change) {
        writeItem(change.item());
        out.text(",\"condition\":\"").text(id(change.condition()));
        out.text("\",\"color\":").text(change.color() == 0 ? "null" : Integer.toString(change.color()));
        if (change.forbiddenColor() != 0) {
            out.text(",\"forbidden\":").number(change.forbiddenColor());
        }
    }

    private void writeItem(int item) {
        out.text("\"vertex\":").text(Escapes.jsonString(names.item(item)));
        if (names.problem().colorsEdges()) {
            out.text(",\"edge\":").number(item + 1L); // Parallel edges have one name.
        }
    }

    private static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Passes on all that has been written, and flushes the stream. */
    @Override
    public void flush() throws IOException {
        out.flush();
    }

    /** Flushes, and closes the stream. */
    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            try (stream) {
                flush();
            }
        }
    }
}
