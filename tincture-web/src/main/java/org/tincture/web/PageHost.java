package org.tincture.web;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.Optional;
import org.tincture.Diagnostic;
import org.tincture.LimitException;
import org.tincture.ProgressListener;
import org.tincture.Wording;
import org.tincture.io.ByteSource;
import org.tincture.io.InputException;
import org.tincture.job.internal.description.Scalar;
import org.tincture.job.internal.run.Host;
import org.tincture.job.internal.run.Stage;

/** The host of a job on the page. It has no files, and one thread. */
class PageHost implements Host {
    /** The page holds a result in memory several times over. */
    private static final int MOST_BYTES = 200_000_000;

    final Call call;

    PageHost(Call call) {
        this.call = call;
    }

    @Override
    public ByteSource source(String path) throws InputException {
        throw new InputException(Diagnostic.error(
                        "not-embedded", "the job names the file " + path + ", but does not hold it; add that file")
                .at(Diagnostic.Place.in(path, 0)));
    }

    @Override
    public boolean exists(String path) {
        return true;
    }

    @Override
    public void show(Diagnostic diagnostic) {
        call.diagnostics.add(diagnostic);
    }

    @Override
    public Wording wording() {
        return PageWording.GRAPH;
    }

    @Override
    public ProgressListener stage(Stage stage) {
        String name = Scalar.lowerCase(stage);
        call.progress.hear(name, 0, 0);
        return (done, total) -> call.progress.hear(name, done, total);
    }

    @Override
    public String outputName() {
        return call.text("outputName");
    }

    @Override
    public Optional<Integer> threads() {
        return Optional.of(1);
    }

    @Override
    public Destination standardOutput() {
        return into(call.output);
    }

    static Destination into(ByteArrayOutputStream bytes) {
        OutputStream limited = new OutputStream() {
            @Override
            public void write(int value) {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] more, int offset, int length) {
                if (length > MOST_BYTES - bytes.size()) {
                    throw new LimitException(Diagnostic.error(
                            "output-too-large",
                            "the result is past the page's limit of " + MOST_BYTES / 1_000_000
                                    + " MB; ask for less, or run the saved job with the program tincture"));
                }
                bytes.write(more, offset, length);
            }
        };
        return new Destination() {
            @Override
            public OutputStream stream() {
                return limited;
            }

            @Override
            public void commit() {}
        };
    }
}
