package org.tincture.internal.run;

import java.lang.ref.SoftReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that one thread makes when it is first needed. The others wait for it, and can be stopped meanwhile. */
public final class Lazy<T> {
    private final Function<RunContext, T> maker;
    private final boolean droppable;
    private final JdkPlatform.Lock making = new JdkPlatform.Lock();
    private volatile Supplier<@Nullable T> made = () -> null;

    private Lazy(Function<RunContext, T> maker, boolean droppable) {
        this.maker = maker;
        this.droppable = droppable;
    }

    /** A value that is kept once made. */
    public static <T> Lazy<T> kept(Function<RunContext, T> maker) {
        return new Lazy<>(maker, false);
    }

    /** A value that is dropped when memory runs short, and then made again. */
    public static <T> Lazy<T> droppable(Function<RunContext, T> maker) {
        return new Lazy<>(maker, true);
    }

    public T get(RunContext context) {
        T value = made.get();
        if (value != null) {
            return value;
        }
        return making.holding(context, () -> {
            T madeMeanwhile = made.get();
            T result = madeMeanwhile != null ? madeMeanwhile : maker.apply(context);
            made = droppable ? new SoftReference<>(result)::get : () -> result;
            return result;
        });
    }
}
