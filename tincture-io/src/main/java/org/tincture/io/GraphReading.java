package org.tincture.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tincture.Graph;
import org.tincture.LimitException;
import org.tincture.io.internal.collect.FinishedGraph;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.format.Format;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.format.OtherFormats;
import org.tincture.io.internal.geo.RegionMap;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.source.Origin;
import org.tincture.io.internal.source.Source;

/** Takes an input through detection, the reader of its format and the final checks. */
final class GraphReading implements Input.Reading<Optional<GraphFile>>, TableReading.Pass<Optional<GraphFile>> {
    /** Western names hardly ever have so many accented letters in a row; other scripts read as Windows-1252 do. */
    private static final int GARBLED_RUN = 4;

    private final ReadOptions options;
    private final @Nullable Consumer<GraphEntry> each;
    private final @Nullable InputStream live;

    /**
     * With a consumer, a format that holds several graphs hands them all to it, and the result is empty. Lines of
     * graph6 come from the live stream if there is one, and the input is then only its start.
     */
    GraphReading(ReadOptions options, @Nullable Consumer<GraphEntry> each, @Nullable InputStream live) {
        this.live = live;
        this.options = options;
        this.each = each;
    }

    @Override
    public Optional<GraphFile> read(Origin origin, String name) throws IOException {
        if (options.format == null) {
            OtherFormats.refuseMapByName(name);
        }
        return TableReading.inPasses(origin, name, options, this);
    }

    @Override
    public Optional<GraphFile> read(Source source, GraphSink sink, String name) throws IOException {
        InputFormat named = InputFormat.suggestedBy(name);
        TableReading table = new TableReading(source.head(), options.format, named, sink);
        InputFormat format =
                options.format != null ? options.format : FormatDetector.detect(source.head(), named, table, sink);
        Format reader = format == null ? null : format.reader();
        if (format != null && (reader == null || !reader.isBinary()) && !table.isSigned()) {
            source.head().requireText();
        }
        if (options.hasSomeForMaps() && format != InputFormat.GEOJSON && format != InputFormat.TOPOJSON) {
            sink.notes().add(0, "this is no map, so --touch, --snap, --name-property and --layer have no effect");
        }
        try {
            if (format == null || reader == null) {
                return Optional.of(finish(source, sink, table.read(source), null));
            }
            options.requireNoneForTables(format);
            Intake intake = each == null
                    ? new Intake(source, sink, options.format != null, options.forMaps())
                    : new EveryGraph(source, sink, options, format, name, each, live);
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
        FinishedGraph finished = sink.finish();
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
                            "the encoding is not UTF-8, and as Windows-1252 it gives the name " + Notes.quote(name),
                            "name it with --encoding, such as windows-1251, GBK, Shift_JIS or EUC-KR");
                }
            }
        }
    }
}
