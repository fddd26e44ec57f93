package org.tincture.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.tincture.io.ByteSource;
import org.tincture.job.internal.description.Node;
import org.tincture.job.internal.file.JobFile;
import org.tincture.job.internal.file.JsonTree;
import org.tincture.job.internal.question.LoadedProblem;
import org.tincture.job.internal.run.Failure;

/**
 * Answers the page. It takes and gives only text and bytes, so it runs on a JVM as it does in a browser. The calls and
 * their replies are those of {@code page/src/engine/types.ts}.
 */
public final class Engine {
    private final Judge judge = new Judge();
    private final UsersText.Cache usersText = new UsersText.Cache();

    /** A JSON object, and the file that was written, if any was. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Reply(String json, byte[] output) {}

    /** Hears how far a stage has come. The total is 0 while it is not known. */
    public interface Progress {
        void hear(String stage, long done, long total);
    }

    /**
     * Makes one call. A bad job or file is no exception, but a reply with a status and diagnostics.
     *
     * @throws IllegalStateException at a fault of Tincture or of the browser, after which the engine must be replaced
     */
    public Reply call(String name, String jobText, String arguments, Progress progress) {
        Call call = new Call(jobText, parsed(arguments), progress);
        try {
            answer(name, call);
        } catch (IOException | RuntimeException | OutOfMemoryError thrown) {
            Failure failure = Failure.of(thrown);
            if (failure.diagnostic().code().equals("internal")) {
                throw new IllegalStateException(thrown.toString(), thrown);
            }
            call.fail(failure);
        }
        return call.reply(usersText);
    }

    private static Node parsed(String arguments) {
        try {
            return JsonTree.read(ByteSource.of("arguments", arguments.getBytes(UTF_8)));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private void answer(String name, Call call) throws IOException {
        switch (name) {
            case "readJob" -> call.put("jobText", JobFile.text(call.job()));
            case "readRoster" -> RosterReply.answer(call);
            case "review" -> judge.review(call);
            case "judge" -> judge.judge(call);
            case "run" -> new RunHost(call).answer();
            case "write" -> LoadedProblem.write(call.job(), new PageHost(call), call.coloring(), call.text("origin"));
            case "drawing" -> Illustrations.drawing(call);
            case "drawOneByOne" -> Illustrations.drawOneByOne(call);
            default -> throw new IllegalStateException("there is no call " + name);
        }
    }
}
