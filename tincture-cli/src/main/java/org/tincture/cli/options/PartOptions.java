package org.tincture.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.tincture.ColoringCounter;
import org.tincture.Count;
import org.tincture.CountParts;
import org.tincture.cli.process.Destination;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.NumberArguments;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;

/** The options that split a count over machines, and merge its parts. */
public final class PartOptions {
    private final Value<Share> share;
    private final Value<Path> output;
    private final Value<Boolean> merge;
    private final Value<List<Path>> moreParts;

    private record Share(int number, int parts) {}

    /** Makes the counter, once the output has proved to be writable. */
    @FunctionalInterface
    public interface Counter {
        ColoringCounter make() throws IOException;
    }

    public PartOptions(Syntax syntax) {
        syntax.section("Splitting a count over machines");
        share = syntax.option("--part I/N", PartOptions::share, "Do part I of N, from 1. It needs --seed and -o.");
        output = syntax.file("-o --output FILE", "Write the part here. It appears only when it is complete.");
        merge = syntax.flag(
                "--merge", "Combine the files of all the parts, given in place of GRAPH, and print the count.");
        moreParts = syntax.moreFiles("FILE", "With --merge, the further parts.");
        syntax.section("Options");
    }

    public boolean isPart() {
        return share.isGiven();
    }

    public boolean isMerge() {
        return merge.or(false);
    }

    public void requireConsistency() {
        if (isPart() != output.isGiven()) {
            throw new IllegalArgumentException(
                    isPart()
                            ? "--part needs -o, as in -o part-1.count"
                            : "-o is for --part; a count itself goes to standard output");
        }
        if (!isMerge() && !moreParts.or(List.of()).isEmpty()) {
            throw new IllegalArgumentException("unexpected argument '"
                    + moreParts.or(List.of()).get(0) + "'; count takes one graph, or parts with --merge");
        }
    }

    public void writePart(Counter counter, List<InputName> inputs, Session session) throws IOException {
        Destination destination = OutputOptions.open(output.get(), session, inputs);
        Share mine = share.get();
        boolean isShared = counter.make().writePart(mine.number(), mine.parts(), destination);
        destination.commit();
        if (!isShared && mine.parts() > 1) {
            session.console()
                    .note(
                            "this count does not split, so each part holds all of it; without --part one machine is as quick");
        }
    }

    public Count merged(InputName first, CountParts parts, Session session) throws IOException {
        session.stage("Merging");
        for (InputName source : Stream.concat(
                        Stream.of(first), moreParts.or(List.of()).stream().map(InputName::new))
                .toList()) {
            if (source.isStandardInput()) {
                parts.add(session.streams().in(), source.name());
            } else {
                parts.add(source.path());
            }
        }
        return parts.merge();
    }

    private static Share share(String text) {
        int slash = text.indexOf('/');
        if (slash < 0) {
            throw new IllegalArgumentException("'" + text + "' is not a part such as 3/10");
        }
        int parts = NumberArguments.between(text.substring(slash + 1), 1, Integer.MAX_VALUE);
        return new Share(NumberArguments.between(text.substring(0, slash), 1, parts), parts);
    }
}
