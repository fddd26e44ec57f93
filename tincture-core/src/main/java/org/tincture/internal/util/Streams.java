package org.tincture.internal.util;

import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Streams that work only when they are asked for an element. */
public final class Streams {
    private Streams() {}

    /**
     * The results for the numbers from 1, up to the first null. It is not sized: a sized stream would count its
     * elements without making them, and so hide a failure.
     */
    public static <T> Stream<T> numbered(LongFunction<@Nullable T> next) {
        Spliterator<T> source = new Spliterator<>() {
            private long number;

            @Override
            public boolean tryAdvance(Consumer<? super T> action) {
                T element = next.apply(number + 1);
                if (element != null) {
                    number++;
                    action.accept(element);
                }
                return element != null;
            }

            @Override
            public @Nullable Spliterator<T> trySplit() {
                return null;
            }

            @Override
            public long estimateSize() {
                return Long.MAX_VALUE;
            }

            @Override
            public int characteristics() {
                return Spliterator.ORDERED | Spliterator.NONNULL;
            }
        };
        return StreamSupport.stream(source, false);
    }
}
