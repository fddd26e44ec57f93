package org.tincture;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.method.recycler.MainRun;
import org.tincture.internal.questions.PartFile;
import org.tincture.internal.run.Parallel;
import org.tincture.internal.run.RunContext;

/**
 * Merges the parts that {@link ColoringCounter#writePart} wrote, in any order, into the count that one machine would have
 * given for that seed. Its memory does not grow with the number of parts. Not safe to share between threads.
 *
 * <pre>{@code
 * CountParts parts = new CountParts();
 * for (Path file : files) {
 *     parts.add(file);
 * }
 * Count count = parts.merge();
 * }</pre>
 */
public final class CountParts {
    private final int threads;
    private final Map<Integer, String> names = new TreeMap<>();
    private @Nullable Named first;
    private @Nullable Named firstShare;
    private @Nullable MainRun run;
    private @Nullable Count whole;

    private record Named(String name, PartFile part) {}

    /** Starts with no parts. In the rare case that more passes turn out to be needed, all cores run them. */
    public CountParts() {
        this(Runtime.getRuntime().availableProcessors());
    }

    /**
     * Starts with no parts, and uses this many threads if more passes are needed.
     *
     * @throws IllegalArgumentException if there is not at least one
     */
    public CountParts(int threads) {
        this.threads = Parallel.checkedThreads(threads);
    }

    /** Adds the part in a file. It throws as {@link #add(InputStream, String)} does. */
    public void add(Path file) throws IOException {
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw new IOException(
                    file + (Files.exists(file) ? " is a folder, not a part of a count" : ": no such file"));
        }
        try (InputStream in = Files.newInputStream(file)) {
            add(in, file.toString());
        }
    }

    /**
     * Adds the part in a stream, which is read to its end and left open. A part that is refused changes nothing.
     *
     * @param name what messages call it
     * @throws IOException if it is not a part, or is cut short, damaged or in another version of the format
     * @throws IllegalArgumentException if it was computed for something else than the first, or has been added before
     */
    public void add(InputStream in, String name) throws IOException {
        Named next = new Named(name, PartFile.read(new BufferedInputStream(in), name));
        PartFile part = next.part();
        requireSameJob(next, first != null ? first : next);
        if (names.containsKey(part.number())) {
            throw new RefusedException(
                    "part-repeated",
                    name + " repeats part " + part.number() + "/" + part.parts() + ", which is in "
                            + names.get(part.number()));
        }
        if (part.isWhole()) {
            whole = Count.read(ByteBuffer.wrap(part.known()));
        } else {
            addShare(next);
        }
        first = first != null ? first : next;
        names.put(part.number(), name);
    }

    /**
     * Returns the count. If its interval is wider than was asked, it first runs the further passes that one machine would
     * have run.
     *
     * @throws IllegalArgumentException if parts are missing; the message names them
     * @throws java.util.concurrent.CancellationException if its thread is interrupted
     */
    public Count merge() {
        if (first == null) {
            throw new RefusedException("parts-missing", "there are no parts to merge");
        }
        int parts = first.part().parts();
        if (names.size() < parts) {
            throw new RefusedException(
                    "parts-missing",
                    "of " + parts + " parts, " + (parts - names.size() == 1 ? "this one is" : "these are")
                            + " missing: " + missing(parts));
        }
        // If any share stalled, one machine would have stalled too, and gone on to the method that this part used.
        if (whole != null) {
            return whole;
        }
        Count known = Count.read(
                ByteBuffer.wrap(Objects.requireNonNull(firstShare).part().known()));
        return known.times(Objects.requireNonNull(run).finish(RunContext.NONE));
    }

    private void addShare(Named next) {
        PartFile part = next.part();
        if (firstShare == null || run == null) {
            run = MainRun.readPlan(ByteBuffer.wrap(part.plan()), threads);
            firstShare = next;
        } else if (!Arrays.equals(part.plan(), firstShare.part().plan())
                || !Arrays.equals(part.known(), firstShare.part().known())) {
            throw foreign(next, firstShare, "its pilot runs differ; use one release and one timeout for all parts");
        }
        run.addShare(ByteBuffer.wrap(part.share()));
    }

    private static void requireSameJob(Named next, Named model) {
        // A part without rules has no setting for them.
        Stream.of(model, next)
                .flatMap(named -> named.part().job().keySet().stream())
                .forEach(setting -> {
                    String expected = model.part().job().getOrDefault(setting, "none");
                    String found = next.part().job().getOrDefault(setting, "none");
                    if (!expected.equals(found)) {
                        throw foreign(next, model, "its " + setting + " is " + found + ", not " + expected);
                    }
                });
    }

    private static RefusedException foreign(Named next, Named model, String why) {
        return new RefusedException(
                "part-of-another-count", next.name() + " is not of the same count as " + model.name() + ": " + why);
    }

    /** Ranges such as "2,5-7", which a job array takes as they are. */
    private String missing(int parts) {
        List<String> ranges = new ArrayList<>();
        long from = 1;
        for (long present : LongStream.concat(
                        names.keySet().stream().mapToLong(number -> number), LongStream.of(parts + 1L))
                .toArray()) {
            if (present > from) {
                ranges.add(from + (present - 1 > from ? "-" + (present - 1) : ""));
            }
            from = present + 1;
        }
        return String.join(",", ranges);
    }
}
