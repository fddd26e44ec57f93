package org.tincture.job.internal.problem;

import java.io.IOException;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tincture.Diagnostic;
import org.tincture.Graph;
import org.tincture.Roster;
import org.tincture.io.Placement;
import org.tincture.io.RosterFile;
import org.tincture.io.RosterReader;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.run.Run;

/** Reads the roster of a job, and makes one graph with columns of it and the job's graph. */
final class RosterLoader {
    private RosterLoader() {}

    static Roster read(Run run) throws IOException {
        Description job = run.job();
        RosterReader named = job.apply(Keys.NAME_COLUMN, RosterReader.create(), RosterReader::withNameColumn);
        RosterReader reader = job.apply(
                Keys.ENCODING,
                job.apply(Keys.ROSTER_SHEET, named, RosterReader::withSheet),
                RosterReader::withEncoding);
        RosterFile file = run.read(job.get(Keys.ROSTER), (source, progress) -> reader.read(source));
        run.show(file.diagnostics());
        return file.roster();
    }

    /** The graph with the roster's names and order. One with a placement keeps its order, on which that depends. */
    static LoadedGraph join(LoadedGraph loaded, Roster roster, Run run) {
        UnaryOperator<String> spelling = RosterFile.spellings(roster, run.job().has(Keys.IGNORE_CASE));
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
            run.show(Diagnostic.note(
                            "row-without-vertex",
                            "the roster has \"" + roster.name(row) + "\" and the graph does not, so it has no edges,"
                                    + " and no output can show where the vertices stand")
                    .at(new Diagnostic.Place("", 0, "", roster.name(row))));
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
}
