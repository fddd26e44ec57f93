package org.tincture.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tincture.ProgressListener;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.Numbers;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;
import org.tincture.io.GraphFile;
import org.tincture.io.GraphReader;
import org.tincture.io.InputFormat;
import org.tincture.io.Placement;

/** The GRAPH argument, and the options that say how to read it. */
final class GraphOptions {
    private final Value<String> argument;
    private final Value<InputFormat> format;
    private final Value<List<String>> columns;
    private final Value<Boolean> header;
    private final Value<Character> delimiter;
    private final Value<Charset> encoding;
    private final Value<GraphReader.Names> names;
    private final Value<GraphReader.Loops> loops;
    private final Value<Integer> index;
    private final Value<Long> seed;

    GraphOptions(Syntax syntax) {
        argument = syntax.argument("GRAPH", true, "A file, - for standard input, or a family:\n" + Family.FORMS);
        syntax.section("Reading the graph");
        format = syntax.choice(
                "--input-format NAME",
                InputFormat.values(),
                InputFormat::id,
                "One of %s. By default the content decides.");
        columns =
                syntax.option("--columns A,B", GraphOptions::pair, "The columns of an edge's ends, by name or number.");
        header = syntax.flag("--[no-]header", "The first row of a table is, or is not, a header.");
        delimiter = syntax.option(
                "--delimiter C", GraphOptions::character, "What separates columns: a character, tab or space.");
        encoding = syntax.option(
                "--encoding NAME", GraphOptions::charset, "The encoding of the graph file, such as Shift_JIS.");
        names = syntax.choice(
                "--names ids|labels",
                GraphReader.Names.values(),
                Syntax::lowerCase,
                "What names the vertices, in a format that has both.");
        loops = syntax.choice(
                "--loops drop|error",
                GraphReader.Loops.values(),
                Syntax::lowerCase,
                "Drop self-loops with a warning (default), or refuse them.");
        index = syntax.option(
                "--graph-index N",
                text -> Numbers.between(text, 1, Integer.MAX_VALUE),
                "Which graph of a file that holds several, from 1.");
        seed = syntax.option(
                "--graph-seed S", Numbers::seed, "The seed of a random family, and of a picture's layout (default 0).");
    }

    Source source() {
        return Source.of(argument.or(""));
    }

    long seed() {
        return seed.or(0L);
    }

    LoadedGraph load(Session session) throws IOException {
        String given = argument.or("");
        Path path = source().path();
        Optional<Family> family =
                Family.named(given).filter(named -> named.hasParameters() || !Files.isRegularFile(path));
        if (family.isPresent()) {
            session.console().stage("Building the graph");
            return family.get().build(seed());
        }
        Optional<String> meant = Files.exists(path) ? Optional.empty() : Family.resembling(given);
        if (meant.isPresent()) {
            throw new IllegalArgumentException(given + ": no such file or family; did you mean " + meant.get() + "?");
        }
        return read(source(), session);
    }

    private LoadedGraph read(Source source, Session session) throws IOException {
        ProgressListener bar = source.startReading(session);
        long size = Files.isRegularFile(source.path()) ? Files.size(source.path()) : 0;
        GraphReader reader = reader().withProgress(bytes -> bar.progress(bytes, size));
        GraphFile file = source.isStandardInput()
                ? reader.read(session.streams().in(), source.name())
                : reader.read(source.path());
        file.notes().forEach(session.console()::note);
        Placement placement = file.hasCoordinates() ? Placement.coordinates(file::x, file::y) : null;
        return new LoadedGraph(file.graph(), file.format().id(), file.selfLoops(), placement);
    }

    private GraphReader reader() {
        GraphReader reader = format.applyTo(GraphReader.create(), GraphReader::withFormat);
        reader = columns.applyTo(reader, (settings, ends) -> settings.withColumns(ends.get(0), ends.get(1)));
        reader = header.applyTo(reader, GraphReader::withHeader);
        reader = delimiter.applyTo(reader, GraphReader::withDelimiter);
        reader = encoding.applyTo(reader, GraphReader::withEncoding);
        reader = names.applyTo(reader, GraphReader::withNames);
        reader = loops.applyTo(reader, GraphReader::withLoops);
        return index.applyTo(reader, GraphReader::withGraphIndex);
    }

    private static List<String> pair(String text) {
        String[] pair = text.split(",", -1);
        if (pair.length != 2) {
            throw new IllegalArgumentException("it takes two columns, as in from,to or 1,3");
        }
        return List.of(pair[0].strip(), pair[1].strip());
    }

    private static char character(String text) {
        String character = switch (text.toLowerCase(Locale.ROOT)) {
            case "tab", "\\t" -> "\t";
            case "space" -> " ";
            default -> text;
        };
        if (character.length() != 1) {
            throw new IllegalArgumentException("'" + text + "' is not one character, tab or space");
        }
        return character.charAt(0);
    }

    private static Charset charset(String text) {
        try {
            return Charset.forName(text);
        } catch (IllegalArgumentException unknown) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a known encoding, such as UTF-8 or ISO-8859-1", unknown);
        }
    }
}
