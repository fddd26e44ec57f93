package org.tincture.internal.method.thinning;

import static org.tincture.internal.method.Task.MILLISECOND;

import java.util.Arrays;
import org.tincture.internal.math.Maths;
import org.tincture.internal.method.elimination.TableSampler;
import org.tincture.internal.method.elimination.TableWalk;
import org.tincture.internal.method.trial.SuccessRate;
import org.tincture.internal.util.Draws;

/** Draws whole colorings of a thinned graph, and counts the conflicts on its dropped edges. */
final class ConflictPilot {
    private static final int MOST_DRAWS = 1000;
    private static final int LEAST_DRAWS = 40;
    private static final long MOST_WORK = 5 * MILLISECOND;

    /** From so many successes their rate is the better guide. */
    private static final int ENOUGH_SUCCESSES = 8;

    private final long walkWork;
    private final int[][] dropped;
    private final int[][] conflicts;
    private int drawn;
    private int successes;
    private double sum;
    private double squares;
    private long verticesBeforeConflict;

    ConflictPilot(TableSampler tables, ThinnedGraph cut, Draws draws) {
        int[] order = cut.order();
        dropped = cut.dropped();
        walkWork = cut.walkWork();
        conflicts = Arrays.stream(dropped).map(ends -> new int[ends.length]).toArray(int[][]::new);
        TableWalk walk = tables.newWalk();
        int[] colors = new int[order.length];
        while (drawn < LEAST_DRAWS || (drawn < MOST_DRAWS && work() < MOST_WORK && successes < LEAST_DRAWS)) {
            walk.draw(draws, colors);
            tally(order, colors);
        }
    }

    long work() {
        return drawn * walkWork;
    }

    void teach(EdgeCosts costs) {
        for (int v = 0; v < dropped.length; v++) {
            for (int i = 0; i < dropped[v].length; i++) {
                costs.learn(v, dropped[v][i], conflicts[v][i], drawn);
            }
        }
    }

    /** Where successes are too rare to meet, their chance is that of a binomial law with the conflicts' two moments. */
    SuccessRate odds() {
        double mean = sum / drawn;
        double excess = (squares / drawn - mean * mean) / mean - 1;
        double lnTrials = successes >= ENOUGH_SUCCESSES
                ? Maths.log((double) drawn / successes)
                : mean * (Math.abs(excess) < 1e-6 ? 1 : Maths.log1p(Math.max(-0.99, excess)) / excess);
        double share = (double) verticesBeforeConflict / drawn / dropped.length;
        return new SuccessRate(lnTrials, share * walkWork, walkWork, successes > 0);
    }

    private void tally(int[] order, int[] colors) {
        int found = 0;
        for (int step = order.length - 1; step >= 0; step--) {
            int v = order[step];
            verticesBeforeConflict += found == 0 ? 1 : 0;
            for (int i = 0; i < dropped[v].length; i++) {
                int alike = colors[dropped[v][i]] == colors[v] ? 1 : 0;
                conflicts[v][i] += alike;
                found += alike;
            }
        }
        drawn++;
        successes += found == 0 ? 1 : 0;
        sum += found;
        squares += (double) found * found;
    }
}
