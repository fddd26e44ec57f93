package org.tincture.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tincture.Graph;
import org.tincture.LimitException;
import org.tincture.Message;
import org.tincture.Remedy;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.ReadOptions;
import org.tincture.io.internal.format.Format;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.format.OtherFormats;
import org.tincture.io.internal.geo.RegionMap;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.InputKind;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Settings;
import org.tincture.io.internal.source.Source;

/** Takes an input through detection, the reader of its format and the final checks. */
final class GraphReading implements Input.Reading<Optional<GraphFile>> {
    /** Western names hardly ever have so many accented letters in a row; other scripts read as Windows-1252 do. */
    private static final int GARBLED_RUN = 4;

    private final @Nullable Consumer<GraphEntry> each;
    private final @Nullable InputStream live;

    /**
     * With a consumer, a format that holds several graphs hands them all to it, and the result is empty. Lines of
     * graph6 come from the live stream if there is one, and the input is then only its start.
     */
    GraphReading(@Nullable Consumer<GraphEntry> each, @Nullable InputStream live) {
        this.live = live;

        this.each = each;
    }

    @Override
    public Optional<GraphFile> read(Source source, ReadOptions options, Notes notes) throws IOException {
        if (options.format().isEmpty()) {
            OtherFormats.refuseMapByName(notes.file());
        }
        GraphSink sink = new GraphSink(options, notes);
        InputFormat named = InputFormat.suggestedBy(notes.file());
        TableReading table = new TableReading(source, named, sink);
        InputFormat format = options.format().isEmpty()
                ? FormatDetector.detect(source.head(), named, table, sink)
                : InputFormat.fromId(options.format());
        Format reader = format == null ? null : format.reader();
        if (format != null && (reader == null || !reader.isBinary()) && !table.isSigned()) {
            source.head().requireText(InputKind.GRAPH);
        }

        if (options.map().areGiven() && (format == null || !format.isMap())) {
            sink.notes()
                    .add(
                            0,
                            "not-a-map",
                            "this is no map, so ",
                            Remedy.omit(Settings.TOUCH),
                            ", ",
                            Remedy.omit(Settings.SNAP),
                            ", ",
                            Remedy.omit(Settings.NAME_PROPERTY),
                            " and ",
                            Remedy.omit(Settings.LAYER),
                            " have no effect");
        }
        try {
            if (format == null || reader == null) {
                return Optional.of(finish(source, sink, table.read(), null));
            }
            if (options.table().sides() || !options.table().groups().isEmpty()) {
                throw new BadInput(
                        0,
                        "not-a-table",
                        Message.of(
                                Remedy.omit(options.table().sides() ? Settings.SIDES : Settings.GROUPS),
                                " is for tables, and this is " + format.id()),
                        "leave it out");
            }
            Intake intake = each == null ? new Intake(source, sink) : new EveryGraph(source, sink, format, each, live);
            reader.read(intake);
            boolean handedOver = intake instanceof EveryGraph every && every.hasHandedOver();
            return handedOver ? Optional.empty() : Optional.of(finish(source, sink, format, intake.map()));
        } catch (BadInput fault) {
            throw source.explain(fault);
        } catch (LimitException e) {
            throw new BadInput(sink.line(), e);
        }
    }

    static GraphFile finish(Source source, GraphSink sink, InputFormat format, @Nullable RegionMap map)
            throws BadInput {
        GraphSink.Finished finished = sink.finish();
        if (source.noteEncodingGuess(sink.notes())) {
            refuseGarbledNames(finished.graph());
        }
        return new GraphFile(finished, format, sink, map);
    }

    private static void refuseGarbledNames(Graph graph) throws BadInput {
        for (int v = 0; v < graph.vertexCount(); v++) {
            String name = graph.name(v);
            int run = 0;
            for (int i = 0; i < name.length(); i++) {
                run = name.charAt(i) < 0x80 ? 0 : run + 1;
                if (run == GARBLED_RUN) {
                    throw new BadInput(
                            0,
                            "garbled-text",
                            "the encoding is not UTF-8, and as Windows-1252 it gives the name " + Notes.quote(name),
                            "name it with ",
                            Remedy.give(Settings.ENCODING),
                            ", such as windows-1251, GBK, Shift_JIS or EUC-KR");
                }
            }
        }
    }

    /** An intake that hands over each graph of a file as soon as it is complete. */
    private static final class EveryGraph extends Intake {
        private final InputFormat format;
        private final String name;
        private final Consumer<GraphEntry> consumer;
        private final @Nullable InputStream live;
        private long handedOver;

        EveryGraph(
                Source source,
                GraphSink sink,
                InputFormat format,
                Consumer<GraphEntry> consumer,
                @Nullable InputStream live) {
            super(source, sink);
            this.format = format;
            name = sink.notes().file();
            this.consumer = consumer;
            this.live = live;
        }

        @Override
        public InputStream lines() {
            return live == null ? super.lines() : live;
        }

        @Override
        public GraphSink nextGraph() {
            return new GraphSink(sink().options(), new Notes(name));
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
}
