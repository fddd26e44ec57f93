package org.tincture.io;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tincture.Remedy;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.format.Format;
import org.tincture.io.internal.format.OtherFormats;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.InputKind;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Settings;

/** Tells a file's format: by its signature, else by its name and the shape of its rows. */
final class FormatDetector {
    private FormatDetector() {}

    /** The format, or null for a table. */
    static @Nullable InputFormat detect(Head head, @Nullable InputFormat named, TableReading table, GraphSink sink)
            throws IOException {
        if (table.isSigned()) {
            return null;
        }
        // A later format may be a special case of an earlier one, as GeoJSON is of JSON.
        InputFormat[] formats = InputFormat.values();
        for (int i = formats.length - 1; i >= 0; i--) {
            Format reader = formats[i].reader();
            if (reader != null && reader.isSigned(head)) {
                return formats[i];
            }
        }
        OtherFormats.refuse(head);
        head.requireText(InputKind.GRAPH);
        if (table.isCalledFor()) {
            return null;
        }
        // A damaged file has lost its signature, and must not pass for an edge list.
        Format suggested = named == null ? null : named.reader();
        if (suggested != null
                && (suggested.resemblesATable() ? suggested.hasShape(head, true) : !table.isPlainlyATable())) {
            return named;
        }
        return byShape(head, named, sink.notes());
    }

    private static @Nullable InputFormat byShape(Head head, @Nullable InputFormat named, Notes notes)
            throws IOException {
        for (InputFormat format : InputFormat.values()) {
            Format reader = format.reader();
            if (reader != null && format != named && reader.hasShape(head, false)) {
                if (reader.resemblesATable()) {
                    notes.add(
                            0,
                            "format-guessed",
                            "read as " + format.id() + " by the shape of its rows; ",
                            Remedy.give(Settings.INPUT_FORMAT),
                            " names another format");
                }
                return format;
            }
        }
        return null;
    }
}
