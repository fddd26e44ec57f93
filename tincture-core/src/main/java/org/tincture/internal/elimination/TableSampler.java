package org.tincture.internal.elimination;

import org.tincture.internal.graph.Instance;
import org.tincture.internal.graph.Palette;
import org.tincture.internal.random.Draws;

/**
 * Draws from the tables of one component, in the reverse of their order. At each step the separator is colored and its
 * entry known; one of that entry's terms is drawn by weight, and gives the vertex's color and the children's entries.
 */
final class TableSampler implements ComponentSampler {
    private static final int BYTES_PER_STEP = 80;

    private final ColorKinds kinds;
    private final Plan plan;
    private final Ceilings ceilings;
    private final int[][] terms; // by step, as TermRecorder groups them
    private final long[][] bounds; // by step and entry
    private final boolean hasColoring;

    TableSampler(Instance component, Ceilings ceilings, Meter meter) {
        this.ceilings = ceilings;
        kinds = new ColorKinds(component);
        plan = Planner.choose(component, kinds, 0, meter);
        terms = new int[plan.steps()][];
        bounds = new long[plan.steps()][];
        hasColoring = fill(new Join(component, kinds, plan, meter), meter);
    }

    @Override
    public boolean hasColoring() {
        return hasColoring;
    }

    @Override
    public void draw(Draws draws, int[] places, int[] colors) {
        boolean kept;
        do {
            kept = attempt(draws, places, colors);
        } while (!kept);
    }

    /** Gives every coloring the same probability, and returns false with what little is left; see {@link Ceilings}. */
    boolean attempt(Draws draws, int[] places, int[] colors) {
        int[] entryOf = new int[plan.steps()];
        int[] taken = new int[plan.width()];
        for (int step = plan.steps() - 1; step >= 0; step--) {
            int term = drawTerm(step, entryOf[step], draws);
            if (term == Plan.NONE || !descend(step, term, entryOf, draws)) {
                return false;
            }
            int choice = terms[step][term];
            colors[places[plan.vertex(step)]] = Choice.isFresh(choice)
                    ? drawFresh(step, choice, places, colors, taken, draws)
                    : colors[places[plan.separator(step, choice)]];
        }
        return true;
    }

    /** Returns false at the first empty table. */
    private boolean fill(Join join, Meter meter) {
        TermRecorder recorder = new TermRecorder(meter);
        long[] weights = new long[plan.width() + kinds.count()];
        for (int step = 0; step < plan.steps(); step++) {
            int children = plan.childCount(step);
            recorder.start(children);
            int entries = join.eliminate(step, recorder);
            if (entries == 0) {
                return false;
            }
            meter.hold(BYTES_PER_STEP + (long) Long.BYTES * entries + (long) Integer.BYTES * plan.separatorSize(step));
            terms[step] = recorder.grouped(entries);
            bounds[step] = new long[entries];
            for (int entry = 0; entry < entries; entry++) {
                int count = 0;
                for (int term = terms[step][entry]; term < terms[step][entry + 1]; term += 1 + children) {
                    weights[count++] = weight(step, term);
                }
                bounds[step][entry] = ceilings.sum(weights, count);
            }
        }
        return true;
    }

    private long weight(int step, int term) {
        int[] row = terms[step];
        long weight = Ceilings.of(Choice.ways(row[term], kinds), 0);
        int at = term;
        for (int child = plan.firstChild(step); child != Plan.NONE; child = plan.nextSibling(child)) {
            weight = ceilings.times(weight, bounds[child][row[++at]]);
        }
        return weight;
    }

    /** Returns each term with probability its weight over the entry's bound, and otherwise {@link Plan#NONE}. */
    private int drawTerm(int step, int entry, Draws draws) {
        long exponent = Ceilings.exponent(bounds[step][entry]);
        int slot = draws.below(Ceilings.mantissa(bounds[step][entry]));
        int row = 1 + plan.childCount(step);
        for (int term = terms[step][entry]; ; term += row) {
            long weight = weight(step, term);
            slot -= Ceilings.share(weight, exponent);
            if (slot < 0) {
                return Ceilings.keepsShare(weight, exponent, draws) ? term : Plan.NONE;
            }
        }
    }

    /** Hands the children their entries, and makes up for each rounding in the term's weight. */
    private boolean descend(int step, int term, int[] entryOf, Draws draws) {
        int[] row = terms[step];
        long weight = Ceilings.of(Choice.ways(row[term], kinds), 0);
        int at = term;
        for (int child = plan.firstChild(step); child != Plan.NONE; child = plan.nextSibling(child)) {
            entryOf[child] = row[++at];
            long factor = bounds[child][entryOf[child]];
            if (!ceilings.keepsProduct(weight, factor, draws)) {
                return false;
            }
            weight = ceilings.times(weight, factor);
        }
        return true;
    }

    private int drawFresh(int step, int choice, int[] places, int[] colors, int[] taken, Draws draws) {
        Palette kind = kinds.colors(Choice.kind(choice));
        int count = 0;
        for (int i = 0; count < Choice.taken(choice); i++) {
            int color = colors[places[plan.separator(step, i)]];
            if (kind.allows(color) && !OpenColors.isAmong(color, taken, count)) {
                taken[count++] = color;
            }
        }
        return OpenColors.draw(kind, taken, count, draws);
    }
}
