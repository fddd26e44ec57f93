package org.tincture.cli.packaged;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Runs the code blocks of the docs, by the rules that {@link DocsIT} states. */
record BlockRunner(Workspace workspace) {
    /** A prompt, a command that goes on past each backslash, and its output up to the next prompt. */
    private static final Pattern EXCHANGE = Pattern.compile("(?m)^\\$ ((?:.*\\\\\n)*.*)\n((?:(?!\\$ ).*\n)*)");

    private static final Pattern CLASS_WITH_MAIN = Pattern.compile("(?s)\\bclass (\\w+).* void main\\(");
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final String IMPORTS = "import org.tincture.*; import org.tincture.io.*; import java.util.*;"
            + " import java.nio.file.*; import java.time.*; import java.math.*;\n";

    void run(CodeBlock block) throws IOException {
        switch (block.language()) {
            case "sh", "bash" -> workspace.succeed(block.text().replaceAll("(?m)^(mvn |git clone )(.*\\\\\n)*.*", ""));
            case "console" -> replay(block.text());
            case "java" -> runJava(block);
            case "python" -> runPython(block.text());
            case "r" -> {
                Path script = Files.writeString(workspace.folder().resolve("recipe.R"), block.text());
                workspace.succeed("if command -v Rscript; then Rscript \"$1\"; fi", script);
            }
            default -> {}
        }
    }

    private void replay(String transcript) {
        assertThat(transcript).startsWith("$ ");
        Matcher exchange = EXCHANGE.matcher(transcript);
        int lastExit = 0;
        while (exchange.find()) {
            String command = exchange.group(1);
            String shown = exchange.group(2).strip();
            if (command.equals("echo $?")) {
                assertThat(String.valueOf(lastExit)).as("the exit code").isEqualTo(shown);
                continue;
            }
            Workspace.Outcome outcome = workspace.run(command);
            lastExit = outcome.exit();
            assertThat(outcome.output().strip()).as(command).matches(withEllipses(shown));
            if (!transcript.startsWith("$ echo $?", exchange.end())) {
                assertThat(lastExit).as("the exit code of %s", command).isZero();
            }
        }
    }

    private static Pattern withEllipses(String shown) {
        return Pattern.compile(
                Stream.of(shown.split("\\.\\.\\.", -1)).map(Pattern::quote).collect(joining(".*")), Pattern.DOTALL);
    }

    private void runJava(CodeBlock block) throws IOException {
        String imports = block.lines().stream()
                .filter(line -> line.startsWith("import "))
                .collect(joining("\n"));
        String body = block.text().replaceAll("(?m)^import .*", "");
        Matcher whole = CLASS_WITH_MAIN.matcher(body);
        String name = "Snippet";
        if (whole.find()) {
            name = whole.group(1);
        } else {
            body = "class Snippet { public static void main(String[] args) throws Exception {\n" + body + "}}";
        }
        Path classes = Files.createTempDirectory(workspace.folder(), "snippet");
        Path source = Files.writeString(classes.resolve(name + ".java"), IMPORTS + imports + "\n" + body);
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, log, log, "-proc:none", "-encoding", "UTF-8", "-cp", CLASS_PATH, source.toString());
        assertThat(status).as("javac, which said%n%s", log.toString(UTF_8)).isZero();
        workspace.succeed(
                "\"$JAVA_HOME/bin/java\" -ea -cp \"$1\" \"$2\"", classes + File.pathSeparator + CLASS_PATH, name);
    }

    private void runPython(String program) {
        if (program.contains("import networkx")) {
            Stream.of("python3", "/usr/bin/python3")
                    .filter(python ->
                            workspace.run("\"$1\" -c 'import networkx'", python).exit() == 0)
                    .findFirst()
                    .ifPresent(python -> workspace.succeed("\"$1\" -c \"$2\"", python, program));
        }
    }
}
