package org.tincture.cli;

import org.tincture.cli.process.ExitCode;
import org.tincture.cli.process.Session;

/** A command whose options have been filled in. */
interface Action {
    ExitCode run(Session session) throws Exception;
}
