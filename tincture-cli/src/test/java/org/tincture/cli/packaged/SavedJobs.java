package org.tincture.cli.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Has every question in a workspace saved as a job, and runs each job from another folder. */
record SavedJobs(Workspace workspace) {
    /** It passes on all that the command does, and keeps its job, its result and its exit code. */
    private static final String RECORDER = """
            #!/bin/bash
            real=$(dirname "$0")/.real
            case " $* " in
              " run "* | " help "* | " completion "* | " page "* | " -"* | *" --help "* | *" --save-job "*) exec "$real" "$@" ;;
            esac
            id=.job-$$
            # A file outside the workspace may be gone by the time that the job is repeated.
            case " $* " in *" /"*) embed=--embed-inputs ;; *) embed= ;; esac
            "$real" "$@" --save-job "$id.json" $embed | tee "$id.printed" || exit
            code=${PIPESTATUS[0]}
            printf '%s\\n' "$*" >"$id.command"
            while [ $# -gt 0 ]; do
              if [ "$1" = -o ] && [ -f "$2" ]; then cp "$2" "$id.written.${2#*.}"; fi
              shift
            done
            echo "$code" >"$id.exit"
            exit "$code"
            """;

    /** A workbook's record has the command that wrote it, so only its first sheet is compared. */
    private static final String REPEAT = """
            here=$PWD/$1
            real=$PWD/.real
            written=$(ls "$here".written.* 2>/dev/null || true)
            again=$here.again.${written#*.written.}
            cd /
            code=0
            "$real" run "$here.json" ${written:+-o "$again"} >"$here.reprinted" || code=$?
            [ "$code" = "$(cat "$here.exit")" ]
            diff "$here.printed" "$here.reprinted"
            case $written in
              '') ;;
              *.xlsx)
                for book in "$written" "$again"; do
                  mkdir "$book.d" && (cd "$book.d" && "$JAVA_HOME/bin/jar" xf "$book")
                done
                cmp {"$written","$again"}.d/xl/worksheets/sheet1.xml
                ;;
              *) cmp "$written" "$again" ;;
            esac
            """;

    static SavedJobs startIn(Workspace workspace) throws IOException {
        Files.move(workspace.folder().resolve("tincture"), workspace.folder().resolve(".real"));
        Files.writeString(workspace.folder().resolve("tincture"), RECORDER);
        workspace.succeed("chmod +x tincture");
        return new SavedJobs(workspace);
    }

    /** Repeats those that were saved since the last call, and returns their number. */
    int repeatAll() throws IOException {
        int repeated = 0;
        try (var ended = Files.newDirectoryStream(workspace.folder(), ".job-*.exit")) {
            for (Path exit : ended) {
                String id = exit.getFileName().toString().replace(".exit", "");
                String command = Files.readString(exit.resolveSibling(id + ".command"));
                int code = Integer.parseInt(Files.readString(exit).strip());
                // A refused job is not saved, and the clock ends no two runs alike.
                if (code != 2 && !(code == 3 && command.contains("--timeout"))) {
                    Workspace.Outcome outcome = workspace.run(REPEAT, id);
                    assertThat(outcome.exit())
                            .as("the job of %s%s", command, outcome.output())
                            .isZero();
                    repeated++;
                }
                Files.delete(exit);
            }
        }
        return repeated;
    }
}
