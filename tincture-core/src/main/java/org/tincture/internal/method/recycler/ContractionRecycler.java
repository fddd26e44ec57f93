package org.tincture.internal.method.recycler;

import java.util.function.Function;
import org.tincture.internal.model.ColorArray;
import org.tincture.internal.model.OrderedInstance;
import org.tincture.internal.util.Draws;

/**
 * Grows a uniform coloring vertex by vertex, and after a clash keeps all that the clash did not reveal. Given all that
 * its index has been, the coloring is uniform on the index's set; so stopping by the work counter adds no bias.
 *
 * <p>One thread's worker, reusable from pass to pass. Vertices have the numbers of the ordered instance, in which
 * every palette must have a color.
 */
public final class ContractionRecycler {
    /** What a step adds to {@link #work()}, beyond the row entries that it reads. */
    public static final int WORK_PER_STEP = 4;

    /** Bounds the time between two looks at the work limit. */
    private static final int CLASHES_PER_RUN = 1 << 12;

    final Index index;

    private final OrderedInstance ordered;
    private final PlacedVertices placement;
    private final Deletion deletion;
    private final Clash clash;
    private final Insertion insertion;
    private Draws draws = bound -> {
        throw new IllegalStateException("no pass has been started");
    };
    private long deletions;

    public ContractionRecycler(OrderedInstance ordered) {
        this(ordered, Deletion::new);
    }

    ContractionRecycler(OrderedInstance ordered, Function<Index, Deletion> deletionOn) {
        this.ordered = ordered;
        index = new Index(ordered.instance());
        placement = index.placement;
        deletion = deletionOn.apply(index);
        clash = new Clash(index, deletion);
        insertion = new Insertion(ordered, index, clash);
    }

    /** Begins a pass with nothing placed. The colors of the last pass are left to whoever holds them. */
    public void start(Draws source) {
        draws = source;
        index.virtual.clear();
        placement.restart(
                new ColorArray(ordered.instance().size(), ordered.instance().colors()));
        deletions = 0;
        insertion.attempts = 0;
        clash.deletions = 0;
    }

    /**
     * Steps until exactly the first {@code count} vertices are placed and no virtual edge is left, and returns true;
     * or until {@link #work()} passes the limit, and returns false. Either way it can be called again.
     */
    public boolean extendTo(int count, long workLimit) {
        while (!holdsExactly(count)) {
            if (work() > workLimit) {
                return false;
            }
            step(count, CLASHES_PER_RUN);
        }
        return true;
    }

    boolean holdsExactly(int count) {
        return index.virtual.isEmpty() && placement.earliestUnplaced() >= count;
    }

    /** Deletes or inserts once, or inserts a run of vertices up to {@code count}. */
    void step(int count, int mostClashes) {
        if (!index.virtual.isEmpty()) {
            deletions++;
            deletion.delete(draws);
        } else if (insertion.canRun()) {
            insertion.insertRun(count, mostClashes, draws);
        } else {
            insertion.insert(draws);
        }
    }

    /**
     * Gives up on the components in hand, which end before this vertex, and goes on from it. The caller colors them.
     */
    public void skipTo(int vertex) {
        index.virtual.clear();
        placement.holes.clear();
        placement.frontier = vertex;
    }

    /** The color of each vertex, or 0 where it is unplaced. */
    public ColorArray colors() {
        return placement.colors;
    }

    /** The most vertices that have been placed at once. */
    public int reached() {
        return placement.frontier;
    }

    public long steps() {
        return insertion.attempts + repairs();
    }

    /** The steps that went to deleting virtual edges. */
    public long repairs() {
        return deletions + clash.deletions;
    }

    /** A measure of the time spent that depends on the history of the index alone. */
    public long work() {
        return placement.work + WORK_PER_STEP * steps();
    }
}
