package org.tincture.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.tincture.Coloring;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.file.JobFile;
import org.tincture.job.internal.question.Questions;

/** Runs a job, and keeps all that the page shows of it. */
final class RunHost extends PageHost {
    private final ByteArrayOutputStream trace = new ByteArrayOutputStream();
    private final List<int[]> colorings = new ArrayList<>();
    private final int coloringsWanted;
    private boolean hasNames;

    RunHost(Call call) {
        super(call);
        coloringsWanted = call.number("colorings", 1);
    }

    void answer() throws IOException {
        call.put("colorings", colorings);
        try {
            call.end(Questions.answer(call.job(), this, call.deadline()));
        } finally {
            call.put("trace", new String(trace.toByteArray(), UTF_8));
        }
    }

    @Override
    public Optional<Destination> openTrace() {
        return call.isOn("trace") ? Optional.of(into(trace)) : Optional.empty();
    }

    @Override
    public Saving saving() {
        return Saving.EMBEDDED;
    }

    @Override
    public void save(Description job) {
        call.put("jobText", JobFile.text(job));
    }

    @Override
    public Optional<Consumer<Coloring>> colorings() {
        return Optional.of(this::take);
    }

    private void take(Coloring coloring) {
        if (!hasNames) {
            hasNames = true;
            call.put("names", coloringsWanted > 0 ? coloring.names() : List.of());
            call.put("colors", coloring.problem().colors());
        }
        if (colorings.size() < coloringsWanted) {
            colorings.add(coloring.toArray());
        }
    }

    @Override
    public Optional<Consumer<String>> statistics() {
        return Optional.of(json -> call.put("statisticsText", json));
    }
}
