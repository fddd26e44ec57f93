package org.tincture.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Usage;
import org.tincture.cli.syntax.Value;
import org.tincture.job.internal.description.Release;
import org.tincture.job.internal.problem.Family;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.ParseResult;

/** The top of the command line, which hands over to one of the commands. */
final class Commands {
    private final Syntax syntax = new Syntax(
            "COMMAND GRAPH [OPTIONS]",
            "Draws proper colorings of a graph, exactly uniformly at random, and counts them.",
            "GRAPH is a file, - for standard input, or a family:",
            Family.FORMS.indent(2).stripTrailing(),
            "",
            "Examples:",
            "  tincture sample grid:100x100 -k 5 -o grid.png",
            "  tincture count petersen -k 3",
            "  tincture chromatic examples/us-states.csv",
            "  tincture sample --roster examples/class.csv --size 4 --format classes",
            "  tincture sample --help",
            "",
            "Exit codes: 0 done; 1 no coloring exists, or a checked one has a fault;",
            "2 bad usage, bad input or a limit passed; 3 gave up or timed out.");
    private final Value<Boolean> version = syntax.flag("-V --version", "Show the version.");
    private final Map<String, Command> byName = new LinkedHashMap<>();
    private final String[] args;
    private final CommandLine parser;

    /** To start sooner, it sets up only the command that the arguments name. If they name none, it has them all. */
    Commands(String... args) {
        this.args = args;
        Map<String, Supplier<Command>> known = new LinkedHashMap<>();
        known.put("sample", SampleCommand::new);
        known.put("best", BestCommand::new);
        known.put("count", CountCommand::new);
        known.put("probabilities", ProbabilitiesCommand::new);
        known.put("chromatic", ChromaticCommand::new);
        known.put("list", ListCommand::new);
        known.put("polynomial", PolynomialCommand::new);
        known.put("info", InfoCommand::new);
        known.put("check", CheckCommand::new);
        known.put("export", ExportCommand::new);
        known.put("run", RunCommand::new);
        known.put("page", PageCommand::new);
        known.put("completion", CompletionCommand::new);
        known.put("help", HelpCommand::new);
        boolean namesOne = args.length > 0 && known.containsKey(args[0]);
        parser = new CommandLine(syntax.finish().name("tincture"));
        for (Map.Entry<String, Supplier<Command>> entry : known.entrySet()) {
            if (!namesOne || entry.getKey().equals(args[0])) {
                Command command = entry.getValue().get();
                byName.put(entry.getKey(), command);
                if (args.length == 0 || (namesOne && command.syntax.lacksAny(args))) {
                    command.syntax.declareRare();
                }
                parser.addSubcommand(entry.getKey(), command.syntax.finish());
            }
        }
        // A graph's file name may begin with @.
        parser.setExpandAtFiles(false);
    }

    CommandLine parser() {
        return parser;
    }

    ExitCode run(Session session) throws Exception {
        ParseResult top = parser.parseArgs(Syntax.splitSuffixes(args));
        ParseResult last = top.hasSubcommand() ? top.subcommand() : top;
        if (top.isUsageHelpRequested() || last.isUsageHelpRequested()) {
            session.print(Usage.of(last.commandSpec().commandLine()));
            return ExitCode.DONE;
        }
        if (version.or(false)) {
            session.print(Release.NAME + "\n");
            return ExitCode.DONE;
        }
        Command command = byName.get(last.commandSpec().name());
        if (command == null) {
            session.console().line(Usage.of(parser).stripTrailing());
            return ExitCode.REFUSED;
        }
        Usage.requireNoRepeats(last);
        return command.run(session);
    }

    private static final class CompletionCommand extends Command {
        CompletionCommand() {
            super(new Syntax(
                    "completion",
                    "Print a script that completes commands and options in bash and zsh.",
                    "Example:",
                    "  source <(tincture completion)"));
        }

        @Override
        ExitCode run(Session session) throws IOException {
            session.print(AutoComplete.bash("tincture", new Commands().parser()));
            return ExitCode.DONE;
        }
    }

    /** {@code tincture help sample}, for those who try that before {@code --help}. */
    private static final class HelpCommand extends Command {
        private final Value<String> name = syntax.argument("COMMAND", "The command to explain.");

        HelpCommand() {
            super(new Syntax("help [COMMAND]", "Show the options of a command.", "Example:", "  tincture help sample"));
        }

        @Override
        ExitCode run(Session session) throws IOException {
            CommandLine top = new Commands(name.or("")).parser();
            session.print(Usage.of(top.getSubcommands().getOrDefault(name.or(""), top)));
            return ExitCode.DONE;
        }
    }
}
