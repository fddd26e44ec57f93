package org.tincture.cli.syntax;

import java.util.Optional;
import java.util.function.BiFunction;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What the command line gave for one argument or option, once it has been parsed. */
public final class Value<T> {
    private final ArgSpec declaration;

    Value(ArgSpec declaration) {
        this.declaration = declaration;
    }

    public Optional<T> given() {
        return Optional.ofNullable(declaration.getValue());
    }

    /** The long name of an option. */
    public String name() {
        return ((OptionSpec) declaration).longestName();
    }

    /** The value as it was typed. */
    public String text() {
        return declaration.originalStringValues().get(0);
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

    /** The settings with this value applied by one of their {@code with} methods, or as they are if none was given. */
    public <S> S applyTo(S settings, BiFunction<S, T, S> with) {
        return given().map(value -> with.apply(settings, value)).orElse(settings);
    }
}
