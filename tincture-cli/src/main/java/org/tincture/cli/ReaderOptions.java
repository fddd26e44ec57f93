package org.tincture.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.tincture.cli.syntax.Numbers;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;
import org.tincture.io.GraphReader;
import org.tincture.io.InputFormat;

/** The options that say how to read a graph's file. */
final class ReaderOptions {
    final Value<String> sheet;
    final Value<Boolean> ignoreCase;
    final Value<GraphReader.Repeats> repeats;
    private final List<UnaryOperator<GraphReader>> settings = new ArrayList<>();

    ReaderOptions(Syntax syntax) {
        forMaps(syntax);
        forTables(syntax);
        sheet = bind(
                syntax.option("--sheet NAME", text -> text, "The worksheet of an .xlsx file."), GraphReader::withSheet);
        forAll(syntax);
        ignoreCase = bind(
                syntax.flag("--ignore-case", "Names that differ only in case are one vertex."),
                GraphReader::withIgnoreCase);
        repeats = bind(
                syntax.choice(
                        "--repeats merge|keep",
                        GraphReader.Repeats.values(),
                        Syntax::lowerCase,
                        "Merge repeated edges (default), or keep them, so that --edges gives each its own color."),
                GraphReader::withRepeats);
    }

    GraphReader reader() {
        GraphReader reader = GraphReader.create();
        for (UnaryOperator<GraphReader> setting : settings) {
            reader = setting.apply(reader);
        }
        return reader;
    }

    private void forAll(Syntax syntax) {
        syntax.section("Reading the graph");
        bind(
                syntax.choice(
                        "--input-format NAME",
                        InputFormat.values(),
                        InputFormat::id,
                        "One of %s. By default the content decides."),
                GraphReader::withFormat);
        bind(
                syntax.option(
                        "--encoding NAME",
                        ReaderOptions::charset,
                        "The encoding of the graph file, such as Shift_JIS."),
                GraphReader::withEncoding);
        bind(
                syntax.choice(
                        "--names ids|labels",
                        GraphReader.Names.values(),
                        Syntax::lowerCase,
                        "What names the vertices, in a format that has both."),
                GraphReader::withNames);
        bind(
                syntax.choice(
                        "--loops drop|error|keep",
                        GraphReader.Loops.values(),
                        Syntax::lowerCase,
                        "Drop self-loops with a warning (default), refuse them, or keep them, which leaves no coloring."),
                GraphReader::withLoops);
        bind(
                syntax.option(
                        "--graph-index N",
                        text -> Numbers.between(text, 1, Integer.MAX_VALUE),
                        "Which graph of a file that holds several, from 1."),
                GraphReader::withGraphIndex);
    }

    private void forTables(Syntax syntax) {
        syntax.section("Reading a table");
        bind(
                syntax.option(
                        "--columns A,B", ReaderOptions::pair, "The columns of an edge's ends, by name or number."),
                (reader, ends) -> reader.withColumns(ends.get(0), ends.get(1)));
        bind(
                syntax.repeated(
                        "--groups A,B",
                        ReaderOptions::pair,
                        "The vertices are column B; those that share a value in column A must differ. Repeat it for several resources."),
                ReaderOptions::withGroups);
        bind(
                syntax.flag(
                        "--sides",
                        "The two ends name different kinds of thing, so equal names are different vertices."),
                GraphReader::withSides);
        bind(syntax.flag("--[no-]header", "The first row is, or is not, a header."), GraphReader::withHeader);
        bind(
                syntax.option(
                        "--delimiter C",
                        ReaderOptions::character,
                        "What separates columns: a character, tab or space."),
                GraphReader::withDelimiter);
    }

    private void forMaps(Syntax syntax) {
        syntax.section("Reading a map");
        bind(
                syntax.choice(
                        "--touch border|point",
                        GraphReader.Touch.values(),
                        Syntax::lowerCase,
                        "Join regions that share a stretch of border or overlap (default), or all that meet."),
                GraphReader::withTouch);
        bind(
                syntax.option("--snap D", Numbers::real, "Close gaps up to this wide, in the map's units."),
                GraphReader::withSnap);
        bind(
                syntax.option("--name-property P", text -> text, "The property that names the regions."),
                GraphReader::withNameProperty);
        bind(
                syntax.option("--layer NAME", text -> text, "The object of a TopoJSON file to read."),
                GraphReader::withLayer);
    }

    private <T> Value<T> bind(Value<T> option, BiFunction<GraphReader, T, GraphReader> with) {
        settings.add(reader -> option.applyTo(reader, with));
        return option;
    }

    private static GraphReader withGroups(GraphReader reader, List<List<String>> pairs) {
        GraphReader grouping = reader;
        for (List<String> pair : pairs) {
            grouping = grouping.withGroups(pair.get(0), pair.get(1));
        }
        return grouping;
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
