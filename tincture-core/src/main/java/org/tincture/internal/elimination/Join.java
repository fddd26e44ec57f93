package org.tincture.internal.elimination;

import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.Instance;

/**
 * Works out which entries each step's table has, and what each is the sum of.
 *
 * <p>An entry stands for the number of ways to color all that was eliminated under the step, given one coloring of the
 * separator with that partition. It has a term for each proper partition of the bag that extends it: the ways of the
 * eliminated vertex's {@link Choice}, times one entry of each child.
 */
final class Join {
    private static final int[] SEPARATOR = IntStream.range(0, Bag.CAPACITY).toArray();

    /** Takes the terms of one step. Entries are numbered in the order in which they first come. */
    @FunctionalInterface
    interface Terms {
        /** The array is reused, and starts with an entry of each child, in the plan's order. */
        void add(int entry, int choice, int[] childEntries);
    }

    private final Plan plan;
    private final ColorKinds kinds;
    private final Meter meter;
    private final Bag bag;
    private final Schedule schedule;
    private final Partition partition;
    private final @Nullable Table[] tables; // by step, until the parent has used it
    private final long[] labels = new long[Bag.CAPACITY];
    private final long[] key = new long[Bag.CAPACITY];
    private int[] childEntries = new int[2];
    private boolean plain;

    Join(Instance component, ColorKinds kinds, Plan plan, Meter meter) {
        this.plan = plan;
        this.kinds = kinds;
        this.meter = meter;
        bag = new Bag(component.graph());
        schedule = new Schedule(plan);
        partition = new Partition(kinds.any() + 1, component.colors());
        tables = new Table[plan.steps()];
    }

    static int workPerTerm(int bagSize) {
        return 1 + bagSize / 16;
    }

    /** Runs the next step, and returns its number of entries. With none, the component has no coloring. */
    int eliminate(int step, Terms terms) {
        bag.clear();
        for (int i = 0; i < plan.separatorSize(step); i++) {
            bag.add(plan.separator(step, i));
        }
        Table table = new Table(bag.size(), partition.labelBits(bag.size()));
        tables[step] = table;
        bag.add(plan.vertex(step));
        schedule.prepare(step, bag);
        plain = plan.isPlain(step);
        if (childEntries.length < schedule.childCount()) {
            childEntries = new int[schedule.childCount()];
        }
        if (schedule.widestChild() == Plan.NONE) {
            partition.clear();
            extend(0, table, terms);
        } else {
            extendEachEntryOf(schedule.widestChild(), table, terms);
        }
        for (int child = 0; child < schedule.childCount(); child++) {
            meter.release((long) tableOf(child).size() * tableOf(child).bytesPerEntry());
            tables[schedule.stepOf(child)] = null;
        }
        meter.finishVertices(1);
        return table.size();
    }

    private void extendEachEntryOf(int child, Table table, Terms terms) {
        Table source = tableOf(child);
        for (int entry = 0; entry < source.size(); entry++) {
            meter.spend(1);
            source.unpack(entry, labels);
            partition.read(labels, schedule.scopes(), schedule.scopeStart(child), schedule.scopeStart(child + 1));
            childEntries[child] = entry;
            extend(0, table, terms);
        }
    }

    /** Recurs once for each position of the bag, and no deeper. */
    private void extend(int depth, Table table, Terms terms) {
        for (int child = schedule.firstLookup(depth); child != Plan.NONE; child = schedule.nextLookup(child)) {
            if (!lookUp(child)) {
                return;
            }
        }
        if (schedule.isComplete(depth)) {
            addTerm(table, terms);
            return;
        }
        int position = schedule.positionAfter(depth);
        int vertex = bag.vertex(position);
        int[] candidates = kinds.candidates(vertex, plain);
        meter.spend(depth == 0 ? candidates.length / 8 : 1 + candidates.length / 8);
        for (int old = 0; old < partition.classes(); old++) {
            if ((partition.members(old) & bag.neighbors(position)) == 0
                    && kinds.allows(vertex, partition.kindOf(old))) {
                partition.put(position, old);
                extend(depth + 1, table, terms);
                partition.remove(position);
            }
        }
        for (int kind : candidates) {
            if (partition.classesOfKind(kind) < kinds.colors(kind).size() && kinds.allows(vertex, kind)) {
                partition.put(position, partition.openClass(kind));
                extend(depth + 1, table, terms);
                partition.closeClass();
            }
        }
    }

    private boolean lookUp(int child) {
        meter.spend(1);
        partition.write(labels, schedule.scopes(), schedule.scopeStart(child), schedule.scopeStart(child + 1));
        int childStep = schedule.stepOf(child);
        if (!plain && plan.isPlain(childStep)) {
            partition.replaceKinds(labels, plan.separatorSize(childStep), kinds.any());
        }
        Table source = tableOf(child);
        source.pack(labels, key);
        childEntries[child] = source.find(key);
        return childEntries[child] != Table.ABSENT;
    }

    private void addTerm(Table table, Terms terms) {
        meter.spend(workPerTerm(bag.size()));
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

    private Table tableOf(int child) {
        return Objects.requireNonNull(tables[schedule.stepOf(child)]);
    }
}
