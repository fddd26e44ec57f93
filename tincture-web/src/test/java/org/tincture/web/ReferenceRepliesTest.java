package org.tincture.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Writes what the engine replies on the JVM. The browser tests make the same calls, and require the same replies. */
class ReferenceRepliesTest {
    private static final Path FILE = Request.ROOT.resolve("tincture-web/target/reference.jsonl");
    private static final int RANDOM_JOBS = 160;

    @Test
    @Tag("slow")
    void theRandomJobsAreWellFormedAndEndInEveryWay() throws IOException {
        List<Request> requests = new ArrayList<>(JobRequests.examples());
        requests.addAll(FileRequests.all());
        IntStream.range(0, RANDOM_JOBS).forEach(seed -> requests.addAll(JobRequests.random(seed)));
        Engine engine = new Engine();
        List<String> replies = new ArrayList<>();
        Files.createDirectories(FILE.getParent());
        try (Writer out = Files.newBufferedWriter(FILE)) {
            for (Request request : requests) {
                Engine.Reply reply = request.to(engine);
                replies.add(request.label() + ": "
                        + reply.json().substring(reply.json().lastIndexOf("\"status\":")));
                out.write(Request.json(ReplyWriter.object(
                                "label",
                                request.label(),
                                "name",
                                request.name(),
                                "job",
                                request.job(),
                                "arguments",
                                request.arguments(),
                                "json",
                                reply.json(),
                                "output",
                                Base64.getEncoder().encodeToString(reply.output())))
                        + "\n");
            }
        }
        for (String status : List.of("done", "refuted", "gave_up")) {
            assertThat(replies)
                    .anyMatch(reply -> reply.startsWith("random job") && reply.contains(": \"status\":\"" + status));
        }
        assertThat(replies.stream().filter(reply -> reply.startsWith("random job")))
                .noneMatch(reply -> reply.contains("\"unknown-key\"") || reply.contains("\"bad-job\""));
        assertThat(replies.stream().filter(reply -> reply.startsWith("example")))
                .allMatch(reply -> reply.contains("\"status\":\"done\""));
    }
}
