package org.tincture.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tincture.Diagnostic;
import org.tincture.Rule;
import org.tincture.io.ByteSource;
import org.tincture.io.InputException;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.description.Node;
import org.tincture.job.internal.description.Scalar;
import org.tincture.job.internal.file.JobFile;
import org.tincture.job.internal.run.Deadline;
import org.tincture.job.internal.run.Failure;
import org.tincture.job.internal.run.Outcome;
import org.tincture.job.internal.run.Run;

/** One call of the engine: what was asked, and the reply as it grows. */
final class Call {
    final String jobText;
    final Engine.Progress progress;
    final List<Diagnostic> diagnostics = new ArrayList<>();
    final ByteArrayOutputStream output = new ByteArrayOutputStream();

    private final Node arguments;
    private final Map<String, Object> fields = new LinkedHashMap<>();
    private @Nullable Description job;
    private Outcome outcome = Outcome.DONE;

    Call(String jobText, Node arguments, Engine.Progress progress) {
        this.jobText = jobText;
        this.arguments = arguments;
        this.progress = progress;
    }

    Description job() throws InputException {
        if (job == null) {
            job = JobFile.read(ByteSource.of(text("name"), jobText.getBytes(UTF_8)));
        }
        return job;
    }

    /** Takes this job in the place of its text. */
    void reuse(Description known) {
        job = known;
    }

    /** A run of the job, for what needs no output. */
    Run run() throws InputException {
        return new Run(job(), new PageHost(this), deadline());
    }

    Deadline deadline() throws InputException {
        return new Deadline(System.nanoTime(), job().find(Keys.TIMEOUT));
    }

    /** An argument, or the empty text. */
    String text(String argument) {
        return arguments.find(argument).map(Node::text).orElse("");
    }

    int number(String argument, int fallback) {
        return arguments.find(argument).map(Call::integer).orElse(fallback);
    }

    boolean isOn(String argument) {
        return arguments.find(argument).map(Node::truth).orElse(false);
    }

    int[] coloring() {
        return arguments.get("coloring").items().stream()
                .mapToInt(Call::integer)
                .toArray();
    }

    private static int integer(Node node) {
        return node.parsed(Integer::parseInt);
    }

    boolean speaksOfGroups() {
        return text("vocabulary").equals("groups");
    }

    /** Adds to the reply anything that {@link ReplyWriter} can write. */
    void put(String field, Object value) {
        fields.put(field, value);
    }

    void end(Outcome how) {
        outcome = how;
    }

    void fail(Failure failure) {
        diagnostics.add(failure.diagnostic());
        end(failure.outcome());
    }

    Engine.Reply reply(UsersText.Cache usersText) {
        put("status", Scalar.lowerCase(outcome));
        // The page has the seed in the job that it saves.
        put(
                "diagnostics",
                diagnostics.stream()
                        .filter(note -> !note.code().equals("fresh-seed"))
                        .toList());
        Function<Diagnostic, String> words = speaksOfGroups()
                ? new GroupWords(() -> usersText.of(job))::text
                : diagnostic -> diagnostic.message().text(PageWording.GRAPH);
        List<Rule> rules = job == null ? List.of() : job.all(Keys.RULES);
        return new Engine.Reply(new ReplyWriter(words, rules).json(fields), output.toByteArray());
    }
}
