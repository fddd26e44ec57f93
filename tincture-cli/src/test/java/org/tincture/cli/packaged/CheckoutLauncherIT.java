package org.tincture.cli.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When the {@code ./tincture} of a checkout builds. A stand-in for Maven keeps count, and makes a program that echoes. */
@DisabledOnOs(OS.WINDOWS)
class CheckoutLauncherIT {
    private static final String MAVEN = """
            #!/bin/sh
            echo built >> ../builds
            echo 'noise from the build'
            cat > /dev/null
            [ ! -e ../broken ] || exit 1
            [ ! -e ../slow ] || sleep 0.3
            [ ! -e ../edit ] || mv ../edit tincture-io/src/main/B.java
            mkdir -p tincture-cli/target/dist/tincture-1/bin
            echo 'echo "$@"; cat' > tincture-cli/target/dist/tincture-1/bin/tincture
            """;

    private Workspace here;

    @BeforeEach
    void checkOut(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("mvn"), MAVEN);
        here = new Workspace(folder);
        here.succeed("""
                chmod +x mvn
                mkdir -p 'a clone'/tincture-{core,io,job,cli}/src/main 'a clone'/tincture-cli/src/dist
                touch 'a clone'/{pom.xml,tincture-core/pom.xml,tincture-io/src/main/A.java}
                cp "$1" 'a clone'
                ln -s 'a clone/tincture' link
                """, Workspace.ROOT.resolve("tincture"));
    }

    @Test
    void buildsOnceWithoutTouchingTheStreams() {
        assertThat(here.succeed("echo input | ./link 'a  b' '*'; ./link again; cat builds"))
                .isEqualTo("a  b *\ninput\nagain\nbuilt\n");
    }

    @Test
    void buildsAgainAfterAnEditOrARemoval() {
        here.succeed("""
                source='a clone/tincture-io/src/main/A.java'
                ./link; echo edit > "$source"; touch -t 200001010000 "$source"; ./link; rm "$source"; ./link
                """);
        assertThat(here.folder().resolve("builds")).content().hasLineCount(3);
    }

    @Test
    void anEditDuringTheBuildIsBuiltToo() {
        assertThat(here.succeed("touch edit; ./link ran; cat builds")).isEqualTo("ran\nbuilt\nbuilt\n");
    }

    @Test
    void twoAtOnceShareOneBuild() {
        assertThat(here.succeed("touch slow; ./link ran & ./link ran; wait $!; cat builds"))
                .isEqualTo("ran\nran\nbuilt\n");
    }

    @Test
    void theLockOfADeadProcessIsTakenOver() {
        assertThat(here.succeed("""
                mkdir -p 'a clone/target/launcher'
                ln -s "$(uname -n):$(sh -c 'echo $$')" 'a clone/target/launcher/.lock'
                ./link ran
                """)).isEqualTo("ran\n");
    }

    @Test
    void thePageIsBuiltOnlyWhenItIsAskedForAndAgainAfterAnEdit() {
        String output = here.succeed("""
                mkdir -p 'a clone'/{examples,tincture-web/page/dist}
                echo '[ $# = 1 ] || { echo page >> builds; echo html > "${0%/*}/page/dist/tincture.html"; }' \\
                  > 'a clone/tincture-web/build-page'
                ./link count; ./link page --help; cat builds
                ./link page; ./link page -o a.html; echo edit > 'a clone/tincture-web/page/index.html'; ./link count
                cat builds 'a clone'/target/launcher/*/tincture.html; ./link page; grep -c page builds
                """);

        assertThat(output.lines())
                .containsExactly(
                        "count",
                        "page --help",
                        "built",
                        "page",
                        "page -o a.html",
                        "count",
                        "built",
                        "page",
                        "html",
                        "page",
                        "2");
    }

    @Test
    void withoutANewEnoughNodeThePageSaysWhatToInstall() {
        Workspace.Outcome failed = here.run("""
                mkdir 'a clone'/{examples,tincture-web}; cp "$1" 'a clone/tincture-web'
                printf '#!/bin/sh\\nexit 1\\n' > node; chmod +x node; ./link page
                """, Workspace.ROOT.resolve("tincture-web/build-page"));

        assertThat(failed.toString()).contains("needs Node.js with npm", "nodejs.org");
    }

    @Test
    void aFailedBuildIsShownAndTriedAgain() {
        Workspace.Outcome failed = here.run("touch broken; ./link ran > /dev/null");
        assertThat(failed).isEqualTo(new Workspace.Outcome(2, "noise from the build\ntincture: the build failed\n"));
        assertThat(here.succeed("rm broken; ./link ran")).isEqualTo("ran\n");
    }
}
