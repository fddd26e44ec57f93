package org.tincture.job.internal.run;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tincture.Diagnostic;
import org.tincture.io.ByteSource;
import org.tincture.io.InputException;
import org.tincture.job.internal.description.Input;
import org.tincture.job.internal.platform.Digest;
import org.tincture.job.internal.platform.JdkPlatform;

/** Takes the checksums of an input as it is read, warns if the job has others, and keeps the bytes that a saved job needs. */
final class Fingerprint {
    /** A shapefile has the names of its regions, and more, in the files beside it. */
    private static final List<String> COMPANIONS = List.of("dbf", "cpg", "shx", "prj");

    private final Input stated;
    private final Host host;
    private final Map<String, String> checksums = new LinkedHashMap<>();
    private Input found;

    interface Reading<T> {
        T read(ByteSource source) throws IOException;
    }

    Fingerprint(Input stated, Host host) {
        this.stated = stated;
        this.host = host;
        found = stated;
    }

    /** The input as it was read. */
    Input input() {
        return found;
    }

    /** By the name of each file, its checksum. */
    Map<String, String> checksums() {
        return checksums;
    }

    <T> T read(ByteSource source, Reading<T> reading) throws IOException {
        if (source.size().isEmpty()) {
            // A pipe can be read only once, so its checksum is taken on the way.
            try (Tap tap = new Tap(source, host.saving() != Host.Saving.NONE)) {
                T result = reading.read(ByteSource.of(source.name(), tap));
                found = inputOf(source, tap.finish(stated.content()), Map.of());
                return result;
            }
        }
        // Before the reading, since a change may be why that fails.
        Input.Content content = contentOf(source, stated.content());
        Map<String, Input.Content> companions = new TreeMap<>();
        for (String extension : source.name().matches("(?is).*\\.shp(\\.gz)?") ? COMPANIONS : List.<String>of()) {
            Optional<ByteSource> companion = source.companion(extension);
            Input.Content before = stated.companions().get(extension);
            if (companion.isPresent()) {
                companions.put(extension, contentOf(companion.get(), before));
            }
            if (companion.isPresent() != (before != null)
                    && !stated.companions().isEmpty()) {
                warn(source, "the ." + extension + " file beside it has " + (before == null ? "come" : "gone"));
            }
        }
        found = inputOf(source, content, companions);
        return reading.read(source);
    }

    private Input.Content contentOf(ByteSource source, Input.@Nullable Content before) throws IOException {
        try (Tap tap = new Tap(source, stated.isEmbedded() || host.saving() == Host.Saving.EMBEDDED)) {
            return tap.finish(before);
        }
    }

    /** An embedded file keeps only its own name, since its folder means nothing to others. */
    private Input inputOf(ByteSource source, Input.Content content, Map<String, Input.Content> companions) {
        String name = content.bytes() == null || stated.isEmbedded()
                ? stated.name()
                : source.name().replaceFirst("(?s).*[/\\\\]", "");
        return new Input(name, content, companions);
    }

    private void warn(ByteSource source, String change) {
        host.show(Diagnostic.warning(
                        "changed-input", "warning: " + change + " since the job was saved, so the result may differ")
                .at(Diagnostic.Place.in(source.name(), 0)));
    }

    /** The bytes of a source on their way to a reader. */
    private final class Tap extends InputStream {
        private final ByteSource source;
        private final InputStream in;
        private final Digest digest = JdkPlatform.sha256();
        private final @Nullable ByteArrayOutputStream kept;

        Tap(ByteSource source, boolean keeps) throws InputException {
            this.source = source;
            kept = keeps ? new ByteArrayOutputStream() : null;
            try {
                in = source.open();
            } catch (IOException unopened) {
                throw InputException.of(source.name(), unopened);
            }
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int got = in.read(bytes, offset, length);
            if (got > 0) {
                digest.update(bytes, offset, got);
                if (kept != null) {
                    kept.write(bytes, offset, got);
                }
            }
            return got;
        }

        /** Reads what is left. */
        Input.Content finish(Input.@Nullable Content before) throws InputException {
            try {
                byte[] rest = new byte[1 << 16];
                while (read(rest, 0, rest.length) >= 0) {}
            } catch (IOException unread) {
                throw InputException.of(source.name(), unread);
            }
            StringBuilder sum = new StringBuilder();
            for (byte part : digest.finish()) {
                sum.append(Character.forDigit(part >> 4 & 15, 16)).append(Character.forDigit(part & 15, 16));
            }
            if (before != null && !before.sha256().isEmpty() && !before.sha256().contentEquals(sum)) {
                warn(source, "it has changed");
            }
            checksums.put(source.name(), sum.toString());
            return new Input.Content(sum.toString(), kept == null ? null : kept.toByteArray());
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
