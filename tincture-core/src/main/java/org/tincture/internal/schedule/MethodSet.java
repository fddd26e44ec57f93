package org.tincture.internal.schedule;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.method.Method;

/**
 * The methods that may answer.
 *
 * @param exact those that race, the first of them first
 * @param approximate the one that gets what they leave, if the user allows one
 * @param peeler the name under which peeled vertices are colored; null if the methods are to get every vertex
 */
public record MethodSet(
        List<Method> exact,
        @Nullable Method approximate,
        @Nullable String peeler,
        Slices slices) {
    /** One method, and no help for it. */
    public static MethodSet only(Method method) {
        return new MethodSet(List.of(method), null, null, Slices.USUAL);
    }

    public MethodSet withApproximate(@Nullable Method method) {
        return new MethodSet(exact, method, peeler, slices);
    }

    /** The method that is asked first. */
    public Method first() {
        return exact.isEmpty() ? Objects.requireNonNull(approximate) : exact.get(0);
    }
}
