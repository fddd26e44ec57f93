package org.tincture.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.tincture.Diagnostic;
import org.tincture.io.ByteSource;
import org.tincture.job.internal.description.Node;
import org.tincture.job.internal.file.JsonTree;

/** A call of the engine, as the page makes it. */
record Request(String label, String name, String job, String arguments) {
    static final Path ROOT = Path.of(System.getProperty("tincture.root"));

    static Request of(String label, String name, Map<String, Object> job, Object... arguments) {
        return new Request(label, name, json(job), json(ReplyWriter.object(arguments)));
    }

    /** A job with these keys and values in turn. */
    static Map<String, Object> job(String question, Object... keysAndValues) {
        Map<String, Object> job = ReplyWriter.object("tincture_job", 1, "question", question);
        job.putAll(ReplyWriter.object(keysAndValues));
        return job;
    }

    /** A rule, with its further parts in turn. */
    static Map<String, Object> rule(String kind, String columns, Object... parts) {
        Map<String, Object> rule = ReplyWriter.object("rule", kind);
        if (!columns.isEmpty()) {
            rule.put("columns", List.of(columns.split(",", -1)));
        }
        rule.putAll(ReplyWriter.object(parts));
        return rule;
    }

    static Map<String, Object> input(String name, byte[] bytes) {
        return ReplyWriter.object("name", name, "base64", Base64.getEncoder().encodeToString(bytes));
    }

    static Map<String, Object> input(String name, String text) {
        return ReplyWriter.object("name", name, "text", text);
    }

    static Map<String, Object> input(Path file) {
        try {
            return input(file.getFileName().toString(), Files.readAllBytes(file));
        } catch (IOException unread) {
            throw new UncheckedIOException(unread);
        }
    }

    static Map<String, Object> example(String name) {
        return input(ROOT.resolve("examples").resolve(name));
    }

    static String json(Map<String, Object> fields) {
        return new ReplyWriter(Diagnostic::toString, List.of()).json(fields);
    }

    Engine.Reply to(Engine engine) {
        return engine.call(name, job, arguments, (stage, done, total) -> {});
    }

    /** The JSON of a new engine's reply. */
    Node answer() throws IOException {
        return parsed(to(new Engine()));
    }

    static Node parsed(Engine.Reply reply) throws IOException {
        // A job's reader takes no null.
        String json = reply.json().replaceAll("\":null(?=[,}])", "\":\"null\"");
        return JsonTree.read(ByteSource.of("reply", json.getBytes(UTF_8)));
    }
}
