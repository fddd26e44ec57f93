package org.tincture.cli.options;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tincture.Graph;
import org.tincture.ProgressListener;
import org.tincture.Roster;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.NumberArguments;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;
import org.tincture.io.GraphEntry;
import org.tincture.io.GraphFile;
import org.tincture.io.GraphReader;
import org.tincture.io.InputException;

/** The GRAPH argument and the roster, and the options that say how to read or build them. */
public final class GraphOptions {
    private final Syntax syntax;
    private final Value<String> argument;
    private final ReaderOptions reading;
    private final Value<Boolean> periodic;
    private final Value<Long> seed;
    private @Nullable RosterOptions roster;
    private @Nullable RuleOptions rules;
    private boolean argumentIsTaken;

    /** Takes the graphs of a file in turn. */
    public interface EachGraph {
        void accept(long number, LoadedGraph graph);

        /** Takes the place of a graph that could not be read. */
        void fail(long number, InputException fault);
    }

    public GraphOptions(Syntax syntax) {
        this.syntax = syntax;
        argument = syntax.argument("GRAPH", "A file, - for standard input, or a family:\n" + FamilyArgument.FORMS);
        reading = new ReaderOptions(syntax);
        periodic = syntax.flag("--periodic", "Wrap a lattice around in every direction.");
        seed = syntax.option(
                "--graph-seed S",
                NumberArguments::seed,
                "The seed of a random family, and of a picture's layout (default 0).");
    }

    void declareRoster(RuleOptions declared) {
        roster = new RosterOptions(syntax);
        rules = declared;
    }

    public boolean hasRoster() {
        return givenRoster() != null;
    }

    private @Nullable RosterOptions givenRoster() {
        return roster != null && roster.file.isGiven() ? roster : null;
    }

    private boolean hasGraph() {
        return argument.isGiven() && !argumentIsTaken;
    }

    /** Refuses a command line that has nothing to color, or options for an input that is not there. */
    public void requireConsistency() {
        if (roster != null) {
            roster.requireConsistency();
        }
        if (!hasGraph() && !hasRoster()) {
            throw syntax.missing("GRAPH");
        } else if (!hasGraph()) {
            for (Value<?> option : Stream.concat(reading.aboutGraphOnly().stream(), Stream.of(periodic))
                    .toList()) {
                if (option.isGiven()) {
                    throw new IllegalArgumentException(option.name() + " is about GRAPH, and there is only a roster"
                            + (option.equals(reading.sheet) ? "; use --roster-sheet" : ""));
                }
            }
        }
    }

    /** The argument that follows GRAPH. With a roster, a lone argument is that one, and there is no GRAPH. */
    public InputName following(Value<String> next, String label) {
        argumentIsTaken = !next.isGiven() && hasRoster();
        requireConsistency();
        if (!argument.isGiven()) {
            throw new IllegalArgumentException("which colorings? If they are in the roster, name it again as " + label);
        }
        return InputName.of((argumentIsTaken ? argument : next).given().orElseThrow(() -> syntax.missing(label)));
    }

    /** The GRAPH argument, which must be there. */
    public InputName source() {
        return InputName.of(argument.get());
    }

    /** The graph and the roster, as far as they are given. */
    public List<InputName> sources() {
        List<InputName> sources = new ArrayList<>(hasGraph() ? List.of(source()) : List.of());
        RosterOptions given = givenRoster();
        if (given != null) {
            sources.add(new InputName(given.file.get()));
        }
        return sources;
    }

    public Optional<String> nameColumn() {
        return roster == null ? Optional.empty() : roster.nameColumn.given();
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
        RosterOptions given = givenRoster();
        if (given == null) {
            try {
                return loadGraph(session);
            } catch (InputException unread) {
                if (rules != null && rules.isGiven() && Files.isRegularFile(source().path())) {
                    session.console()
                            .note("if " + source().name()
                                    + " has a row for each person or thing, put --roster before it");
                }
                throw unread;
            }
        }
        InputName.requireOneStandardInput(sources());
        Roster rows = given.read(reading.encoding, session);
        if (hasGraph()
                && rows.headings().contains(argument.get())
                && !Files.exists(source().path())
                && FamilyArgument.named(argument.get()).isEmpty()) {
            throw new IllegalArgumentException(
                    argument.get() + " is a column of the roster, and follows no rule that takes one;"
                            + " to share out its values evenly, give --spread " + argument.get());
        }
        LoadedGraph edges = hasGraph()
                ? loadGraph(session)
                : new LoadedGraph(Graph.builder().build(), "roster", 0, 0, false, null, null, Optional::empty);
        return RosterOptions.join(edges, rows, ignoresCase(), session);
    }

    private LoadedGraph loadGraph(Session session) throws IOException {
        Optional<LoadedGraph> family = buildFamily(session);
        if (family.isPresent()) {
            return family.get();
        }
        InputName source = source();
        GraphReader reader = startReading(session);
        GraphFile file = source.read(session, reader::read, reader::read);
        LoadedGraph loaded = loaded(file, session);
        if (session.streams().errIsTerminal()) {
            session.console().note(source.name() + ": " + file.summary());
        }
        return loaded;
    }

    /** Hands over every graph as soon as it is read. An unchecked exception from the taker ends the reading. */
    public void loadEach(Session session, EachGraph taker) throws IOException {
        if (givenRoster() != null) {
            throw new IllegalArgumentException(
                    "--each does not go with --roster, which names the vertices of one graph");
        }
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
