package org.tincture.cli.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Input;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.problem.Family;

/** The GRAPH argument, and the flags that say how to read or build it. */
public final class GraphOptions {
    private final Syntax syntax;
    private final Value<String> argument;

    public GraphOptions(JobOptions job) {
        syntax = job.syntax();
        argument = syntax.argument("GRAPH", "A file, - for standard input, or a family:\n" + Family.FORMS);

        syntax.section("Reading a map");
        job.option(
                Keys.TOUCH,
                "--touch border|point",
                "Join regions that share a stretch of border or overlap (default), or all that meet.");
        job.option(Keys.SNAP, "--snap D", "Close gaps up to this wide, in the map's units.");
        job.option(Keys.NAME_PROPERTY, "--name-property P", "The property that names the regions.");
        job.option(Keys.LAYER, "--layer NAME", "The object of a TopoJSON file, or the shapefile in a zip, to read.");

        syntax.section("Reading a table");
        job.option(Keys.COLUMNS, "--columns A,B", "The columns of an edge's ends, by name or number.");
        job.repeated(
                Keys.GROUPS,
                "--groups A,B",
                "The vertices are column B; those that share a value in column A must differ. Repeat it for several resources.");
        job.flag(
                Keys.SIDES,
                "--sides",
                "The two ends name different kinds of thing, so equal names are different vertices.");
        job.flag(Keys.HEADER, "--[no-]header", "The first row is, or is not, a header.");
        job.option(Keys.DELIMITER, "--delimiter C", "What separates columns: a character, tab or space.");
        job.option(Keys.SHEET, "--sheet NAME", "The worksheet of an .xlsx file.");

        syntax.section("Reading the graph");
        job.option(Keys.INPUT_FORMAT, "--input-format NAME", "One of %s. By default the content decides.");
        job.option(Keys.ENCODING, "--encoding NAME", "The encoding of the graph and the roster, such as Shift_JIS.");
        job.option(Keys.NAMES, "--names ids|labels", "What names the vertices, in a format that has both.");
        job.flag(Keys.IGNORE_CASE, "--ignore-case", "Names that differ only in case are one vertex.");
        job.option(
                Keys.LOOPS,
                "--loops drop|error|keep",
                "Drop self-loops with a warning (default), refuse them, or keep them, which leaves no coloring.");
        job.option(
                Keys.REPEATS,
                "--repeats merge|keep",
                "Merge repeated edges (default), or keep them, so that --edges gives each its own color.");
        job.option(Keys.GRAPH_INDEX, "--graph-index N", "Which graph of a file that holds several, from 1.");
        job.flag(Keys.PERIODIC, "--periodic", "Wrap a lattice around in every direction.");
        job.option(
                Keys.GRAPH_SEED,
                "--graph-seed S",
                "The seed of a random family, and of a picture's layout (default 0).");
    }

    /** The file that an argument names. */
    public static Input input(String argument) {
        if (argument.isEmpty()) {
            throw new IllegalArgumentException("an empty argument stands where a file should be named");
        }
        return Input.at(Path.of(argument).toString());
    }

    public Optional<String> argument() {
        return argument.given();
    }

    /** The job with the graph, which only a job with a roster may lack. A file wins over a family without sizes. */
    public Description addTo(Description job) {
        if (!argument.isGiven()) {
            if (!job.has(Keys.ROSTER) && job.firstOf(Keys.ABOUT_ROSTER).isEmpty()) {
                throw syntax.missing("GRAPH");
            }
            return job;
        }
        String given = argument.get();
        return Family.isNamed(given) && (given.contains(":") || !Files.isRegularFile(Path.of(given)))
                ? job.with(Keys.FAMILY, given)
                : job.with(Keys.GRAPH, input(given));
    }
}
