package org.tincture.job.internal.problem;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.tincture.ColorLists;
import org.tincture.ColoringProblem;
import org.tincture.RefusedException;
import org.tincture.io.ColoringReader;
import org.tincture.io.InputFormat;
import org.tincture.io.ListsFile;
import org.tincture.io.ListsReader;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Input;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.run.Run;

/** The readers of files that hold colors: lists, and colorings. */
public final class ColorReaders {
    private ColorReaders() {}

    static void requireSheets(Description job) {
        int named = job.all(Keys.LISTS_SHEET).size();
        int files = job.all(Keys.LISTS).size();
        if (named > 0 && named != files && (named > 1 || files == 0)) {
            throw new RefusedException(
                    "settings-clash", "give ", Keys.LISTS_SHEET.give(), " once, or once for each ", Keys.LISTS.name());
        }
    }

    /** The problem in which a color must be allowed by every file of lists. */
    static ColoringProblem confine(ColoringProblem free, LoadedGraph loaded, Run run) throws IOException {
        Description job = run.job();
        List<Input> files = job.all(Keys.LISTS);
        if (files.isEmpty()) {
            return free;
        }
        ListsReader reader = ListsReader.of(free).withIgnoreCase(job.has(Keys.IGNORE_CASE));
        reader = job.apply(Keys.COLOR_NAMES, reader, ListsReader::withColorNames);
        reader = loaded.gridRows() == 0 ? reader : reader.withGrid(loaded.gridRows(), loaded.gridColumns());
        List<String> sheets =
                job.or(Keys.LISTS_SHEET, spareSheet(loaded, job).stream().toList());
        ColorLists all = ColorLists.builder().build();
        for (int i = 0; i < files.size(); i++) {
            ListsReader own = sheets.isEmpty() ? reader : reader.withSheet(sheets.get(i % sheets.size()));
            ListsFile file = run.read(files.get(i), (source, progress) -> own.read(source));
            run.show(file.diagnostics());
            all = i == 0 ? file.lists() : all.and(file.lists());
        }
        return free.withLists(all);
    }

    public static ColoringReader forColorings(ColoringProblem problem, LoadedGraph loaded, Description job) {
        ColoringReader reader = ColoringReader.of(problem).withIgnoreCase(job.has(Keys.IGNORE_CASE));
        reader = job.apply(Keys.COLOR_NAMES, reader, ColoringReader::withColorNames);
        reader = job.apply(Keys.COLOR_COLUMN, reader, ColoringReader::withColorColumn);
        reader = job.apply(Keys.NAME_COLUMN, reader, ColoringReader::withNameColumn);
        reader = job.find(Keys.COLORINGS_SHEET)
                .or(() -> spareSheet(loaded, job))
                .map(reader::withSheet)
                .orElse(reader);
        return loaded.gridRows() == 0 ? reader : reader.withGrid(loaded.gridRows(), loaded.gridColumns());
    }

    /** The sheet that the job names, unless the graph has used it. */
    private static Optional<String> spareSheet(LoadedGraph loaded, Description job) {
        return loaded.format().equals(InputFormat.XLSX.id()) ? Optional.empty() : job.find(Keys.SHEET);
    }
}
