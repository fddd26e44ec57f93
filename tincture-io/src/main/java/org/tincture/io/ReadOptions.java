package org.tincture.io;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.collect.Hints;

/** The settings of a {@link GraphReader}, changed only on a fresh copy. Null leaves a matter to the reader. */
final class ReadOptions {
    @Nullable
    InputFormat format;

    @Nullable
    Charset encoding;

    @Nullable
    Boolean header;

    @Nullable
    Character delimiter;

    @Nullable
    Boolean labels;

    @Nullable
    LongConsumer progress;

    List<String> columns = List.of();
    int graphIndex;
    boolean refuseLoops;

    ReadOptions copy() {
        ReadOptions copy = new ReadOptions();
        copy.format = format;
        copy.encoding = encoding;
        copy.header = header;
        copy.delimiter = delimiter;
        copy.labels = labels;
        copy.progress = progress;
        copy.columns = columns;
        copy.graphIndex = graphIndex;
        copy.refuseLoops = refuseLoops;
        return copy;
    }

    Hints hints(@Nullable Boolean hasHeader) {
        return new Hints(columns, hasHeader, delimiter, graphIndex, labels, refuseLoops);
    }
}
