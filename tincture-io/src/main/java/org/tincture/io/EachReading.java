package org.tincture.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.tincture.io.internal.format.Graph6Parser;

/**
 * Reads every graph of an input. Detection and decoding wait for whole blocks, which a generator of graphs may take
 * hours to fill, so a pipe that starts with a line of graph6 goes past them.
 */
final class EachReading {
    private final ReadOptions options;
    private final Consumer<GraphEntry> consumer;

    EachReading(ReadOptions options, Consumer<GraphEntry> consumer) {
        if (options.graphIndex > 0) {
            throw new IllegalArgumentException("--each reads every graph; leave out --graph-index");
        }
        this.options = options;
        this.consumer = consumer;
    }

    void read(Path file) throws InputException {
        if (Files.isRegularFile(file) || Files.isDirectory(file)) {
            read(Input.of(file, options.progress));
            return;
        }
        try (InputStream pipe = Files.newInputStream(file)) {
            read(pipe, file.toString());
        } catch (InputException fault) {
            throw fault;
        } catch (IOException failure) {
            throw InputException.of(file.toString(), failure);
        }
    }

    void read(InputStream in, String name) throws InputException {
        PeekedStream pipe;
        try {
            pipe = new PeekedStream(in);
        } catch (IOException failure) {
            throw InputException.of(name, failure);
        }
        String first = pipe.firstLine();
        boolean allowed = options.format == null || options.format.reader() instanceof Graph6Parser.Variant;
        if (!allowed || !Graph6Parser.Variant.startsAFile(first)) {
            read(Input.of(pipe, name, options.progress));
            return;
        }
        pipe.reportTo(options.progress);
        ReadOptions stated = options.copy();
        stated.format =
                first.startsWith(":") || first.startsWith(">>sparse6") ? InputFormat.SPARSE6 : InputFormat.GRAPH6;
        InputStream head = new ByteArrayInputStream(first.getBytes(StandardCharsets.ISO_8859_1));
        Input.of(head, name, null).read(new GraphReading(stated, consumer, pipe));
    }

    private void read(Input input) throws InputException {
        input.read(new GraphReading(options, consumer, null))
                .ifPresent(only -> consumer.accept(GraphEntry.of(1, only)));
    }
}
