package org.tincture;

import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.decompose.Pins;
import org.tincture.internal.decompose.QuickProofs;
import org.tincture.internal.model.Instance;
import org.tincture.internal.questions.Enumeration;
import org.tincture.internal.questions.Methods;
import org.tincture.internal.run.Lazy;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.run.TimeUp;
import org.tincture.internal.schedule.Stalled;
import org.tincture.internal.schedule.WorkBudget;
import org.tincture.internal.util.Streams;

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
    private final RunContext settings;

    private ColoringLister(ColoringProblem problem, boolean upToRenaming, RunContext settings) {
        this.problem = Objects.requireNonNull(problem, "problem");
        this.upToRenaming = upToRenaming;
        this.settings = settings;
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
        return new ColoringLister(problem.requireBoundOnCost(), false, RunContext.NONE);
    }

    /**
     * Returns a lister for which colorings that differ only by a renaming of colors are one. It gives the one whose
     * colors first appear in the order 1, 2, 3.
     *
     * @throws IllegalArgumentException if lists or rules tell the colors apart
     */
    public ColoringLister upToRenaming() {
        problem.requireAlikeColors();
        return new ColoringLister(problem, true, settings);
    }

    /**
     * Returns a lister whose streams go on for this long after they are made, and no longer. The timeout takes the
     * place of the work budget for each coloring.
     *
     * @throws IllegalArgumentException unless the timeout is positive
     */
    public ColoringLister withTimeout(Duration timeout) {
        return new ColoringLister(problem, upToRenaming, settings.withTimeout(timeout));
    }

    /**
     * Returns a lister that is limited by counted work, in nominal seconds. It acts as a timeout does, but its outcome is
     * the same on every machine.
     *
     * @throws IllegalArgumentException unless the effort is positive and finite
     */
    public ColoringLister withEffort(double seconds) {
        return new ColoringLister(problem, upToRenaming, settings.withEffort(seconds));
    }

    /** Returns a lister that stops soon after this turns true. */
    public ColoringLister withCancellation(BooleanSupplier cancelled) {
        return new ColoringLister(problem, upToRenaming, settings.withCancellation(cancelled));
    }

    /**
     * Returns the colorings, numbered from 1; the stream is empty if there is none. It works only when it is asked for
     * a coloring, on the thread that asks. It then throws {@link GaveUpException} if the time has run out or it cannot
     * tell whether there is another, and {@link java.util.concurrent.CancellationException} if it was cancelled.
     */
    public Stream<Coloring> colorings() {
        RunContext context = settings.start();
        Lazy<Enumeration> enumeration = Lazy.kept(this::begin);
        return Streams.numbered(number -> {
            try {
                int[] colors = enumeration.get(context).next();
                return colors == null ? null : Coloring.found(colors, number, problem);
            } catch (Impossible none) {
                return null;
            } catch (TimeUp | Stalled failure) {
                throw gaveUp(number - 1, Stalled.of(failure).timedOut());
            }
        });
    }

    private Enumeration begin(RunContext context) {
        Instance instance = Pins.propagate(problem.instance());
        QuickProofs.check(instance, context);
        problem.checkMatchings(problem.colors());
        WorkBudget budget = WorkBudget.USUAL.unlessLimited(context).scaledTo(instance);
        return new Enumeration(instance, upToRenaming, Methods.ALL, budget, context);
    }

    private GaveUpException gaveUp(long listed, boolean timedOut) {
        String progress = listed == 0
                ? "before the first coloring. This does not prove that there is none."
                : String.format(Locale.ROOT, "after %,d coloring%s. There may be more.", listed, listed > 1 ? "s" : "");
        Diagnostic said =
                Failures.how(timedOut, settings).and(" ", progress).advising(Remedy.give(Failures.limit(settings)));
        return new GaveUpException(said, timedOut, OptionalInt.empty(), listed);
    }
}
