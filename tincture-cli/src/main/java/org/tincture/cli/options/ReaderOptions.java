package org.tincture.cli.options;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.tincture.cli.syntax.NumberArguments;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;
import org.tincture.io.GraphReader;
import org.tincture.io.InputFormat;

/** The options that say how to read a graph's file. */
final class ReaderOptions {
    final Value<String> sheet;
    final Value<Boolean> ignoreCase;
    final Value<GraphReader.Repeats> repeats;
    private final Value<GraphReader.Touch> touch;
    private final Value<Double> snap;
    private final Value<String> nameProperty;
    private final Value<String> layer;
    private final Value<List<String>> columns;
    private final Value<List<String>> groups;
    private final Value<Boolean> sides;
    private final Value<Boolean> header;
    private final Value<Character> delimiter;
    private final Value<InputFormat> format;
    final Value<Charset> encoding;
    private final Value<GraphReader.Names> names;
    private final Value<GraphReader.Loops> loops;
    private final Value<Integer> index;

    ReaderOptions(Syntax syntax) {
        Function<String, List<String>> pair = ReaderOptions::pair;
        syntax.section("Reading a map");
        touch = syntax.choice(
                "--touch border|point",
                GraphReader.Touch.values(),
                "Join regions that share a stretch of border or overlap (default), or all that meet.");
        snap = syntax.option("--snap D", NumberArguments::real, "Close gaps up to this wide, in the map's units.");
        nameProperty = syntax.text("--name-property P", "The property that names the regions.");
        layer = syntax.text("--layer NAME", "The object of a TopoJSON file, or the shapefile in a zip, to read.");

        syntax.section("Reading a table");
        columns = syntax.option("--columns A,B", pair, "The columns of an edge's ends, by name or number.");
        groups = syntax.repeated(
                "--groups A,B",
                // picocli would flatten a list of pairs, so each stays text once it is checked.
                text -> String.join(",", pair(text)),
                "The vertices are column B; those that share a value in column A must differ. Repeat it for several resources.");
        sides = syntax.flag(
                "--sides", "The two ends name different kinds of thing, so equal names are different vertices.");
        header = syntax.flag("--[no-]header", "The first row is, or is not, a header.");
        delimiter = syntax.option(
                "--delimiter C", ReaderOptions::character, "What separates columns: a character, tab or space.");
        sheet = syntax.text("--sheet NAME", "The worksheet of an .xlsx file.");

        syntax.section("Reading the graph");
        format = syntax.choice(
                "--input-format NAME",
                InputFormat.values(),
                InputFormat::id,
                "One of %s. By default the content decides.");
        encoding = syntax.option(
                "--encoding NAME",
                ReaderOptions::charset,
                "The encoding of the graph and the roster, such as Shift_JIS.");
        names = syntax.choice(
                "--names ids|labels",
                GraphReader.Names.values(),
                "What names the vertices, in a format that has both.");
        ignoreCase = syntax.flag("--ignore-case", "Names that differ only in case are one vertex.");
        loops = syntax.choice(
                "--loops drop|error|keep",
                GraphReader.Loops.values(),
                "Drop self-loops with a warning (default), refuse them, or keep them, which leaves no coloring.");
        repeats = syntax.choice(
                "--repeats merge|keep",
                GraphReader.Repeats.values(),
                "Merge repeated edges (default), or keep them, so that --edges gives each its own color.");
        index = syntax.option(
                "--graph-index N",
                text -> NumberArguments.between(text, 1, Integer.MAX_VALUE),
                "Which graph of a file that holds several, from 1.");
    }

    /** Those that say nothing of a roster. */
    List<Value<?>> aboutGraphOnly() {
        return List.of(
                touch,
                snap,
                nameProperty,
                layer,
                columns,
                groups,
                sides,
                header,
                delimiter,
                sheet,
                format,
                names,
                loops,
                repeats,
                index);
    }

    /** It takes no method references, since linking one for each option would slow every start. */
    GraphReader reader() {
        GraphReader reader = GraphReader.create();
        reader = touch.isGiven() ? reader.withTouch(touch.get()) : reader;
        reader = snap.isGiven() ? reader.withSnap(snap.get()) : reader;
        reader = nameProperty.isGiven() ? reader.withNameProperty(nameProperty.get()) : reader;
        reader = layer.isGiven() ? reader.withLayer(layer.get()) : reader;
        reader = columns.isGiven()
                ? reader.withColumns(columns.get().get(0), columns.get().get(1))
                : reader;
        for (String text : groups.or(List.of())) {
            List<String> pair = pair(text);
            reader = reader.withGroups(pair.get(0), pair.get(1));
        }
        reader = sides.isGiven() ? reader.withSides(sides.get()) : reader;
        reader = header.isGiven() ? reader.withHeader(header.get()) : reader;
        reader = delimiter.isGiven() ? reader.withDelimiter(delimiter.get()) : reader;
        reader = sheet.isGiven() ? reader.withSheet(sheet.get()) : reader;
        reader = format.isGiven() ? reader.withFormat(format.get()) : reader;
        reader = encoding.isGiven() ? reader.withEncoding(encoding.get()) : reader;
        reader = names.isGiven() ? reader.withNames(names.get()) : reader;
        reader = ignoreCase.isGiven() ? reader.withIgnoreCase(ignoreCase.get()) : reader;
        reader = loops.isGiven() ? reader.withLoops(loops.get()) : reader;
        reader = repeats.isGiven() ? reader.withRepeats(repeats.get()) : reader;
        return index.isGiven() ? reader.withGraphIndex(index.get()) : reader;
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
