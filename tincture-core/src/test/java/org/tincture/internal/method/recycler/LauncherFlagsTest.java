package org.tincture.internal.method.recycler;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class LauncherFlagsTest {
    /** The JVM passes over a name that it does not know, so a renaming here would slow first samples in silence. */
    @Test
    void theMethodsThatTheLauncherKeepsFromBeingInlinedExist() throws Exception {
        Path launcher = Path.of(System.getProperty("tincture.root"), "tincture-cli/src/dist/bin/tincture");
        Matcher names = Pattern.compile("([A-Z]\\w+)::(\\w+)").matcher(Files.readString(launcher));
        int found = 0;
        for (; names.find(); found++) {
            Class<?> owner = Class.forName(getClass().getPackageName() + "." + names.group(1));
            assertThat(owner.getDeclaredMethods()).extracting(Method::getName).contains(names.group(2));
        }
        assertThat(found).isPositive();
    }
}
