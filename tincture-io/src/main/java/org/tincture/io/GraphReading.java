package org.tincture.io;

import java.io.IOException;
import org.tincture.Graph;
import org.tincture.LimitException;
import org.tincture.io.internal.collect.Drawn;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.edgelist.AdjacencyListParser;
import org.tincture.io.internal.edgelist.AdjacencyMatrixParser;
import org.tincture.io.internal.edgelist.CensusParser;
import org.tincture.io.internal.edgelist.EdgeTableParser;
import org.tincture.io.internal.edgelist.ExportedListParser;
import org.tincture.io.internal.edgelist.HeaderFound;
import org.tincture.io.internal.parse.DimacsParser;
import org.tincture.io.internal.parse.DotParser;
import org.tincture.io.internal.parse.GalParser;
import org.tincture.io.internal.parse.GexfParser;
import org.tincture.io.internal.parse.GmlParser;
import org.tincture.io.internal.parse.Graph6Parser;
import org.tincture.io.internal.parse.GraphmlParser;
import org.tincture.io.internal.parse.MatrixMarketParser;
import org.tincture.io.internal.parse.MetisParser;
import org.tincture.io.internal.parse.NodeLinkParser;
import org.tincture.io.internal.parse.PajekParser;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Origin;
import org.tincture.io.internal.scan.Source;

/** Takes an input through detection, the parser of its format and the final checks. */
final class GraphReading implements Input.Reading<GraphFile> {
    /** Western names hardly ever have so many accented letters in a row; other scripts read as Windows-1252 do. */
    private static final int GARBLED_RUN = 4;

    private final ReadOptions options;

    GraphReading(ReadOptions options) {
        this.options = options;
    }

    @Override
    public GraphFile read(Origin origin, String name) throws IOException {
        try {
            return attempt(origin, name, new GraphSink(options.hints(options.header), new Notes(name)));
        } catch (HeaderFound header) {
            if (!origin.rewind()) {
                throw header.asRefusal();
            }
            Notes notes = new Notes(name);
            header.addTo(notes);
            return attempt(origin, name, new GraphSink(options.hints(true), notes));
        }
    }

    private GraphFile attempt(Origin origin, String name, GraphSink sink) throws IOException {
        try (Source source = new Source(origin, options.encoding)) {
            FormatDetector detector = new FormatDetector(source.head(), name, options.format, sink);
            InputFormat format = detector.detect();
            try {
                parse(format, source, detector, sink);
            } catch (BadInput fault) {
                throw source.explain(fault);
            }
            Drawn drawn = sink.finish();
            if (source.noteEncodingGuess(sink.notes())) {
                refuseGarbledNames(drawn.graph());
            }
            return new GraphFile(drawn, format, sink.selfLoops(), sink.notes().toList());
        } catch (LimitException e) {
            throw new BadInput(sink.line(), e);
        }
    }

    private static void parse(InputFormat format, Source source, FormatDetector detector, GraphSink sink)
            throws IOException {
        switch (format) {
            case EDGELIST, KONECT, CSV, TSV -> {
                if (ExportedListParser.fits(source.head())) {
                    ExportedListParser.parse(source, sink);
                } else {
                    EdgeTableParser.parse(source, detector.sample(), sink);
                }
            }
            case ADJLIST -> AdjacencyListParser.parse(source, detector.sample(), sink);
            case MATRIX -> AdjacencyMatrixParser.parse(source, detector.sample(), sink);
            case CENSUS_ADJACENCY -> CensusParser.parse(source, detector.sample(), sink);
            case DIMACS, PACE_GR -> DimacsParser.parseText(source, sink);
            case DIMACS_BINARY -> DimacsParser.parseBinary(source, sink);
            case MTX -> MatrixMarketParser.parse(source, sink);
            case METIS -> MetisParser.parse(source, sink);
            case GRAPH6, SPARSE6 -> Graph6Parser.parse(source, sink);
            case GRAPHML -> GraphmlParser.parse(source, sink);
            case GEXF -> GexfParser.parse(source, sink);
            case GML -> GmlParser.parse(source, sink);
            case DOT -> DotParser.parse(source, sink);
            case PAJEK -> PajekParser.parse(source, sink);
            case NODE_LINK_JSON -> NodeLinkParser.parse(source, sink);
            case GAL -> GalParser.parse(source, sink);
        }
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
