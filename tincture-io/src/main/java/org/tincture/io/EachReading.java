package org.tincture.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.tincture.RefusedException;
import org.tincture.Remedy;
import org.tincture.io.internal.collect.ReadOptions;
import org.tincture.io.internal.format.Graph6Parser;
import org.tincture.io.internal.scan.BlockStream;
import org.tincture.io.internal.scan.Settings;

/**
 * Reads every graph of an input. Detection and decoding wait for whole blocks, which a generator of graphs may take
 * hours to fill, so a pipe that starts with a line of graph6 goes past them.
 */
final class EachReading {
    private final ReadOptions options;
    private final Consumer<GraphEntry> consumer;

    EachReading(ReadOptions options, Consumer<GraphEntry> consumer) {
        if (options.graph().index() > 0) {
            throw new RefusedException(
                    "conflicting-settings",
                    Settings.EACH,
                    " reads every graph; leave out ",
                    Remedy.omit(Settings.GRAPH_INDEX));
        }
        this.options = options;
        this.consumer = consumer;
    }

    void read(ByteSource input) throws InputException {
        try {
            if (input.size().isPresent()) {
                readWhole(input);
                return;
            }
            try (InputStream in = input.open()) {
                readPipe(new PeekedStream(in), input.name());
            }
        } catch (IOException failure) {
            throw InputException.of(input.name(), failure);
        }
    }

    private void readPipe(PeekedStream pipe, String name) throws InputException {
        String first = pipe.firstLine();
        boolean allowed = options.format().isEmpty()
                || InputFormat.fromId(options.format()).reader() instanceof Graph6Parser.Variant;
        if (!allowed || !Graph6Parser.Variant.startsAFile(first)) {
            readWhole(ByteSource.of(name, pipe));
            return;
        }
        pipe.reportTo(options.source().progress());
        ReadOptions stated = options.withFormat(
                        first.startsWith(":") || first.startsWith(">>sparse6") ? "sparse6" : "graph6")
                .withSource(options.source().withProgress(null));
        InputStream head = new ByteArrayInputStream(first.getBytes(StandardCharsets.ISO_8859_1));
        Input.read(ByteSource.of(name, head), stated, new GraphReading(consumer, pipe));
    }

    private void readWhole(ByteSource input) throws InputException {
        Input.read(input, options, new GraphReading(consumer, null))
                .ifPresent(only -> consumer.accept(GraphEntry.of(1, only)));
    }

    /** A stream whose first line has been looked at. It never waits for more than one read of its source. */
    private static final class PeekedStream extends BlockStream {
        private static final int LONGEST_LINE = 1 << 12;

        private final InputStream rest;
        private final byte[] line;
        private @Nullable LongConsumer progress;
        private long position;

        PeekedStream(InputStream in) throws IOException {
            ByteArrayOutputStream start = new ByteArrayOutputStream();
            int next = 0;
            while (next != '\n' && start.size() < LONGEST_LINE && (next = in.read()) >= 0) {
                start.write(next);
            }
            line = start.toByteArray();
            rest = next < 0 ? InputStream.nullInputStream() : in;
        }

        String firstLine() {
            return new String(line, StandardCharsets.ISO_8859_1).strip();
        }

        void reportTo(@Nullable LongConsumer progress) {
            this.progress = progress;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int count;
            if (position < line.length) {
                count = Math.min(length, line.length - (int) position);
                System.arraycopy(line, (int) position, target, offset, count);
            } else {
                count = rest.read(target, offset, length);
            }
            position += Math.max(count, 0);
            if (progress != null) {
                progress.accept(position);
            }
            return count;
        }
    }
}
