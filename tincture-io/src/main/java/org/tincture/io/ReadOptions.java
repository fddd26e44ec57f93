package org.tincture.io;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.format.MapOptions;
import org.tincture.io.internal.scan.BadInput;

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

    @Nullable
    String sheet;

    @Nullable
    String nameProperty;

    @Nullable
    String layer;

    List<String> columns = List.of();

    /** Pairs of columns: the resource, then the vertices that may share it. */
    List<List<String>> groups = List.of();

    GraphReader.Loops loops = GraphReader.Loops.DROP;
    int graphIndex;
    boolean sides;
    boolean keepRepeats;
    boolean ignoreCase;
    boolean pointsJoin;
    double snap;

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
        copy.sheet = sheet;
        copy.nameProperty = nameProperty;
        copy.layer = layer;
        copy.groups = groups;
        copy.loops = loops;
        copy.sides = sides;
        copy.keepRepeats = keepRepeats;
        copy.ignoreCase = ignoreCase;
        copy.pointsJoin = pointsJoin;
        copy.snap = snap;
        return copy;
    }

    MapOptions forMaps() {
        return new MapOptions(pointsJoin, snap, nameProperty, layer);
    }

    boolean hasSomeForMaps() {
        return pointsJoin || snap > 0 || nameProperty != null || layer != null;
    }

    /** Refuses the options that ask for another graph than a format with a specification would give. */
    void requireNoneForTables(InputFormat found) throws BadInput {
        String flag = !groups.isEmpty() ? "--groups" : sides ? "--sides" : null;
        if (flag != null) {
            throw new BadInput(0, flag + " is for tables, and this is " + found.id(), "leave it out");
        }
    }
}
