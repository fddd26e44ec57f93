package org.tincture.cli.syntax;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tincture.job.internal.description.Type;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/**
 * The arguments and options of one command. They are declared by calls, since reading picocli's annotations would take
 * a third of a short run. A form such as {@code "-k --colors K"} lists an option's names, then its value's label.
 */
public final class Syntax {
    private final HelpSections sections = new HelpSections();
    private final CommandSpec command = CommandSpec.wrapWithoutInspection(sections);
    private final List<Runnable> rare = new ArrayList<>();
    private boolean isListing = true;

    /** A command that has only {@code --help}, so far. */
    public Syntax(String synopsis, String description, String... footer) {
        command.usageMessage()
                .customSynopsis("tincture " + synopsis)
                .description(description)
                .footerHeading("%n")
                .footer(footer);
        // A flag may come twice; Usage refuses a second value.
        command.parser().overwrittenOptionsAllowed(true);
        section("General options");
        add(builder("-h --help", "Show this help.").usageHelp(true));
    }

    /** Puts the options that follow under a new heading, which the help shows above those before it. */
    public void section(String heading) {
        sections.start(heading);
    }

    /**
     * Puts off the declaration of options that few runs need, since each costs start-up time. The help has only this one
     * entry for them all, but they are completed and suggested like the others.
     */
    public void rare(String form, String description, Runnable declaration) {
        sections.add(builder(form, description).build());
        rare.add(declaration);
    }

    /** Whether some argument looks like an option, and is not yet declared. */
    public boolean lacksAny(String... args) {
        for (String arg : args) {
            if (arg.startsWith("--") && !command.optionsMap().containsKey(arg.split("=", 2)[0])) {
                return true;
            }
        }
        return false;
    }

    /** Makes the declarations that were put off. */
    public void declareRare() {
        isListing = false;
        for (Runnable declaration : rare) {
            declaration.run();
        }
    }

    /** Declares the next argument that goes by its position. It may be absent, and a shell completes it as a file. */
    public Value<String> argument(String label, String description) {
        PositionalParamSpec argument = PositionalParamSpec.builder()
                .index(Integer.toString(command.positionalParameters().size()))
                .arity("0..1")
                .type(Path.class)
                .converters(new Converter(text -> text))
                .paramLabel(label)
                .hideParamSyntax(true)
                .description(description)
                .build();
        command.addPositional(argument);
        return new Value<>(argument);
    }

    /** Declares any number of further arguments that name files. */
    public Value<List<Path>> moreFiles(String label, String description) {
        PositionalParamSpec files = PositionalParamSpec.builder()
                .index(command.positionalParameters().size() + "..*")
                .arity("0..*")
                .type(List.class)
                .auxiliaryTypes(Path.class)
                .converters(new Converter(Syntax::fileName))
                .paramLabel(label)
                .description(description)
                .build();
        command.addPositional(files);
        return new Value<>(files);
    }

    /** Declares an option without a value. The form {@code --[no-]name} can also be turned off. */
    public Value<Boolean> flag(String form, String description) {
        return add(builder(form.replace("[no-]", ""), description).negatable(form.contains("[no-]")));
    }

    /**
     * Declares an option with a value of this type. In the description, %s stands for its choices. No two choices of a
     * command may share a label, since the completion script keeps the names under it.
     */
    public <T> Value<T> option(String form, Type.Parsed<T> type, String description) {
        OptionSpec.Builder option = builder(form, description.replace("%s", String.join(", ", type.choices())))
                .converters(new Converter(type::parse));
        return add(type.choices().isEmpty() ? option : option.completionCandidates(type.choices()));
    }

    /** Declares an option whose value stays text. */
    public Value<String> text(String form, String description) {
        return add(builder(form, description));
    }

    /** Declares such an option that may be given several times. */
    public Value<List<String>> texts(String form, String description) {
        return add(builder(form, description).type(List.class).auxiliaryTypes(String.class));
    }

    /** Lets a flag be written as {@code --flag@NAME} too, and gives each such ending. See {@link #splitSuffixes}. */
    public Value<List<String>> suffixes(String flag) {
        OptionSpec option = OptionSpec.builder(flag + "@")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .hidden(true)
                .build();
        command.addOption(option);
        return new Value<>(option);
    }

    /** The arguments with each {@code --flag@NAME} in the form of an option and its value, which picocli can parse. */
    public static String[] splitSuffixes(String[] args) {
        String[] split = args.clone();
        for (int i = 0; i < args.length && !args[i].equals("--"); i++) {
            if (args[i].contains("@")) {
                split[i] = args[i].replaceFirst("^(--[a-z-]+)@", "$1@=@");
            }
        }
        return split;
    }

    /** Declares an option that may be given several times. Each value is checked, and stays text: picocli would flatten a list. */
    public Value<List<String>> repeated(String form, Type.Parsed<?> type, String description) {
        return add(builder(form, description)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .converters(new Converter(text -> {
                    Object unused = type.parse(text);
                    return text;
                })));
    }

    /** Declares an option that names a file, and may be given several times. */
    public Value<List<Path>> files(String form, String description) {
        return add(ofFiles(builder(form, description)));
    }

    /** Declares an option that takes all the words up to the next option as files, as a shell's pattern gives them. */
    public Value<List<Path>> fileRun(String form, String description) {
        return add(ofFiles(builder(form, description).arity("1..*").hideParamSyntax(true)));
    }

    /** Declares an option that names a file. */
    public Value<Path> file(String form, String description) {
        return add(builder(form, description).type(Path.class).converters(new Converter(Syntax::fileName)));
    }

    /** The failure for an argument that is needed and absent. */
    public ParameterException missing(String label) {
        return new ParameterException(command.commandLine(), "missing required parameter: '" + label + "'");
    }

    /** The arguments that were parsed, as the user wrote them. */
    public List<String> arguments() {
        return command.root().commandLine().getParseResult().originalArgs().stream()
                .map(word -> word.replaceFirst("^(--[a-z-]+)@=@", "$1@"))
                .toList();
    }

    /** Ends the declarations, and gives picocli's model of them. */
    public CommandSpec finish() {
        return command;
    }

    private <T> Value<T> add(OptionSpec.Builder builder) {
        OptionSpec option = builder.build();
        command.addOption(option);
        if (isListing) {
            sections.add(option);
        }
        return new Value<>(option);
    }

    private static OptionSpec.Builder builder(String form, String description) {
        int lastSpace = form.lastIndexOf(' ');
        String last = form.substring(lastSpace + 1);
        OptionSpec.Builder builder = last.startsWith("-")
                ? OptionSpec.builder(form.split(" ", -1)).type(Boolean.class)
                : OptionSpec.builder(form.substring(0, lastSpace).split(" ", -1))
                        .type(String.class)
                        .paramLabel(last);
        return builder.description(description);
    }

    private static OptionSpec.Builder ofFiles(OptionSpec.Builder builder) {
        return builder.type(List.class).auxiliaryTypes(Path.class).converters(new Converter(Syntax::fileName));
    }

    private static Path fileName(String text) {
        // A Path would take the first for the current folder, and drop the slash of the second.
        if (text.isEmpty() || text.endsWith("/")) {
            throw new IllegalArgumentException("'" + text + "' is not the name of a file");
        }
        return Path.of(text);
    }

    private record Converter(Function<String, ?> parser) implements ITypeConverter<Object> {
        @Override
        public Object convert(String text) {
            try {
                return parser.apply(text);
            } catch (IllegalArgumentException refused) {
                throw new TypeConversionException(refused.getMessage());
            }
        }
    }
}
