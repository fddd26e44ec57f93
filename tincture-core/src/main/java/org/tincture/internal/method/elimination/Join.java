package org.tincture.internal.method.elimination;

import static org.tincture.internal.method.elimination.EliminationTree.NONE;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.Meter;
import org.tincture.internal.run.OverBudgetException;
import org.tincture.internal.util.Orders;
import org.tincture.internal.util.PackedRows;

/**
 * Works out which entries each step's table has, and what each is the sum of.
 *
 * <p>An entry stands for the number of ways to color all that was eliminated under the step, given one coloring of the
 * separator with that partition. It has a term for each proper partition of the bag that extends it: the ways of the
 * eliminated vertex's {@link Choice}, times one entry of each child.
 */
final class Join {
    private static final int TERMS_PER_STEP = 6;
    private static final int[] SEPARATOR = Orders.identity(Bag.CAPACITY);

    /** Takes the terms of one step. Entries are numbered in the order in which they first come. */
    @FunctionalInterface
    interface Terms {
        /** The array is reused, and starts with an entry of each child, in the plan's order. */
        void add(int entry, int choice, int[] childEntries);
    }

    private final EliminationTree plan;
    private final ColorKinds kinds;
    private final Meter meter;
    private final Bag bag;
    private final JoinOrder order;
    private final Partition partition;
    private final @Nullable PackedRows[] tables; // by step, until the parent has used it
    private final long[] labels = new long[Bag.CAPACITY];
    private final long[] key = new long[Bag.CAPACITY];

    /** By depth: the next class to try, counting the old classes and then one new class of each candidate kind. */
    private final int[] nextOption = new int[Bag.CAPACITY];

    private final int[] oldClasses = new int[Bag.CAPACITY];
    private final Terms terms;
    private PackedRows table = new PackedRows(0, 1);
    private int currentStep = NONE;
    private int seeds; // the entries of the widest child, from each of which a search starts
    private int seed;
    private int depth;
    private int[] childEntries = new int[2];
    private boolean plain;

    Join(Instance component, ColorKinds kinds, EliminationTree plan, Terms terms, Meter meter) {
        if (kinds.any() >= Choice.MOST_KINDS) {
            throw new OverBudgetException("the lists tell too many colors apart");
        }
        this.terms = terms;
        this.plan = plan;
        this.kinds = kinds;
        this.meter = meter;
        bag = new Bag(component.graph());
        order = new JoinOrder(plan);
        partition = new Partition(kinds.any() + 1, component.colors());
        tables = new PackedRows[plan.steps()];
    }

    static int workPerTerm(int bagSize) {
        return 1 + bagSize / 16;
    }

    /** Works on the next step until it is done, and returns true, or until the meter has spent this much in all. */
    boolean proceed(int step, long until) {
        if (step != currentStep) {
            begin(step);
        }
        while (depth >= 0 || seed < seeds) {
            if (meter.spent() >= until) {
                return false;
            }
            if (depth < 0) {
                loadSeed();
                descend();
            } else if (placeNext()) {
                descend();
            } else {
                depth--;
            }
        }
        for (int child = 0; child < order.childCount; child++) {
            meter.release((long) tableOf(child).size() * tableOf(child).bytesPerEntry());
            tables[order.children[child]] = null;
        }
        return true;
    }

    /** The size of the latest table. With no entry, the component has no coloring. */
    int entries() {
        return table.size();
    }

    private void begin(int step) {
        meter.spendTerms(TERMS_PER_STEP);
        currentStep = step;
        plan.fill(bag, step);
        table = new PackedRows(plan.separatorSize(step), partition.labelBits(plan.separatorSize(step)));
        tables[step] = table;
        order.prepare(step, bag);
        plain = plan.isPlain(step);
        if (childEntries.length < order.childCount) {
            childEntries = new int[order.childCount];
        }
        seeds = order.widest == NONE ? 1 : tableOf(order.widest).size();
        seed = 0;
        depth = -1;
    }

    private void loadSeed() {
        int child = order.widest;
        if (child == NONE) {
            partition.clear();
        } else {
            meter.spendTerms(1);
            tableOf(child).unpack(seed, labels);
            partition.read(labels, order.scopes, order.scopeStart[child], order.scopeStart[child + 1]);
            childEntries[child] = seed;
        }
        seed++;
    }

    /** Goes one position deeper, unless a child rules the partition out or it is complete. */
    private void descend() {
        int next = depth + 1;
        for (int child = order.firstLookup[next]; child != NONE; child = order.nextLookup[child]) {
            if (!lookUp(child)) {
                return;
            }
        }
        if (next == order.depths) {
            addTerm();
            return;
        }
        int candidates = kinds.candidates(bag.vertex(order.positionAfter[next]), plain).length;
        meter.spendTerms(Math.min(next, 1) + candidates / 8);
        nextOption[next] = 0;
        oldClasses[next] = partition.classes;
        depth = next;
    }

    /** Moves the position at this depth to its next class, and returns false if it has had them all. */
    private boolean placeNext() {
        int position = order.positionAfter[depth];
        int vertex = bag.vertex(position);
        int option = nextOption[depth];
        int old = oldClasses[depth];
        if (option > old) {
            partition.closeClass();
        } else if (option > 0) {
            partition.remove(position);
        }
        for (; option < old; option++) {
            if ((partition.members[option] & bag.neighbors(position)) == 0
                    && kinds.allows(vertex, partition.kindOf[option])) {
                partition.put(position, option);
                nextOption[depth] = option + 1;
                return true;
            }
        }
        for (int[] candidates = kinds.candidates(vertex, plain); option - old < candidates.length; option++) {
            int kind = candidates[option - old];
            if (partition.classesOfKind[kind] < kinds.colors(kind).size() && kinds.allows(vertex, kind)) {
                partition.put(position, partition.openClass(kind));
                nextOption[depth] = option + 1;
                return true;
            }
        }
        return false;
    }

    private boolean lookUp(int child) {
        meter.spendTerms(1);
        partition.write(labels, order.scopes, order.scopeStart[child], order.scopeStart[child + 1]);
        int childStep = order.children[child];
        if (!plain && plan.isPlain(childStep)) {
            partition.replaceKinds(labels, plan.separatorSize(childStep), kinds.any());
        }
        PackedRows source = tableOf(child);
        source.pack(labels, key);
        childEntries[child] = source.find(key);
        return childEntries[child] != PackedRows.ABSENT;
    }

    private void addTerm() {
        meter.spendTerms(workPerTerm(bag.size()));
        int eliminated = bag.size() - 1;
        partition.write(labels, SEPARATOR, 0, eliminated);
        table.pack(labels, key);
        int known = table.size();
        int entry = table.add(key);
        if (entry == known) {
            meter.hold(table.bytesPerEntry());
        }
        terms.add(entry, partition.choiceAt(eliminated), childEntries);
    }

    private PackedRows tableOf(int child) {
        return Objects.requireNonNull(tables[order.children[child]]);
    }

    /**
     * The order in which a join fills one bag. The entries of the widest child that is as plain as the step, if there
     * is one, fill its positions at depth 0. Each further depth fills one more position, and each other child is looked
     * up at the first depth that covers it.
     */
    private static final class JoinOrder {
        private static final int UNFILLED = -1;

        private final EliminationTree plan;
        private final int[] depthOf = new int[Bag.CAPACITY];
        private final int[] positionAfter = new int[Bag.CAPACITY];
        /** A child to look up at each depth, or none; {@link #nextLookup} leads to the others. */
        private final int[] firstLookup = new int[Bag.CAPACITY + 1];

        private int[] children = new int[2]; // as steps; elsewhere a child is an index into this
        private int[] nextLookup = new int[2];
        private int[] scopeStart = new int[3];
        private int[] scopes = new int[2 * Bag.CAPACITY]; // the positions that the children span, one after another
        private int childCount;
        private int widest; // the child to start from, or none
        private int depths;

        JoinOrder(EliminationTree plan) {
            this.plan = plan;
        }

        void prepare(int step, Bag bag) {
            listChildren(step, bag);
            Arrays.fill(depthOf, 0, bag.size(), UNFILLED);
            Arrays.fill(firstLookup, 0, bag.size() + 1, NONE);
            depths = 0;
            for (int i = 0; widest != NONE && i < plan.separatorSize(children[widest]); i++) {
                depthOf[scopes[scopeStart[widest] + i]] = 0;
            }
            for (int child = 0; child < childCount; child++) {
                int covered = 0;
                for (int i = scopeStart[child]; i < scopeStart[child + 1]; i++) {
                    covered = Math.max(covered, fill(scopes[i]));
                }
                if (child != widest) {
                    nextLookup[child] = firstLookup[covered];
                    firstLookup[covered] = child;
                }
            }
            for (int position = bag.size() - 1; position >= 0; position--) {
                fill(position);
            }
        }

        private int fill(int position) {
            if (depthOf[position] == UNFILLED) {
                positionAfter[depths++] = position;
                depthOf[position] = depths;
            }
            return depthOf[position];
        }

        private void listChildren(int step, Bag bag) {
            childCount = 0;
            widest = NONE;
            int used = 0;
            for (int child = plan.firstChild(step); child != NONE; child = plan.nextSibling(child)) {
                if (childCount == children.length) {
                    children = Arrays.copyOf(children, 2 * childCount);
                    nextLookup = new int[2 * childCount];
                    scopeStart = Arrays.copyOf(scopeStart, 2 * childCount + 1);
                }
                if (used + Bag.CAPACITY > scopes.length) {
                    scopes = Arrays.copyOf(scopes, 2 * scopes.length);
                }
                for (int i = 0; i < plan.separatorSize(child); i++) {
                    scopes[used++] = bag.positionOf(plan.separator(child, i));
                }
                children[childCount] = child;
                boolean isWider = widest == NONE || plan.separatorSize(child) > plan.separatorSize(children[widest]);
                widest = isWider && plan.isPlain(child) == plan.isPlain(step) ? childCount : widest;
                scopeStart[++childCount] = used;
            }
        }
    }
}
