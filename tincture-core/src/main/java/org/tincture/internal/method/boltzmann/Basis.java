package org.tincture.internal.method.boltzmann;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.util.IntList;

/**
 * Linearly independent hands that span all, so that any totals tell how many of each of these are needed. The inverse is
 * kept in whole numbers, by fraction-free elimination. Immutable once made.
 */
final class Basis {
    /** Below this no product overflows. With larger entries hardly any totals would give whole numbers. */
    private static final long LARGEST_ENTRY = 1 << 20;

    /** This matrix takes the hand at each place to the divisor times the unit vector of its pivot row. */
    private final long[][] inverse;

    private final IntList hands = new IntList();
    private final IntList pivots = new IntList();
    private final BitSet isChosen = new BitSet();
    private final BitSet isPivot = new BitSet();
    private long divisor = 1;

    private Basis(int rows) {
        inverse = new long[rows][rows];
        for (int row = 0; row < rows; row++) {
            inverse[row][row] = 1;
        }
    }

    /** Takes each hand, in this order, that those before it do not span. Returns null if the numbers grow too large. */
    static @Nullable Basis of(int[][] hands, int[] order, int rows) {
        Basis basis = new Basis(rows);
        for (int hand : order) {
            int pivot = basis.rowOutsideSpan(hands[hand]);
            if (pivot >= 0 && !basis.add(hand, hands[hand], pivot)) {
                return null;
            }
        }
        return basis;
    }

    int size() {
        return hands.size();
    }

    int hand(int place) {
        return hands.get(place);
    }

    boolean has(int hand) {
        return isChosen.get(hand);
    }

    boolean spans(int[] totals) {
        return rowOutsideSpan(totals) < 0;
    }

    /**
     * Puts down how many of the hand at each place make up totals that it spans. Returns false if one of those numbers is
     * negative or not whole.
     */
    boolean solve(int[] totals, int[] counts) {
        for (int place = 0; place < counts.length; place++) {
            long scaled = image(pivots.get(place), totals);
            if (scaled % divisor != 0 || scaled / divisor < 0) {
                return false;
            }
            counts[place] = (int) (scaled / divisor);
        }
        return true;
    }

    private int rowOutsideSpan(int[] vector) {
        for (int row = isPivot.nextClearBit(0); row < inverse.length; row = isPivot.nextClearBit(row + 1)) {
            if (image(row, vector) != 0) {
                return row;
            }
        }
        return -1;
    }

    private boolean add(int hand, int[] vector, int pivot) {
        long next = image(pivot, vector);
        for (int row = 0; row < inverse.length; row++) {
            long own = image(row, vector);
            for (int column = 0; row != pivot && column < inverse.length; column++) {
                inverse[row][column] = (next * inverse[row][column] - own * inverse[pivot][column]) / divisor;
            }
        }
        divisor = next;
        hands.add(hand);
        pivots.add(pivot);
        isChosen.set(hand);
        isPivot.set(pivot);
        return Arrays.stream(inverse).flatMapToLong(Arrays::stream).allMatch(entry -> Math.abs(entry) < LARGEST_ENTRY);
    }

    private long image(int row, int[] vector) {
        long sum = 0;
        for (int column = 0; column < vector.length; column++) {
            sum += inverse[row][column] * vector[column];
        }
        return sum;
    }
}
