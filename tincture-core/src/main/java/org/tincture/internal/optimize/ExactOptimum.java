package org.tincture.internal.optimize;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.constraint.Constraint;
import org.tincture.internal.constraint.Cost;
import org.tincture.internal.constraint.Wishes;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.dealing.DealingTable;
import org.tincture.internal.method.dealing.Table;
import org.tincture.internal.method.dealing.WholeTables;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.HeapTooSmallException;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.Draws;

/**
 * Settles a small problem with dealing's tables. The table of the colorings that are cheaper than the best one known
 * either yields one, or is empty and so proves that one optimal. The table at the least cost then gives a uniform optimum.
 */
final class ExactOptimum {
    /** A forecast may be too high by this factor. */
    private static final int MARGIN = 20;

    private static final long LEAST_TRY = 100 * Task.MILLISECOND;

    /** The last coloring that was drawn, and whether it is uniform among the optima. */
    int @Nullable [] drawn;

    boolean isUniform;

    /** No valid coloring costs less. */
    long low;

    private final Instance instance;
    private final Wishes wishes;
    private final Draws draws;
    private long left;
    private @Nullable Task<Table> table;

    /** The most that the table's colorings cost, and its work so far. */
    private long most = -1;

    private long tried;

    /** It may spend so much work in all. */
    ExactOptimum(Instance instance, Wishes wishes, long work, Draws draws) {
        this.instance = instance;
        this.wishes = wishes;
        this.draws = draws;
        left = instance.size() <= Long.SIZE && DealingTable.takes(instance) ? work : 0;
    }

    /** Whether it has more to try, where the best valid coloring costs so much and none costs less than the bound. */
    boolean isGoing(long known, long bound) {
        return left > 0 && !isUniform && (table != null || most != Math.max(known - 1, bound));
    }

    /** Returns the work that it spent. */
    long advance(long known, long bound, long work, RunContext context) {
        if (table == null || most != Math.max(known - 1, bound)) {
            most = Math.max(known - 1, bound);
            tried = 0;
            table = Task.later(() -> WholeTables.of(within(most), Table.Aim.SAMPLE));
        }
        Report<Table> report;
        try {
            report = table.advance(work, context);
        } catch (HeapTooSmallException tooLarge) {
            report = Report.unfit(left, "");
        }
        long spent = Math.max(1, report.work());
        tried += spent;
        left -= spent;
        if (report.state() == Report.State.IMPOSSIBLE) {
            low = most + 1;
        } else if (report.result() != null) {
            drawn = draw(report.result());
            isUniform = most == bound;
        }
        boolean isHopeless = tried > LEAST_TRY && report.forecast() > (double) MARGIN * left;
        table = report.state() != Report.State.GOING || isHopeless || left <= 0 ? null : table;
        return spent;
    }

    private Instance within(long cost) {
        List<Constraint> all = new ArrayList<>(instance.constraints());
        if (wishes.vertices().length > 0) {
            all.add(new Cost("", wishes, cost));
        }
        return new Instance(instance.graph(), instance.lists(), all, instance.cliques());
    }

    private int[] draw(Table whole) {
        int[] colors = new int[instance.size()];
        whole.newDeals().deal(draws, (v, color) -> {
            colors[v] = color;
            return true;
        });
        return colors;
    }
}
