package org.tincture.cli.options;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tincture.Graph;
import org.tincture.Roster;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;
import org.tincture.io.Placement;
import org.tincture.io.RosterFile;
import org.tincture.io.RosterReader;

/** The options that name a roster, and the way from a graph and a roster to one graph with columns. */
final class RosterOptions {
    final Value<Path> file;
    final Value<String> nameColumn;
    private final Value<String> sheet;

    RosterOptions(Syntax syntax) {
        file = syntax.file(
                "--roster FILE",
                "A table of the people or things to color, with a row for each: its name, and attributes under headings. GRAPH is then optional.");
        nameColumn = syntax.text("--name-column COLUMN", "The roster's column of names (default: the first).");
        sheet = syntax.text("--roster-sheet NAME", "The roster's sheet in a workbook.");
    }

    void requireConsistency() {
        if (!file.isGiven() && (nameColumn.isGiven() || sheet.isGiven())) {
            throw new IllegalArgumentException(
                    (sheet.isGiven() ? "--roster-sheet" : "--name-column") + " is about a roster; give --roster");
        }
    }

    Roster read(Value<Charset> encoding, Session session) throws IOException {
        RosterReader reader = nameColumn.applyTo(RosterReader.create(), RosterReader::withNameColumn);
        reader = encoding.applyTo(sheet.applyTo(reader, RosterReader::withSheet), RosterReader::withEncoding);
        InputName source = new InputName(file.get());
        source.startReading(session);
        RosterFile read = source.read(session, reader::read, reader::read);
        read.notes().forEach(session.console()::note);
        return read.roster();
    }

    /** The graph with the roster's names and order. One with a placement keeps its order, on which that depends. */
    static LoadedGraph join(LoadedGraph loaded, Roster roster, boolean ignoreCase, Session session) {
        UnaryOperator<String> spelling = spellings(roster, ignoreCase);
        Graph given = loaded.graph();
        Graph renamed = given.withNames(IntStream.range(0, given.vertexCount())
                .mapToObj(v -> spelling.apply(given.name(v)))
                .toList());
        Graph all = roster.toGraph(renamed);
        Placement placement = loaded.placement();
        if (placement != null && all.vertexCount() > given.vertexCount()) {
            placement = null;
            int row = 0;
            while (renamed.indexOf(roster.name(row)) >= 0) {
                row++;
            }
            session.console()
                    .note("the roster has \"" + roster.name(row) + "\" and the graph does not, so it has no edges,"
                            + " and no output can show where the vertices stand");
        }
        Roster own = loaded.columns();
        Roster columns = own == null ? roster : roster.withColumnsOf(own, spelling);
        return new LoadedGraph(
                placement == null ? all : renamed,
                loaded.format(),
                loaded.selfLoops(),
                loaded.mergedRepeats(),
                loaded.warnsOfRepeats(),
                placement,
                roster,
                () -> Optional.of(columns));
    }

    /** Turns a name into the roster's spelling of it, if it has one. */
    private static UnaryOperator<String> spellings(Roster roster, boolean ignoreCase) {
        Map<String, String> names = ignoreCase ? new TreeMap<>(String.CASE_INSENSITIVE_ORDER) : new HashMap<>();
        for (int row = 0; row < roster.size(); row++) {
            String other = names.put(plain(roster.name(row)), roster.name(row));
            if (other != null) {
                throw new IllegalArgumentException("the roster has rows for both \"" + other + "\" and \""
                        + roster.name(row) + "\", which --ignore-case makes one name");
            }
        }
        return name -> names.getOrDefault(plain(name), name);
    }

    /** Two files may encode an accent or a space differently, and nobody could see it. */
    private static String plain(String name) {
        return Normalizer.normalize(name.replace('\u00a0', ' '), Normalizer.Form.NFC);
    }
}
