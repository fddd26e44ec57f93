package org.tincture.internal.method.elimination;

/**
 * A partition of some positions of a bag into classes of equal color, each with a kind. It stands for every coloring
 * that gives the classes distinct colors of their kinds.
 *
 * <p>Tables hold partitions as labels: the kind of a vertex's class, and the rank of that class by first appearance.
 */
final class Partition {
    // By class: its kind, and its set of positions. The join reads these, and only this class writes to them.
    final int[] kindOf = new int[Bag.CAPACITY];
    final long[] members = new long[Bag.CAPACITY];
    final int[] classesOfKind;
    int classes;

    private final int kindBits;
    private final int colors;
    private final int[] classAt = new int[Bag.CAPACITY];

    private final int[] rankOf = new int[Bag.CAPACITY];

    Partition(int kinds, int colors) {
        this.colors = colors;
        kindBits = bitsBelow(kinds);
        classesOfKind = new int[kinds];
    }

    /** The bits of a label, in a table over this many vertices. */
    int labelBits(int width) {
        return kindBits + bitsBelow(Math.max(2, Math.min(width, colors)));
    }

    /** Makes an empty class, and returns it. */
    int openClass(int kind) {
        kindOf[classes] = kind;
        members[classes] = 0;
        classesOfKind[kind]++;
        return classes++;
    }

    /** Drops the newest class. */
    void closeClass() {
        classesOfKind[kindOf[--classes]]--;
    }

    void put(int position, int someClass) {
        classAt[position] = someClass;
        members[someClass] |= 1L << position;
    }

    void remove(int position) {
        members[classAt[position]] &= ~(1L << position);
    }

    void clear() {
        while (classes > 0) {
            closeClass();
        }
    }

    /** Becomes the partition that these labels give to the positions {@code scope[from]} to {@code scope[to - 1]}. */
    void read(long[] labels, int[] scope, int from, int to) {
        clear();
        for (int i = from; i < to; i++) {
            int rank = (int) (labels[i - from] >>> kindBits);
            if (rank == classes) {
                openClass((int) labels[i - from] & ((1 << kindBits) - 1));
            }
            put(scope[i], rank);
        }
    }

    /** Writes the labels of the partition that this one induces on some of its positions. */
    void write(long[] labels, int[] scope, int from, int to) {
        long seen = 0;
        for (int i = from; i < to; i++) {
            int someClass = classAt[scope[i]];
            if ((seen & (1L << someClass)) == 0) {
                rankOf[someClass] = Long.bitCount(seen);
                seen |= 1L << someClass;
            }
            labels[i - from] = (long) rankOf[someClass] << kindBits | kindOf[someClass];
        }
    }

    /** Gives the first {@code count} labels one and the same kind. */
    void replaceKinds(long[] labels, int count, int kind) {
        for (int i = 0; i < count; i++) {
            labels[i] = (labels[i] >>> kindBits << kindBits) | kind;
        }
    }

    /** The {@link Choice} that gives a position its class, once all the others have theirs. */
    int choiceAt(int position) {
        long others = members[classAt[position]] & ~(1L << position);
        int kind = kindOf[classAt[position]];
        return others != 0 ? Long.numberOfTrailingZeros(others) : Choice.fresh(kind, classesOfKind[kind] - 1);
    }

    private static int bitsBelow(int bound) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(bound - 1);
    }
}
