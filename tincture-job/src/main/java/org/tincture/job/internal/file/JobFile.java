package org.tincture.job.internal.file;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tincture.RefusedException;
import org.tincture.Spelling;
import org.tincture.io.ByteSource;
import org.tincture.io.InputException;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Key;
import org.tincture.job.internal.description.Node;
import org.tincture.job.internal.description.Numbers;
import org.tincture.job.internal.description.Question;
import org.tincture.job.internal.description.Release;

/** A job as JSON. Version 1 of the format is described by {@code job.schema.json}. */
public final class JobFile {
    private static final int VERSION = 1;
    private static final String VERSION_KEY = "tincture_job";

    /** Keys that the command has as flags, and that somebody may try here. */
    private static final Set<String> THE_RUNNERS =
            Set.of("output", "save_job", "trace", "raw_names", "threads", "quiet", "stats");

    private JobFile() {}

    /** Reads a job. Its paths stay as they are written. */
    public static Description read(ByteSource source) throws InputException {
        try {
            return job(JsonTree.read(source));
        } catch (RefusedException unfit) {
            InputException refusal = new InputException(unfit.diagnostic());
            refusal.addSuppressed(unfit);
            throw refusal;
        } catch (IOException unread) {
            throw InputException.of(source.name(), unread);
        }
    }

    private static Description job(Node root) {
        Node version = root.find(VERSION_KEY)
                .orElseThrow(() -> root.refusalAs(
                        "not-a-job", "this is no job file, since it lacks the key \"" + VERSION_KEY + "\""));
        if (version.parsed(text -> Numbers.between(text, 1, Integer.MAX_VALUE)) > VERSION) {
            throw version.refusalAs(
                    "later-version",
                    "the job is in version " + version.text() + " of the format, and " + Release.NAME
                            + " reads only up to version " + VERSION + "; use a later release");
        }
        Question question = root.get("question").parsed(Question::named);
        Description job = Description.of(question)
                .withRelease(root.find("release").map(Node::text).orElse(""));
        for (Map.Entry<String, Node> member : root.members().entrySet()) {
            if (!Set.of(VERSION_KEY, "$schema", "question", "release").contains(member.getKey())) {
                Key<?> key = question.key(member.getKey())
                        .orElseThrow(() -> unknown(member.getKey(), member.getValue(), question));
                job = with(job, key, member.getValue());
            }
        }
        return job;
    }

    private static <T> Description with(Description job, Key<T> key, Node value) {
        return job.with(key, key.type().read(value));
    }

    private static RefusedException unknown(String key, Node value, Question question) {
        List<String> known = question.keys().stream().map(Key::id).toList();
        return value.refusalAs(
                "unknown-key",
                THE_RUNNERS.contains(key)
                        ? "that is for whoever runs the job to say; leave the key out"
                        : "a job that asks \"" + question.id() + "\" has no such key"
                                + Spelling.suggestion(key, known));
    }

    /** The file's text: a line for each key, and for each rule. */
    public static String text(Description job) {
        if (!job.writtenRules().isEmpty()) {
            throw new IllegalStateException("the rules have not been read yet");
        }
        return JsonText.indented(json -> {
            json.writeNumberField(VERSION_KEY, VERSION);
            if (!job.release().isEmpty()) {
                json.writeStringField("release", job.release());
            }
            json.writeStringField("question", job.question().id());
            for (Key<?> key : job.question().keys()) {
                write(job, key, json);
            }
        });
    }

    private static <T> void write(Description job, Key<T> key, JsonGenerator json) throws IOException {
        if (job.has(key)) {
            json.writeFieldName(key.id());
            key.type().write(job.get(key), json);
        }
    }
}
