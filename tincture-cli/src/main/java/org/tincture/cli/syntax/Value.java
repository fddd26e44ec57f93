package org.tincture.cli.syntax;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;

/** What the command line gave for one argument or option, once it has been parsed. */
public final class Value<T> {
    private final @Nullable ArgSpec declaration;

    Value(@Nullable ArgSpec declaration) {
        this.declaration = declaration;
    }

    /** The value of an option that the command does not have. */
    public static <T> Value<T> absent() {
        return new Value<>(null);
    }

    public Optional<T> given() {
        return declaration == null ? Optional.empty() : Optional.ofNullable(declaration.getValue());
    }

    /** The value as it was typed. */
    public String text() {
        return Objects.requireNonNull(declaration).originalStringValues().get(0);
    }

    public boolean isGiven() {
        return given().isPresent();
    }

    /** The value, which must have been given. */
    public T get() {
        return given().orElseThrow();
    }

    public T or(T fallback) {
        return given().orElse(fallback);
    }
}
