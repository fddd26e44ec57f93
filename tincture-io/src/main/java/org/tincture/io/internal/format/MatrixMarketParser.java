package org.tincture.io.internal.format;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;
import org.tincture.Limits;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.collect.Sides;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Token;

/** Matrix Market, sparse or dense. A square matrix is an adjacency matrix, and any other joins rows to columns. */
public final class MatrixMarketParser {
    public static final Format FORMAT = new Format() {
        @Override
        public boolean isSigned(Head head) {
            return isBanner(head.firstLine(""));
        }

        @Override
        public void read(Intake intake) throws IOException {
            GraphSink sink = intake.sink();
            MatrixMarketParser parser =
                    new MatrixMarketParser(sink.open(intake.source().text()), sink);
            parser.readBanner(intake.source().head());
            parser.readSize();
            if (parser.banner.contains("array")) {
                parser.readArray();
            } else {
                parser.readCoordinates();
            }
            if (parser.in.skipToContent(COMMENTS)) {
                throw new BadInput(
                        parser.in.line(),
                        "more-than-declared",
                        "there are more entries than the header says",
                        "correct the header");
            }
        }
    };

    private static final String COMMENTS = "%#";
    private static final Set<String> BANNER_WORDS = Set.of(
            ("matrix coordinate array real double integer complex pattern general symmetric skew-symmetric hermitian"
                            + " unsigned-integer")
                    .split(" "));

    private final GraphSink sink;
    private final Cursor in;
    private final Set<String> banner = new LinkedHashSet<>();
    private long rows;
    private long columns;
    private int firstColumnVertex;

    private MatrixMarketParser(Cursor in, GraphSink sink) {
        this.sink = sink;
        this.in = in;
    }

    /** Some collections write the banner with one percent sign. */
    private static boolean isBanner(String line) {
        return line.regionMatches(true, line.startsWith("%%") ? 1 : 0, "%MatrixMarket", 0, 13);
    }

    private void readBanner(Head head) throws IOException {
        in.skipToContent("");
        if (isBanner(head.firstLine(""))) {
            in.word();
            while (in.hasWord()) {
                Token word = in.word();
                String lower = word.text().toLowerCase(Locale.ROOT);
                if (!BANNER_WORDS.contains(lower) && banner.size() < 4) {
                    throw in.expected("a banner such as 'matrix coordinate pattern symmetric'", word);
                }
                banner.add(lower);
            }
        }
    }

    private void readSize() throws IOException {
        in.skipToContent(COMMENTS);
        rows = in.natural("the number of rows");
        columns = in.natural("the number of columns");
        if (rows == columns) {
            sink.addNumbered(1, rows, 0);
        } else if (isTriangle()) {
            throw new BadInput(
                    in.line(), "matrix-not-square", "a symmetric matrix must be square", "correct the header");
        } else {
            Sides.add(sink, rows, columns);
            Sides.note(sink, "the matrix has " + rows + " rows and " + columns + " columns");
            firstColumnVertex = (int) rows;
        }
    }

    private boolean isTriangle() {
        return banner.contains("symmetric") || banner.contains("hermitian") || banner.contains("skew-symmetric");
    }

    private void readCoordinates() throws IOException {
        long entries = in.natural("the number of entries");
        Limits.requireRoom(sink.vertexCount(), entries / 2);
        for (long i = 0; i < entries; i++) {
            in.skipLine();
            if (!in.skipToContent(COMMENTS)) {
                throw BadInput.truncated(in.line(), "the file ends after " + i + " of " + entries + " entries");
            }
            int row = sink.inRange(in.natural("a row number"), rows);
            int column = sink.inRange(in.natural("a column number"), columns);
            sink.entry(row, firstColumnVertex + column);
            boolean valued = row != column && in.hasWord() && !banner.contains("pattern");
            if (valued
                    && isZero()
                    && (!in.hasWord() || isZero())
                    && sink.notes().isNew("stored zero")) {
                sink.notes()
                        .add(
                                in.line(),
                                "stored-zero",
                                "this entry is a stored zero; like every stored entry, it is an edge");
            }
        }
        in.skipLine();
    }

    /** The values run down the columns; a symmetric matrix gives its lower triangle only. */
    private void readArray() throws IOException {
        in.skipLine();
        int belowDiagonal = banner.contains("skew-symmetric") ? 1 : 0;
        for (int column = 0; column < columns; column++) {
            for (int row = isTriangle() ? column + belowDiagonal : 0; row < rows; row++) {
                boolean real = nextValue(in) != 0;
                boolean imaginary = banner.contains("complex") && nextValue(in) != 0;
                if (real || imaginary) {
                    sink.entry(row, firstColumnVertex + column);
                }
            }
        }
    }

    private boolean isZero() throws IOException {
        in.hasWord();
        int first = in.peek();
        return (first < '1' || first > '9') && in.word().decimal() == 0;
    }

    static double nextValue(Cursor in) throws IOException {
        in.skipToContent(COMMENTS);
        Token word = in.word();
        double value = word.decimal();
        if (Double.isNaN(value)) {
            throw in.expected("a value of the matrix", word);
        }
        return value;
    }
}
