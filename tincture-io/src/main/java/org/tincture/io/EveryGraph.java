package org.tincture.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tincture.LimitException;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.source.Source;

/** An intake that hands over each graph of a file as soon as it is complete. */
final class EveryGraph extends Intake {
    private final InputFormat format;
    private final String name;
    private final Consumer<GraphEntry> consumer;
    private final @Nullable InputStream live;
    private long handedOver;

    EveryGraph(
            Source source,
            GraphSink sink,
            ReadOptions options,
            InputFormat format,
            String name,
            Consumer<GraphEntry> consumer,
            @Nullable InputStream live) {
        super(source, sink, options.format != null, options.forMaps());
        this.format = format;
        this.name = name;
        this.consumer = consumer;
        this.live = live;
    }

    @Override
    public InputStream lines() {
        return live == null ? super.lines() : live;
    }

    @Override
    public GraphSink nextGraph() {
        return new GraphSink(sink().hints(), new Notes(name));
    }

    @Override
    public void complete(GraphSink graph, Ending ending) throws IOException {
        GraphEntry entry;
        handedOver++;
        try {
            ending.finish(graph);
            entry = GraphEntry.of(handedOver, GraphReading.finish(source(), graph, format, null));
        } catch (BadInput fault) {
            entry = GraphEntry.failed(handedOver, InputException.of(name, fault));
        } catch (LimitException tooLarge) {
            entry = GraphEntry.failed(handedOver, InputException.of(name, new BadInput(graph.line(), tooLarge)));
        }
        consumer.accept(entry);
    }

    boolean hasHandedOver() {
        return handedOver > 0;
    }
}
