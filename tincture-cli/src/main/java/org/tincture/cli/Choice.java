package org.tincture.cli;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The values of an option by their lower-case names, for parsing, help and completion alike. */
abstract class Choice<T extends Enum<T>> implements ITypeConverter<T>, Iterable<String> {
    private final Map<String, T> byName = new LinkedHashMap<>();

    Choice(T[] values) {
        this(values, Choice::nameOf);
    }

    Choice(T[] values, Function<T, String> name) {
        for (T value : values) {
            byName.put(name.apply(value), value);
        }
    }

    static String nameOf(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public final T convert(String text) {
        T value = byName.get(text.toLowerCase(Locale.ROOT));
        if (value == null) {
            throw new TypeConversionException("'" + text + "' is not one of " + String.join(", ", this)
                    + Usage.suggestion(text, byName.keySet()));
        }
        return value;
    }

    @Override
    public final Iterator<String> iterator() {
        return byName.keySet().iterator();
    }
}
