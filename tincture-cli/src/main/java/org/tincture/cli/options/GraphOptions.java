package org.tincture.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.tincture.ProgressListener;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.NumberArguments;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;
import org.tincture.io.GraphEntry;
import org.tincture.io.GraphFile;
import org.tincture.io.GraphReader;
import org.tincture.io.InputException;

/** The GRAPH argument, and the options that say how to read or build it. */
public final class GraphOptions {
    private final Value<String> argument;
    private final ReaderOptions reading;
    private final Value<Boolean> periodic;
    private final Value<Long> seed;

    /** Takes the graphs of a file in turn. */
    public interface EachGraph {
        void accept(long number, LoadedGraph graph);

        /** Takes the place of a graph that could not be read. */
        void fail(long number, InputException fault);
    }

    public GraphOptions(Syntax syntax) {
        argument =
                syntax.argument("GRAPH", true, "A file, - for standard input, or a family:\n" + FamilyArgument.FORMS);
        reading = new ReaderOptions(syntax);
        periodic = syntax.flag("--periodic", "Wrap a lattice around in every direction.");
        seed = syntax.option(
                "--graph-seed S",
                NumberArguments::seed,
                "The seed of a random family, and of a picture's layout (default 0).");
    }

    public InputName source() {
        return InputName.of(argument.or(""));
    }

    long seed() {
        return seed.or(0L);
    }

    Optional<String> sheet() {
        return reading.sheet.given();
    }

    public boolean ignoresCase() {
        return reading.ignoreCase.or(false);
    }

    public LoadedGraph load(Session session) throws IOException {
        Optional<LoadedGraph> family = buildFamily(session);
        if (family.isPresent()) {
            return family.get();
        }
        InputName source = source();
        GraphReader reader = startReading(session);
        GraphFile file = source.isStandardInput()
                ? reader.read(session.streams().in(), source.name())
                : reader.read(source.path());
        LoadedGraph loaded = loaded(file, session);
        if (session.streams().errIsTerminal()) {
            session.console().note(source.name() + ": " + file.summary());
        }
        return loaded;
    }

    /** Hands over every graph as soon as it is read. An unchecked exception from the taker ends the reading. */
    public void loadEach(Session session, EachGraph taker) throws IOException {
        Optional<LoadedGraph> family = buildFamily(session);
        if (family.isPresent()) {
            taker.accept(1, family.get());
            return;
        }
        Consumer<GraphEntry> handOver = entry -> {
            try {
                taker.accept(entry.number(), loaded(entry.file(), session));
            } catch (InputException fault) {
                taker.fail(entry.number(), fault);
            }
        };
        InputName source = source();
        if (source.isStandardInput()) {
            startReading(session).readEach(session.streams().in(), source.name(), handOver);
        } else {
            startReading(session).readEach(source.path(), handOver);
        }
    }

    /** The family that the argument names; empty for a file. */
    private Optional<LoadedGraph> buildFamily(Session session) {
        String given = argument.or("");
        Path path = source().path();
        Optional<FamilyArgument> family =
                FamilyArgument.named(given).filter(named -> named.hasParameters() || !Files.isRegularFile(path));
        if (family.isPresent()) {
            session.stage("Building the graph");
            return Optional.of(family.get().build(seed(), periodic.or(false)));
        }
        Optional<String> meant = Files.exists(path) ? Optional.empty() : FamilyArgument.resembling(given);
        if (meant.isPresent()) {
            throw new IllegalArgumentException(given + ": no such file or family; did you mean " + meant.get() + "?");
        } else if (periodic.or(false)) {
            throw new IllegalArgumentException(given + ": " + FamilyArgument.NO_LATTICE);
        }
        return Optional.empty();
    }

    private GraphReader startReading(Session session) throws IOException {
        InputName source = source();
        ProgressListener bar = source.startReading(session);
        long size = Files.isRegularFile(source.path()) ? Files.size(source.path()) : 0;
        return reading.reader().withProgress(bytes -> bar.progress(bytes, size));
    }

    private LoadedGraph loaded(GraphFile file, Session session) {
        for (String note : file.notes()) {
            session.console().note(note);
        }
        boolean warns = file.isTable() && file.mergedRepeats() > 0 && !reading.repeats.isGiven();
        return new LoadedGraph(
                file.graph(),
                file.format().id(),
                file.selfLoops(),
                file.mergedRepeats(),
                warns,
                file.placement().orElse(null));
    }
}
