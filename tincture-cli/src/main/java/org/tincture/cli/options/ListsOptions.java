package org.tincture.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tincture.ColorLists;
import org.tincture.ColoringProblem;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;
import org.tincture.io.InputFormat;
import org.tincture.io.ListsFile;
import org.tincture.io.ListsReader;

/** The files that confine items to some of the colors. */
public final class ListsOptions {
    private final Value<List<Path>> files;
    private final Value<List<String>> sheets;

    ListsOptions(Syntax syntax) {
        files = syntax.files(
                "--lists FILE",
                "Limit the colors of some vertices. Each row has a vertex, then the colors that it may take."
                        + " A table of forbidden colors or of availability will also do, and so will a grid. It may be repeated.");
        sheets = syntax.texts(
                "--lists-sheet NAME", "The sheet of a workbook of lists: one for all, or one for each --lists.");
    }

    boolean isGiven() {
        return files.isGiven();
    }

    List<InputName> sources() {
        List<InputName> sources = new ArrayList<>();
        for (Path file : files.or(List.of())) {
            sources.add(new InputName(file));
        }
        int named = sheets.or(List.of()).size();
        if (named > 0 && named != sources.size() && (named > 1 || sources.isEmpty())) {
            throw new IllegalArgumentException("give --lists-sheet once, or once for each --lists");
        }
        return sources;
    }

    /** The problem in which a color must be allowed by every file. The color names may be none. */
    ColoringProblem confine(
            ColoringProblem free, List<String> colorNames, LoadedGraph loaded, GraphOptions input, Session session)
            throws IOException {
        List<InputName> sources = sources();
        if (sources.isEmpty()) {
            return free;
        }
        ListsReader reader = ListsReader.of(free).withIgnoreCase(input.ignoresCase());
        reader = colorNames.isEmpty() ? reader : reader.withColorNames(colorNames);
        reader = loaded.gridRows() == 0 ? reader : reader.withGrid(loaded.gridRows(), loaded.gridColumns());
        List<String> named = sheets.or(spareSheet(loaded, input).stream().toList());
        ColorLists all = ColorLists.builder().build();
        for (int i = 0; i < sources.size(); i++) {
            ListsReader own = named.isEmpty() ? reader : reader.withSheet(named.get(i % named.size()));
            sources.get(i).startReading(session);
            ListsFile file = sources.get(i).read(session, own::read, own::read);
            file.notes().forEach(session.console()::note);
            all = i == 0 ? file.lists() : all.and(file.lists());
        }
        return free.withLists(all);
    }

    /** What --sheet names, unless the graph has used it. */
    public static Optional<String> spareSheet(LoadedGraph loaded, GraphOptions input) {
        return loaded.format().equals(InputFormat.XLSX.id()) ? Optional.empty() : input.sheet();
    }
}
