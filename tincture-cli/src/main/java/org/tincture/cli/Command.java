package org.tincture.cli;

import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Session;
import org.tincture.cli.syntax.Syntax;

/** One command: what it takes, and what it does once that has been parsed. */
abstract class Command {
    final Syntax syntax;

    Command(Syntax syntax) {
        this.syntax = syntax;
    }

    abstract ExitCode run(Session session) throws Exception;
}
