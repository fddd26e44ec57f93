package org.tincture;

import java.time.Duration;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.tincture.internal.engine.Supervision;

/**
 * Lists every proper coloring once, as a lazy stream.
 *
 * <pre>{@code
 * long squares = ColoringLister.of(Graphs.latin(4), 4).colorings().count();
 * }</pre>
 *
 * <p>Its memory does not grow with the number of colorings. Their order depends on the problem alone, and may change
 * between releases. The first few are much alike, and no random sample: {@link ColoringSampler} draws those. Immutable,
 * and safe to share between threads.
 */
public final class ColoringLister {
    private final ColoringProblem problem;
    private final boolean upToRenaming;
    private final Supervision supervision;

    private ColoringLister(ColoringProblem problem, boolean upToRenaming, Supervision supervision) {
        this.problem = Objects.requireNonNull(problem, "problem");
        this.upToRenaming = upToRenaming;
        this.supervision = supervision;
    }

    /**
     * Returns a lister of the colorings of a graph's vertices.
     *
     * @throws IllegalArgumentException if there is not at least one color
     */
    public static ColoringLister of(Graph graph, int colors) {
        return of(ColoringProblem.of(graph, colors));
    }

    /** Returns a lister of a problem's colorings. */
    public static ColoringLister of(ColoringProblem problem) {
        return new ColoringLister(problem, false, Supervision.NONE);
    }

    /**
     * Returns a lister for which colorings that differ only by a renaming of colors are one. It gives the one whose
     * colors first appear in the order 1, 2, 3.
     *
     * @throws IllegalArgumentException if the problem has lists
     */
    public ColoringLister upToRenaming() {
        Renamings.requireNoLists(problem);
        return new ColoringLister(problem, true, supervision);
    }

    /**
     * Returns a lister whose streams go on for this long after they are made, and no longer. The timeout takes the
     * place of the work budget for each coloring.
     *
     * @throws IllegalArgumentException unless the timeout is positive
     */
    public ColoringLister withTimeout(Duration timeout) {
        return new ColoringLister(problem, upToRenaming, supervision.withTimeout(timeout));
    }

    /** Returns a lister that stops soon after this turns true. */
    public ColoringLister withCancellation(BooleanSupplier cancelled) {
        return new ColoringLister(problem, upToRenaming, supervision.withCancellation(cancelled));
    }

    /**
     * Returns the colorings, numbered from 1; the stream is empty if there is none. It works only when it is asked for
     * a coloring, on the thread that asks. It then throws {@link GaveUpException} if the time has run out or it cannot
     * tell whether there is another, and {@link java.util.concurrent.CancellationException} if it was cancelled.
     */
    public Stream<Coloring> colorings() {
        return StreamSupport.stream(new ListedColorings(problem, upToRenaming, supervision), false);
    }
}
