package org.tincture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tincture.TraceStep.Change;
import org.tincture.TraceStep.Condition;
import org.tincture.TraceStep.Kind;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.StepListener;
import org.tincture.internal.schedule.Sample;

/**
 * Turns the steps of one sample into {@link TraceStep}s on the problem's items. It finds the changes by comparing, so the
 * recycler keeps no record for it.
 */
final class Tracer implements StepListener {
    private static final int NO_LINE = 0;
    private static final int NO_ITEM = -1;

    private final long sample;
    private final Consumer<TraceStep> consumer;

    /** By vertex, its first item; and by item, the next one of the same vertex. */
    private final int[] firstItem;

    private final int[] nextItem;

    /** By vertex, the state last reported for its first item; null until there is one. */
    private final @Nullable Change[] reported;

    private final List<Change> changes = new ArrayList<>();
    private IntUnaryOperator vertex = IntUnaryOperator.identity();
    private @Nullable Run run;
    private long steps;

    private record Run(Adjacency graph, Conditions conditions) {}

    Tracer(ColoringProblem problem, long sample, Consumer<TraceStep> consumer) {
        this.sample = sample;
        this.consumer = consumer;
        firstItem = new int[problem.instance().size()];
        nextItem = new int[problem.size()];
        reported = new Change[firstItem.length];
        Arrays.fill(firstItem, NO_ITEM);
        int[] vertexOf = problem.vertexOf();
        for (int item = nextItem.length - 1; item >= 0; item--) {
            int v = vertexOf == null ? item : vertexOf[item];
            nextItem[item] = firstItem[v];
            firstItem[v] = item;
        }
    }

    /** Throws a {@link RefusedException} if some part of a sample could come from a method that reports no steps. */
    static void requireTraceable(SamplingMethod method, boolean approximate) {
        if (!method.hasPapersIndex()) {
            throw new RefusedException(
                    "trace-needs-recycler",
                    Settings.TRACE,
                    " shows the steps of two methods, and " + method.id() + " is neither; give ",
                    Remedy.give(Settings.METHOD, SamplingMethod.SYMMETRIC.id()),
                    " or ",
                    Remedy.give(Settings.METHOD, SamplingMethod.PAPER.id()));
        }
        if (approximate) {
            throw new RefusedException(
                    "trace-of-chain",
                    Settings.TRACE,
                    " cannot show the steps of the Markov chain; leave out ",
                    Remedy.omit(Settings.APPROXIMATE));
        }
    }

    @Override
    public void enter(IntUnaryOperator newVertex) {
        vertex = newVertex;
        run = null;
    }

    @Override
    public void begin(Adjacency graph, Conditions conditions) {
        boolean isRestart = run != null;
        run = new Run(graph, conditions);
        if (isRestart) {
            for (int v = 0; v < graph.vertexCount(); v++) {
                compare(v, conditions);
            }
            report(Kind.RESTART, NO_LINE, vertex.applyAsInt(0));
        }
    }

    @Override
    public void step(Outcome outcome, int v) {
        Run current = Objects.requireNonNull(run);
        Adjacency graph = current.graph();
        compare(v, current.conditions());
        for (int p = graph.start[v]; p < graph.start[v + 1]; p++) {
            compare(graph.target[p], current.conditions());
        }
        report(kindOf(outcome), lineOf(outcome), vertex.applyAsInt(v));
    }

    /** Reports the vertices that needed no recycler. */
    void finish(Sample drawn) {
        for (int v = 0; v < reported.length; v++) {
            if (reported[v] == null) {
                note(v, Condition.UNRESTRICTED, drawn.color(v), 0);
                report(Kind.ISOLATED, NO_LINE, v);
            }
        }
    }

    private void compare(int v, Conditions conditions) {
        int color = conditions.color(v);
        int forbidden = conditions.forbiddenTo(v);
        Condition free = forbidden == 0 ? Condition.UNRESTRICTED : Condition.FORBIDDEN;
        Condition placed = conditions.isFrozen(v) ? Condition.FROZEN : free;
        note(vertex.applyAsInt(v), color == 0 ? Condition.IGNORED : placed, color, forbidden);
    }

    private void note(int v, Condition condition, int color, int forbidden) {
        Change state = new Change(firstItem[v], condition, color, forbidden);
        if (reported[v] == null ? condition != Condition.IGNORED : !state.equals(reported[v])) {
            reported[v] = state;
            for (int item = firstItem[v]; item != NO_ITEM; item = nextItem[item]) {
                changes.add(new Change(item, condition, color, forbidden));
            }
        }
    }

    private void report(Kind kind, int line, int v) {
        consumer.accept(new TraceStep(sample, ++steps, kind, line, firstItem[v], changes));
        changes.clear();
    }

    private static Kind kindOf(Outcome outcome) {
        return switch (outcome) {
            case PLACED, CLASHED -> Kind.REMOVE_IGNORED;
            case REMOVED_FROZEN -> Kind.REMOVE_FROZEN;
            case RELEASED -> Kind.RELEASE;
            case LINE_1, TOO_FEW_COLORS, LINE_4, LINE_5, LINE_6, LINE_8, LINE_9 -> Kind.REMOVE_FORBIDDEN;
        };
    }

    private static int lineOf(Outcome outcome) {
        return switch (outcome) {
            case RELEASED, TOO_FEW_COLORS -> NO_LINE;
            case LINE_1 -> 1;
            case PLACED, REMOVED_FROZEN -> 3;
            case CLASHED, LINE_4 -> 4;
            case LINE_5 -> 5;
            case LINE_6 -> 6;
            case LINE_8 -> 8;
            case LINE_9 -> 9;
        };
    }
}
