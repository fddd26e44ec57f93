package org.tincture.io.internal.collect;

import java.nio.charset.Charset;
import java.util.Objects;
import org.tincture.io.internal.scan.InputKind;
import org.tincture.io.internal.source.SourceOptions;

/**
 * All that the user has said about a file.
 *
 * @param format the id of an input format; empty leaves it to the reader
 */
public record ReadOptions(SourceOptions source, String format, TableOptions table, GraphOptions graph, MapOptions map) {

    public static ReadOptions of(InputKind kind) {
        return new ReadOptions(
                new SourceOptions(kind, null, null, null),
                "",
                TableOptions.DEFAULT,
                GraphOptions.DEFAULT,
                MapOptions.DEFAULT);
    }

    public ReadOptions withEncoding(Charset encoding) {
        return withSource(source.withEncoding(Objects.requireNonNull(encoding)));
    }

    public ReadOptions withSheet(String sheet) {
        return withSource(source.withSheet(Objects.requireNonNull(sheet)));
    }

    public ReadOptions withSource(SourceOptions source) {
        return new ReadOptions(source, format, table, graph, map);
    }

    public ReadOptions withFormat(String format) {
        return new ReadOptions(source, format, table, graph, map);
    }

    public ReadOptions withTable(TableOptions table) {
        return new ReadOptions(source, format, table, graph, map);
    }

    public ReadOptions withGraph(GraphOptions graph) {
        return new ReadOptions(source, format, table, graph, map);
    }

    public ReadOptions withMap(MapOptions map) {
        return new ReadOptions(source, format, table, graph, map);
    }
}
