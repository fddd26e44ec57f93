package org.tincture.io;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.Hints;
import org.tincture.io.internal.edgelist.AdjacencyListParser;
import org.tincture.io.internal.edgelist.AdjacencyMatrixParser;
import org.tincture.io.internal.edgelist.CensusParser;
import org.tincture.io.internal.edgelist.Comments;
import org.tincture.io.internal.edgelist.EdgeTableParser;
import org.tincture.io.internal.edgelist.ExportedListParser;
import org.tincture.io.internal.parse.GalParser;
import org.tincture.io.internal.parse.Graph6Parser;
import org.tincture.io.internal.parse.MetisEvidence;
import org.tincture.io.internal.scan.Delimiters;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Row;
import org.tincture.io.internal.scan.Rows;
import org.tincture.io.internal.scan.Sample;

/** Tells a file's format: by its signature, else by its name and the shape of its rows. */
final class FormatDetector {
    /** Formats with no signature, whose content has to be weighed even if the file is named for them. */
    private static final Set<InputFormat> UNSIGNED = Set.of(
            InputFormat.EDGELIST,
            InputFormat.KONECT,
            InputFormat.CSV,
            InputFormat.TSV,
            InputFormat.METIS,
            InputFormat.GAL);

    private final Head head;
    private final Hints hints;
    private final Notes notes;
    private final @Nullable InputFormat stated;
    private final @Nullable InputFormat named;
    private @Nullable Sample sample;

    FormatDetector(Head head, String path, @Nullable InputFormat stated, GraphSink sink) {
        this.head = head;
        this.stated = stated;
        hints = sink.hints();
        notes = sink.notes();
        named = FileName.of(path).format();
    }

    InputFormat detect() throws IOException {
        if (stated == InputFormat.DIMACS_BINARY || (stated == null && Signatures.isBinaryDimacs(head))) {
            return InputFormat.DIMACS_BINARY;
        } else if (stated == null && ExportedListParser.fits(head)) {
            return InputFormat.EDGELIST;
        }
        head.requireText();
        InputFormat format = stated == null ? Signatures.ofText(head, hints) : stated;
        boolean table = !hints.columns().isEmpty() || hints.delimiter() != null || hints.header() != null;
        if (named == InputFormat.ADJLIST && format == null && hints.columns().isEmpty()) {
            return named;
        } else if (format == null && !table) {
            format = byShape();
        }
        return format == null ? kindOfTable() : format;
    }

    /** The first rows of the file as a table. */
    Sample sample() throws IOException {
        if (sample == null) {
            Character delimiter = hints.delimiter();
            if (delimiter != null || stated == InputFormat.TSV) {
                sample = Sample.of(head, delimiter == null ? '\t' : delimiter);
            } else {
                sample = Delimiters.sniff(head, isDelimited(stated == null ? named : stated));
            }
        }
        return sample;
    }

    private @Nullable InputFormat byShape() throws IOException {
        // A damaged file has lost its signature, and must not pass for an edge list.
        if (named != null && !UNSIGNED.contains(named) && !isPlainlyATable()) {
            return named;
        }
        boolean namedAsTable = named == InputFormat.EDGELIST || isDelimited(named);
        if (namedAsTable && sample().rows().stream().allMatch(row -> row.size() <= 2)) {
            return AdjacencyListParser.fits(head) ? InputFormat.ADJLIST : null;
        } else if (named != InputFormat.GAL && MetisEvidence.fits(head, named == InputFormat.METIS)) {
            return guessed(InputFormat.METIS);
        } else if (GalParser.fits(sample(), named == InputFormat.GAL)) {
            return guessed(InputFormat.GAL);
        } else if (Graph6Parser.fits(head)) {
            return head.firstLine("").startsWith(":") ? InputFormat.SPARSE6 : InputFormat.GRAPH6;
        }
        return AdjacencyListParser.fits(head) ? InputFormat.ADJLIST : null;
    }

    private boolean isPlainlyATable() throws IOException {
        List<Row> rows = sample().rows();
        if (rows.size() < 2) {
            return false;
        }
        Row first = rows.get(0);
        boolean matrixSize = first.size() == 3
                && (first.cell(0).equals(first.cell(1)) || rows.get(1).size() == 2);
        if (named == InputFormat.MTX && matrixSize) {
            return false;
        }
        return EdgeTableParser.hasKnownHeader(first)
                || rows.stream().allMatch(row -> row.cells().stream().allMatch(Numbers::isDecimal))
                || (first.size() > 1
                        && rows.stream()
                                .allMatch(row -> row.size() == first.size()
                                        && Character.isLetterOrDigit((row.cell(0) + " ").charAt(0)))
                        && rows.stream()
                                .anyMatch(row ->
                                        !row.cell(0).equals("c") && !row.cell(0).equals("e"))
                        && named != InputFormat.GML);
    }

    private InputFormat kindOfTable() throws IOException {
        Sample table = sample();
        if (CensusParser.fits(table)) {
            return InputFormat.CENSUS_ADJACENCY;
        } else if (hints.columns().isEmpty() && AdjacencyMatrixParser.fits(table)) {
            return guessed(InputFormat.MATRIX);
        } else if (named == InputFormat.KONECT || Comments.isKonect(head.firstLine(""))) {
            return InputFormat.KONECT;
        } else if (table.delimiter() == '\t') {
            boolean numbers = !table.rows().isEmpty()
                    && Numbers.isDigits(table.rows().get(0).cell(0));
            return numbers && !isDelimited(named) ? InputFormat.EDGELIST : InputFormat.TSV;
        }
        return table.delimiter() == Rows.BLANKS ? InputFormat.EDGELIST : InputFormat.CSV;
    }

    private InputFormat guessed(InputFormat format) {
        if (format != named) {
            notes.add(0, "read as " + format.id() + " by the shape of its rows; --input-format names another format");
        }
        return format;
    }

    private static boolean isDelimited(@Nullable InputFormat format) {
        return format == InputFormat.CSV || format == InputFormat.TSV;
    }
}
