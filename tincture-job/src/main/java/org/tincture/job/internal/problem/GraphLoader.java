package org.tincture.job.internal.problem;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tincture.Diagnostic;
import org.tincture.Graph;
import org.tincture.Message;
import org.tincture.ProgressListener;
import org.tincture.RefusedException;
import org.tincture.Remedy;
import org.tincture.Roster;
import org.tincture.Rule;
import org.tincture.io.ByteSource;
import org.tincture.io.GraphFile;
import org.tincture.io.GraphReader;
import org.tincture.io.InputException;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Input;
import org.tincture.job.internal.description.Key;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.description.Refusals;
import org.tincture.job.internal.run.Run;
import org.tincture.job.internal.run.Stage;

/** Reads or builds the graph of a job, and joins it with the roster. */
public final class GraphLoader {
    /** The code of the note that says what was read, which only a person who is watching needs. */
    public static final String READ_AS = "read-as";

    private final Run run;
    private final Description job;

    /** Takes the graphs of a file in turn. */
    public interface EachGraph {
        void accept(long number, LoadedGraph graph);

        /** Takes the place of a graph that could not be read. */
        void fail(long number, InputException fault);
    }

    public GraphLoader(Run run) {
        this.run = run;
        job = run.job();
    }

    /** Refuses a job that has nothing to color, or settings for an input that is not there. */
    public static void requireConsistency(Description job) {
        Optional<Key<?>> ofRoster = job.firstOf(Keys.ABOUT_ROSTER);
        if (ofRoster.isPresent() && !job.has(Keys.ROSTER)) {
            throw new RefusedException(
                    "no-roster", ofRoster.get().name(), " is about a roster; give ", Keys.ROSTER.give());
        } else if (job.has(Keys.GRAPH) && job.has(Keys.FAMILY)) {
            throw new RefusedException(
                    "two-graphs", "give ", Keys.GRAPH.name(), " or ", Keys.FAMILY.omit(), ", not both");
        } else if (hasGraph(job) || job.has(Keys.MERGE)) {
            return;
        } else if (!job.has(Keys.ROSTER)) {
            throw new RefusedException(
                    "no-graph", "there is nothing to color; the job needs a graph, a family or a roster");
        }
        Optional<Key<?>> ofGraph = job.firstOf(Keys.ABOUT_GRAPH_ONLY);
        if (ofGraph.isPresent()) {
            throw new RefusedException(
                    "no-graph",
                    ofGraph.get().name(),
                    " is about GRAPH, and there is only a roster",
                    ofGraph.get().equals(Keys.SHEET) ? Message.of("; use ", Keys.ROSTER_SHEET.give()) : "");
        }
    }

    private static boolean hasGraph(Description job) {
        return job.has(Keys.GRAPH) || job.has(Keys.FAMILY);
    }

    public LoadedGraph load() throws IOException {
        if (!job.has(Keys.ROSTER)) {
            return loadGraph();
        }
        Roster rows = RosterLoader.read(run);
        String missing = missingPath().orElse(null);
        if (missing != null && rows.headings().contains(missing)) {
            throw new RefusedException(
                    "column-without-rule",
                    missing
                            + " is a column of the roster, and follows no rule that takes one; to share out its values evenly, give ",
                    Remedy.give(RuleSyntax.setting(Rule.Kind.SPREAD), missing));
        }
        LoadedGraph edges =
                hasGraph(job) ? loadGraph() : LoadedGraph.of(Graph.builder().build(), "roster", null);
        return RosterLoader.join(edges, rows, run);
    }

    /** Hands over every graph as soon as it is read. An unchecked exception from the taker ends the reading. */
    public void loadEach(EachGraph taker) throws IOException {
        if (job.has(Keys.ROSTER)) {
            throw new RefusedException(
                    "settings-clash",
                    Keys.EACH.omit(),
                    " does not go with ",
                    Keys.ROSTER.name(),
                    ", which names the vertices of one graph");
        } else if (job.has(Keys.FAMILY)) {
            taker.accept(1, loadGraph());
            return;
        }
        run.read(file(), (source, progress) -> {
            reader(source, progress).readEach(source, entry -> {
                try {
                    taker.accept(entry.number(), loaded(entry.file()));
                } catch (InputException fault) {
                    taker.fail(entry.number(), fault);
                }
            });
            return source;
        });
    }

    private LoadedGraph loadGraph() throws IOException {
        if (job.has(Keys.FAMILY)) {
            run.stage(Stage.BUILDING);
            return Family.build(job.get(Keys.FAMILY), job.or(Keys.GRAPH_SEED, 0L), job.has(Keys.PERIODIC));
        }
        return run.read(file(), this::read);
    }

    private LoadedGraph read(ByteSource source, ProgressListener progress) throws IOException {
        try {
            GraphFile file = reader(source, progress).read(source);
            LoadedGraph loaded = loaded(file);
            run.show(Diagnostic.note(READ_AS, file.summary()).at(Diagnostic.Place.in(source.name(), 0)));
            return loaded;
        } catch (InputException unread) {
            if (job.hasRules() && !job.has(Keys.ROSTER) && source.size().isPresent()) {
                run.show(Diagnostic.note(
                        "perhaps-roster",
                        "if " + source.name() + " has a row for each person or thing, put ",
                        Keys.ROSTER.give(),
                        " before it"));
            }
            throw unread;
        }
    }

    private Input file() {
        Input file = job.get(Keys.GRAPH);
        Optional<String> meant = missingPath().flatMap(Family::resembling);
        if (meant.isPresent()) {
            throw new RefusedException(
                    "unknown-family", file.name() + ": no such file or family; did you mean " + meant.get() + "?");
        } else if (job.has(Keys.PERIODIC)) {
            throw Refusals.after(Family.noLattice(), file.name() + ": ");
        }
        return file;
    }

    /** The path of the graph, if there is nothing there. */
    private Optional<String> missingPath() {
        Input file = job.find(Keys.GRAPH).orElse(null);
        return file == null || file.isEmbedded() || run.host().exists(file.name())
                ? Optional.empty()
                : Optional.of(file.name());
    }

    /** It takes no method references, since linking one for each setting would slow every start. */
    private GraphReader reader(ByteSource source, ProgressListener progress) throws IOException {
        GraphReader reader = GraphReader.create();
        reader = job.has(Keys.TOUCH) ? reader.withTouch(job.get(Keys.TOUCH)) : reader;
        reader = job.has(Keys.SNAP) ? reader.withSnap(job.get(Keys.SNAP)) : reader;
        reader = job.has(Keys.NAME_PROPERTY) ? reader.withNameProperty(job.get(Keys.NAME_PROPERTY)) : reader;
        reader = job.has(Keys.LAYER) ? reader.withLayer(job.get(Keys.LAYER)) : reader;
        List<String> ends = job.all(Keys.COLUMNS);
        reader = ends.isEmpty() ? reader : reader.withColumns(ends.get(0), ends.get(1));
        for (List<String> pair : job.all(Keys.GROUPS)) {
            reader = reader.withGroups(pair.get(0), pair.get(1));
        }
        reader = job.has(Keys.SIDES) ? reader.withSides(true) : reader;
        reader = job.has(Keys.HEADER) ? reader.withHeader(job.get(Keys.HEADER)) : reader;
        reader = job.has(Keys.DELIMITER) ? reader.withDelimiter(job.get(Keys.DELIMITER)) : reader;
        reader = job.has(Keys.SHEET) ? reader.withSheet(job.get(Keys.SHEET)) : reader;
        reader = job.has(Keys.INPUT_FORMAT) ? reader.withFormat(job.get(Keys.INPUT_FORMAT)) : reader;
        reader = job.has(Keys.ENCODING) ? reader.withEncoding(job.get(Keys.ENCODING)) : reader;
        reader = job.has(Keys.NAMES) ? reader.withNames(job.get(Keys.NAMES)) : reader;
        reader = job.has(Keys.IGNORE_CASE) ? reader.withIgnoreCase(true) : reader;
        reader = job.has(Keys.LOOPS) ? reader.withLoops(job.get(Keys.LOOPS)) : reader;
        reader = job.has(Keys.REPEATS) ? reader.withRepeats(job.get(Keys.REPEATS)) : reader;
        reader = job.has(Keys.GRAPH_INDEX) ? reader.withGraphIndex(job.get(Keys.GRAPH_INDEX)) : reader;
        long size = source.size().orElse(0);
        return reader.withProgress(bytes -> progress.progress(bytes, size));
    }

    private LoadedGraph loaded(GraphFile file) {
        run.show(file.diagnostics());
        return new LoadedGraph(
                file.graph(),
                file.format().id(),
                file.selfLoops(),
                file.mergedRepeats(),
                file.isTable() && file.mergedRepeats() > 0 && !job.has(Keys.REPEATS),
                file.placement().orElse(null),
                null,
                once(file::roster));
    }

    /** A run with rules asks for the columns several times. */
    private static <T> Supplier<T> once(Supplier<T> maker) {
        List<T> made = new ArrayList<>(1);
        return () -> {
            if (made.isEmpty()) {
                made.add(maker.get());
            }
            return made.get(0);
        };
    }
}
