package org.tincture.job.internal.description;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.tincture.Limits;
import org.tincture.Spelling;

/** A type whose values are one string or number in a job file. */
public final class Scalar<T> implements Type.Parsed<T> {
    /** What {@link #COLORS} has for "min". */
    public static final int FEWEST = 0;

    static final Scalar<String> TEXT = text(text -> text, text -> text);
    public static final Scalar<Integer> ORDINAL = number(text -> Numbers.between(text, 1, Integer.MAX_VALUE));
    static final Scalar<Long> FROM_ONE = number(Numbers::fromOne);
    static final Scalar<Double> POSITIVE = number(Numbers::positive);

    /** Text, since many JSON readers round a number of 64 bits. */
    static final Scalar<Long> SEED = text(Numbers::seed, String::valueOf);

    static final Scalar<Integer> COLORS = new Scalar<>(
            text -> text.equalsIgnoreCase("min") ? FEWEST : Numbers.between(text, 1, Limits.maxColors()),
            colors -> colors == FEWEST ? "min" : colors,
            List.of());

    private final Function<String, T> parser;
    private final Function<T, Object> writer;
    private final Collection<String> choices;

    private Scalar(Function<String, T> parser, Function<T, Object> writer, Collection<String> choices) {
        this.parser = parser;
        this.writer = writer;
        this.choices = choices;
    }

    static <T> Scalar<T> text(Function<String, T> parser, Function<T, String> writer) {
        return new Scalar<>(parser, writer::apply, List.of());
    }

    static <T extends Number> Scalar<T> number(Function<String, T> parser) {
        return new Scalar<>(parser, number -> number, List.of());
    }

    /** One of these constants, by its name in lower case. */
    static <T extends Enum<T>> Scalar<T> choice(T[] constants) {
        return choice(Arrays.asList(constants), Scalar::lowerCase);
    }

    static <T> Scalar<T> choice(List<T> values, Function<T, String> name) {
        Map<String, T> byName = new LinkedHashMap<>();
        for (T value : values) {
            byName.put(name.apply(value), value);
        }
        return new Scalar<>(text -> chosen(text, byName), name::apply, byName.keySet());
    }

    /** The name of a constant, for users. */
    public static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public T parse(String text) {
        return parser.apply(text);
    }

    @Override
    public Collection<String> choices() {
        return choices;
    }

    @Override
    public T read(Node node) {
        return node.parsed(parser);
    }

    @Override
    public void write(T value, JsonGenerator json) throws IOException {
        Object written = writer.apply(value);
        if (written instanceof Double real) {
            json.writeNumber(Numbers.shortest(real));
        } else if (written instanceof BigDecimal exact) {
            json.writeNumber(exact.toPlainString());
        } else if (written instanceof Number whole) {
            json.writeNumber(whole.longValue());
        } else {
            json.writeString(written.toString());
        }
    }

    private static <T> T chosen(String text, Map<String, T> byName) {
        T value = byName.get(text.toLowerCase(Locale.ROOT));
        if (value == null) {
            throw new IllegalArgumentException("'" + text + "' is not one of " + String.join(", ", byName.keySet())
                    + Spelling.suggestion(text, byName.keySet()));
        }
        return value;
    }
}
