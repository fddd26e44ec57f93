package org.tincture.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.tincture.ColoringProblem;
import org.tincture.cli.options.GraphOptions;
import org.tincture.cli.options.InputName;
import org.tincture.cli.options.ListsOptions;
import org.tincture.cli.options.LoadedGraph;
import org.tincture.cli.options.ProblemOptions;
import org.tincture.cli.process.Console;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.FailureReport;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;
import org.tincture.io.ColoringEntry;
import org.tincture.io.ColoringReader;

final class CheckCommand extends GraphCommand {
    private static final int FAULTS_SHOWN = 10;

    private final Value<String> file =
            syntax.argument("FILE", "Colorings in any format but a graph or a picture, or - for standard input.");
    private final ProblemOptions constraints = new ProblemOptions(syntax, input);
    private final Value<String> sheet =
            syntax.text("--colorings-sheet NAME", "The sheet to read, if FILE is a workbook.");
    private final Value<String> colorColumn =
            syntax.text("--color-column NAME", "The column of colors, if FILE is a roster (default color).");

    private final List<String> firstFaults = new ArrayList<>();
    private long checked;
    private long faulty;

    CheckCommand() {
        super(new Syntax(
                "check GRAPH FILE [OPTIONS]",
                "Check that every coloring in a file is proper, and keeps the rules.",
                "Without -k or --size, any number of colors is allowed.",
                "",
                "Examples:",
                "  tincture sample petersen -k 3 -n 100 | tincture check petersen - -k 3",
                "  tincture sample complete:6 -k 5 --edges | tincture check complete:6 - --edges"));
    }

    @Override
    ExitCode execute(Session session) throws IOException {
        InputName source = input.following(file, "FILE");
        constraints.requireSeparateInputs(source);
        LoadedGraph loaded = input.load(session);
        ColoringProblem problem = constraints.problem(loaded, session);
        checkAll(problem, reader(problem, loaded, input, constraints, sheet, colorColumn), source, session);
        try {
            session.print(Console.printable(verdict(!constraints.rules(loaded).isEmpty())));
        } catch (IOException failure) {
            // The exit code is the answer, whether or not anybody reads on.
            if (!FailureReport.isClosedPipe(failure)) {
                throw failure;
            }
        }
        return faulty == 0 ? ExitCode.DONE : ExitCode.REFUTED;
    }

    static ColoringReader reader(
            ColoringProblem problem,
            LoadedGraph loaded,
            GraphOptions input,
            ProblemOptions constraints,
            Value<String> sheet,
            Value<String> colorColumn) {
        ColoringReader reader = constraints
                .colorNames
                .applyTo(ColoringReader.of(problem), ColoringReader::withColorNames)
                .withIgnoreCase(input.ignoresCase());
        reader = colorColumn.applyTo(reader, ColoringReader::withColorColumn);
        reader = input.nameColumn().map(reader::withNameColumn).orElse(reader);
        reader = sheet.given()
                .or(() -> ListsOptions.spareSheet(loaded, input))
                .map(reader::withSheet)
                .orElse(reader);
        return loaded.gridRows() == 0 ? reader : reader.withGrid(loaded.gridRows(), loaded.gridColumns());
    }

    private void checkAll(ColoringProblem problem, ColoringReader reader, InputName source, Session session)
            throws IOException {
        List<String> names = constraints.colorNames.or(List.of());
        IntFunction<String> colorName = names.isEmpty() ? Integer::toString : color -> names.get(color - 1);
        Consumer<ColoringEntry> check = entry -> {
            checked++;
            entry.fault().or(() -> problem.findFault(entry.colors(), colorName)).ifPresent(fault -> {
                if (++faulty <= FAULTS_SHOWN) {
                    firstFaults.add(
                            source.name() + ":" + entry.line() + ": sample " + entry.sample() + ": " + fault + "\n");
                }
            });
        };
        source.startReading(session);
        source.read(session, path -> reader.read(path, check), (in, name) -> reader.read(in, name, check))
                .forEach(session.console()::note);
    }

    private String verdict(boolean hasRules) {
        if (faulty == 0) {
            return checked == 1
                    ? "The coloring is proper" + (hasRules ? ", and keeps the rules" : "") + ".\n"
                    : String.format(
                            Locale.ROOT,
                            "All %,d colorings are proper%s.\n",
                            checked,
                            hasRules ? ", and keep the rules" : "");
        }
        String summary = checked == 1
                ? "The coloring has a fault.\n"
                : String.format(
                        Locale.ROOT,
                        "%,d of %,d colorings %s a fault.\n",
                        faulty,
                        checked,
                        faulty == 1 ? "has" : "have");
        return String.join("", firstFaults) + summary;
    }
}
