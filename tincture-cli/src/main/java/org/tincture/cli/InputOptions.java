package org.tincture.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tincture.ProgressListener;
import org.tincture.cli.process.Session;
import org.tincture.io.GraphFile;
import org.tincture.io.GraphReader;
import org.tincture.io.InputFormat;
import org.tincture.io.Placement;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say how to read GRAPH, and the reading. */
final class InputOptions {
    @Option(
            names = "--input-format",
            paramLabel = "F",
            converter = Formats.class,
            completionCandidates = Formats.class,
            description = "One of ${COMPLETION-CANDIDATES}. By default the content decides.")
    @Nullable
    InputFormat format;

    @Option(names = "--columns", paramLabel = "A,B", description = "The columns of an edge's ends, by name or number.")
    @Nullable
    String columns;

    @Option(names = "--header", negatable = true, description = "The first row of a table is, or is not, a header.")
    @Nullable
    Boolean header;

    @Option(
            names = "--delimiter",
            paramLabel = "C",
            converter = Delimiter.class,
            description = "What separates columns: a character, tab or space.")
    @Nullable
    Character delimiter;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = Encoding.class,
            description = "The encoding of the graph file, such as UTF-8 or Shift_JIS.")
    @Nullable
    Charset encoding;

    @Option(
            names = "--names",
            paramLabel = "ids|labels",
            converter = Names.class,
            completionCandidates = Names.class,
            description = "What names the vertices, in a format that has both.")
    GraphReader.@Nullable Names names;

    @Option(
            names = "--loops",
            paramLabel = "drop|error",
            converter = Loops.class,
            completionCandidates = Loops.class,
            description = "Drop self-loops with a warning (default), or refuse them.")
    GraphReader.Loops loops = GraphReader.Loops.DROP;

    @Option(
            names = "--graph-index",
            paramLabel = "N",
            converter = Numbers.PositiveInt.class,
            description = "Which graph of a file that holds several, from 1.")
    @Nullable
    Integer graphIndex;

    @Option(
            names = "--graph-seed",
            paramLabel = "S",
            converter = Numbers.Seed.class,
            description = "The seed of a random family, and of a picture's layout (default 0).")
    long graphSeed;

    LoadedGraph load(String argument, Session session) throws IOException {
        if (argument.isEmpty()) {
            throw new IllegalArgumentException("GRAPH is empty; give a file, - or a family such as grid:10x10");
        }
        Source source = new Source(Path.of(argument));
        boolean exists = Files.exists(source.path());
        Optional<Family> family =
                Family.named(argument).filter(named -> named.hasParameters() || !Files.isRegularFile(source.path()));
        if (family.isPresent()) {
            session.console().stage("Building the graph");
            return family.get().build(graphSeed);
        }
        Optional<String> meant = exists ? Optional.empty() : Family.resembling(argument);
        if (meant.isPresent()) {
            throw new IllegalArgumentException(
                    argument + ": no such file or family; did you mean " + meant.get() + "?");
        }
        return read(source, session);
    }

    private LoadedGraph read(Source source, Session session) throws IOException {
        ProgressListener bar = source.startReading(session);
        long size = Files.isRegularFile(source.path()) ? Files.size(source.path()) : 0;
        GraphReader reader = reader().withProgress(bytes -> bar.progress(bytes, size));
        GraphFile file = source.isStandardInput()
                ? reader.read(session.streams().in(), Source.STANDARD_INPUT)
                : reader.read(source.path());
        file.notes().forEach(session.console()::note);
        Placement placement = file.hasCoordinates() ? Placement.coordinates(file::x, file::y) : null;
        return new LoadedGraph(file.graph(), file.format().id(), file.selfLoops(), placement);
    }

    private GraphReader reader() {
        GraphReader reader = GraphReader.create().withLoops(loops);
        if (columns != null) {
            String[] pair = columns.split(",", -1);
            if (pair.length != 2) {
                throw new IllegalArgumentException(
                        "--columns takes two columns, as in --columns from,to or --columns 1,3");
            }
            reader = reader.withColumns(pair[0].strip(), pair[1].strip());
        }
        reader = format == null ? reader : reader.withFormat(format);
        reader = header == null ? reader : reader.withHeader(header);
        reader = delimiter == null ? reader : reader.withDelimiter(delimiter);
        reader = encoding == null ? reader : reader.withEncoding(encoding);
        reader = names == null ? reader : reader.withNames(names);
        return graphIndex == null ? reader : reader.withGraphIndex(graphIndex);
    }

    static final class Formats extends Choice<InputFormat> {
        Formats() {
            super(InputFormat.values(), InputFormat::id);
        }
    }

    static final class Names extends Choice<GraphReader.Names> {
        Names() {
            super(GraphReader.Names.values());
        }
    }

    static final class Loops extends Choice<GraphReader.Loops> {
        Loops() {
            super(GraphReader.Loops.values());
        }
    }

    static final class Delimiter implements ITypeConverter<Character> {
        @Override
        public Character convert(String text) {
            String character = switch (text.toLowerCase(Locale.ROOT)) {
                case "tab", "\\t" -> "\t";
                case "space" -> " ";
                default -> text;
            };
            if (character.length() != 1) {
                throw new TypeConversionException("'" + text + "' is not one character, tab or space");
            }
            return character.charAt(0);
        }
    }

    static final class Encoding implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String text) {
            try {
                return Charset.forName(text);
            } catch (IllegalArgumentException unknown) {
                throw new TypeConversionException(
                        "'" + text + "' is not a known encoding, such as UTF-8 or ISO-8859-1");
            }
        }
    }
}
