package org.tincture.job.internal.problem;

import java.io.IOException;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tincture.Diagnostic;
import org.tincture.Graph;
import org.tincture.RefusedException;
import org.tincture.Roster;
import org.tincture.io.Placement;
import org.tincture.io.RosterFile;
import org.tincture.io.RosterReader;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.description.Refusals;
import org.tincture.job.internal.run.Run;

/** Reads the roster of a job, and makes one graph with columns of it and the job's graph. */
public final class RosterLoader {
    private RosterLoader() {}

    public static RosterReader reader(Description job) {
        RosterReader named = job.apply(Keys.NAME_COLUMN, RosterReader.create(), RosterReader::withNameColumn);
        return job.apply(
                Keys.ENCODING,
                job.apply(Keys.ROSTER_SHEET, named, RosterReader::withSheet),
                RosterReader::withEncoding);
    }

    static Roster read(Run run) throws IOException {
        return narrowed(whole(run), run.job());
    }

    /** The roster as it is in its file. */
    public static Roster whole(Run run) throws IOException {
        RosterReader reader = reader(run.job());
        RosterFile file = run.read(run.job().get(Keys.ROSTER), (source, progress) -> reader.read(source));
        run.show(file.diagnostics());
        return file.roster();
    }

    /** The roster with the job's cells split, and its rows left out. */
    public static Roster narrowed(Roster whole, Description job) {
        Roster roster = whole;
        for (String text : job.all(Keys.SPLIT)) {
            try {
                for (String column : RuleSyntax.columns(text.strip(), roster.headings())) {
                    roster = roster.split(column);
                }
            } catch (IllegalArgumentException unfit) {
                throw Refusals.after(unfit, Keys.SPLIT.name(), " " + text + ": ");
            }
        }
        for (String text : job.all(Keys.WHERE)) {
            try {
                roster = filtered(roster, text);
            } catch (IllegalArgumentException unfit) {
                throw Refusals.after(unfit, Keys.WHERE.name(), " " + text + ": ");
            }
        }
        return roster;
    }

    /** The rows that meet {@code COLUMN=VALUE} or {@code COLUMN!=VALUE}. A heading may hold either sign. */
    private static Roster filtered(Roster roster, String text) {
        int first = text.indexOf('=');
        if (first < 0) {
            throw new RefusedException("malformed-filter", "write it as COLUMN=VALUE or COLUMN!=VALUE");
        }
        int end = roster.headings().stream()
                .filter(heading -> text.startsWith(heading + "=") || text.startsWith(heading + "!="))
                .mapToInt(String::length)
                .max()
                .orElse(text.startsWith("!=", first - 1) ? first - 1 : first);
        boolean isNegated = text.charAt(end) == '!';
        String column = text.substring(0, end).strip();
        String value = text.substring(end + (isNegated ? 2 : 1)).strip();
        Roster kept = isNegated ? roster.whereNot(column, value) : roster.where(column, value);
        if (kept.size() == 0 && roster.size() > 0) {
            throw new RefusedException(
                    "no-rows-left",
                    "no row is left, since a row must meet every condition; to keep several values, leave out each of the others with !=");
        }
        return kept;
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
