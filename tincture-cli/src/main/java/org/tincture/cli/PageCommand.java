package org.tincture.cli;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.tincture.RefusedException;
import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;
import org.tincture.job.internal.run.Host;

/** Opens or copies the page, which lies beside the folder of the jars. */
final class PageCommand extends Command {
    private static final String NAME = "tincture.html";

    /** An opener that fails does so at once. One that succeeds may last as long as the browser. */
    private static final long SECONDS_TO_FAIL = 2;

    private final Value<Path> output = syntax.file(
            "-o --output FILE", "Write the page here, to mail it or to put it on a site, and do not open it.");

    PageCommand() {
        super(new Syntax(
                "page [OPTIONS]",
                "Open Tincture in a browser, as one page that needs no network.",
                "Examples:",
                "  tincture page",
                "  tincture page -o tincture.html"));
    }

    @Override
    ExitCode run(Session session) throws IOException, URISyntaxException, InterruptedException {
        Path page = page();
        if (output.isGiven()) {
            Host.Destination copy = session.open(output.given().orElseThrow(), Session.RESULT_FLAG, List.of(page));
            Files.copy(page, copy.stream());
            copy.commit();
        } else {
            session.console().line((open(page) ? "opening " : "no browser could be started; open ") + page.toUri());
        }
        return ExitCode.DONE;
    }

    private static Path page() throws URISyntaxException {
        CodeSource jar = PageCommand.class.getProtectionDomain().getCodeSource();
        Path page =
                Path.of(jar.getLocation().toURI()).resolveSibling("../" + NAME).normalize();
        if (!Files.isRegularFile(page)) {
            throw new RefusedException(
                    "no-page",
                    "this copy of Tincture was built without " + NAME + "; ./tincture page builds it in a checkout");
        }
        return page;
    }

    private static boolean open(Path page) throws InterruptedException {
        String system = System.getProperty("os.name");
        List<String> command = system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", page.toString())
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open", page.toString());
        try {
            Process opener = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            return !opener.waitFor(SECONDS_TO_FAIL, TimeUnit.SECONDS) || opener.exitValue() == 0;
        } catch (IOException noOpener) {
            return false;
        }
    }
}
