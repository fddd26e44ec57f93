package org.tincture.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.tincture.RefusedException;

/** Finds the formats that Tincture writes by their ids and extensions. */
final class FormatNames {
    private FormatNames() {}

    static <F> F withId(String wanted, F[] formats, Function<F, String> id) {
        List<String> known = new ArrayList<>();
        for (F format : formats) {
            if (id.apply(format).equalsIgnoreCase(wanted)) {
                return format;
            }
            known.add(id.apply(format));
        }
        throw new RefusedException(
                "unknown-format", "'" + wanted + "' is not one of the formats " + String.join(", ", known));
    }

    /** Each format gives its extensions in lower case, separated by spaces. */
    static <F> Optional<F> forFile(String fileName, F[] formats, Function<F, String> extensions) {
        String name = fileName.toLowerCase(Locale.ROOT);
        for (F format : formats) {
            for (String extension : extensions.apply(format).split(" ", -1)) {
                if (!extension.isEmpty() && name.endsWith("." + extension)) {
                    return Optional.of(format);
                }
            }
        }
        return Optional.empty();
    }
}
