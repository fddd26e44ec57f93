package org.tincture.cli.process;

import java.util.Map;
import java.util.Set;
import org.tincture.Setting;
import org.tincture.Wording;

/** The command's wording: a setting is a flag. */
public final class Flags implements Wording {
    public static final Wording WORDING = new Flags();

    private static final Set<String> COMMANDS =
            Set.of("sample", "count", "probabilities", "chromatic", "list", "polynomial", "info", "check", "best");

    private static final Map<String, String> IRREGULAR = Map.of(
            "colors", "-k",
            "samples", "-n",
            "limit", "-n",
            "output", "-o",
            "stack_trace", "what JAVA_OPTS=-Dtincture.trace=true prints",
            "heap", "-Xmx (in JAVA_OPTS for the command)");

    private Flags() {}

    @Override
    public String setting(Setting setting, String value) {
        String id = setting.id();
        if (COMMANDS.contains(id)) {
            return id;
        } else if (id.equals("heap") && !value.isEmpty()) {
            return "JAVA_OPTS=-Xmx" + value;
        }
        String flag = IRREGULAR.getOrDefault(id, (value.equals("false") ? "--no-" : "--") + id.replace('_', '-'));
        return value.isEmpty() || value.equals("true") || value.equals("false") ? flag : flag + " " + value;
    }
}
