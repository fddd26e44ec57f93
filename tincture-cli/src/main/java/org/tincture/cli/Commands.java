package org.tincture.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The top of the command line, and the list of its commands. */
@Command(
        name = "tincture",
        customSynopsis = "tincture COMMAND GRAPH [OPTIONS]",
        description = "Draws proper colorings of a graph, exactly uniformly at random, and counts them.",
        footer = {
            "",
            "GRAPH is a file, - for standard input, or a built-in family:",
            "  " + Family.FORMS,
            "",
            "Examples:",
            "  tincture sample grid:100x100 -k 5 -o grid.png",
            "  tincture count petersen -k 3",
            "  tincture sample --help",
            "",
            "Exit codes: 0 done; 1 no coloring exists, or a checked one has a fault;",
            "2 bad usage, bad input or a limit passed; 3 gave up or timed out."
        })
final class Commands {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    /** A parser for these arguments. Building a command's model is slow, so it knows only the one they name, if any. */
    static CommandLine parserFor(String... args) {
        Map<String, Class<? extends Action>> commands = new LinkedHashMap<>();
        commands.put("sample", SampleCommand.class);
        commands.put("count", CountCommand.class);
        commands.put("polynomial", PolynomialCommand.class);
        commands.put("info", InfoCommand.class);
        commands.put("check", CheckCommand.class);
        commands.put("export", ExportCommand.class);
        commands.put("completion", CompletionCommand.class);
        commands.put("help", HelpCommand.class);
        if (args.length > 0 && commands.containsKey(args[0])) {
            commands.keySet().removeIf(name -> !name.equals(args[0]));
        }
        CommandLine parser = new CommandLine(new Commands());
        commands.forEach(parser::addSubcommand);
        // A graph's file name may begin with @.
        return parser.setExpandAtFiles(false);
    }
}
