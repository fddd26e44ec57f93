package org.tincture.internal.method.dealing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.util.BigDraws;
import org.tincture.internal.util.Draws;
import org.tincture.internal.util.IntList;
import org.tincture.internal.util.PackedRows;

/** Draws uniform assignments from a finished table: a hand for each color by its weight, and then the hand's members. */
class Dealer {
    /** What may go to remembering the hands of states. It saves time, and changes no draw. */
    private static final long MOST_REMEMBERED_BYTES = 200L << 20;

    private static final int BYTES_PER_HAND = 130;

    private final DealingTable table;
    private final Kinds kinds;

    /** Threads share it without a lock: an entry is immutable, and one that is not seen is made again. */
    private final List<@Nullable Choices[]> remembered;

    private final AtomicLong bytesLeft = new AtomicLong(MOST_REMEMBERED_BYTES);

    /**
     * A hand, and the state that it leads to.
     *
     * @param takes pairs of a kind and how many of it
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Hand(int colorClass, int choices, int[] takes, int child) {}

    /** The hands of a state that can be finished, with the running sums of their weights. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Choices(int[] groups, List<Hand> hands, BigInteger[] sums) {}

    Dealer(DealingTable table) {
        this.table = table;
        kinds = table.kinds;
        remembered = table.states.stream()
                .map(level -> new @Nullable Choices[level.size()])
                .toList();
    }

    /** Which of so many alike colors holds the first vertex left. Drawn for each hand, this shuffles them. */
    int chooseAlike(int choices, Draws draws) {
        return draws.below(choices);
    }

    /** What one hand is charged, apart from its members. */
    private long workPerHand() {
        long states = table.states.stream().mapToLong(PackedRows::size).sum();
        boolean fits = table.handCount * BYTES_PER_HAND < MOST_REMEMBERED_BYTES;
        long bits = table.ways[0][0].bitLength();
        return 150 + bits + bits * bits / 4000 + (fits ? 0 : table.passWork / states);
    }

    Table.Deals newDeals() {
        return new Deals();
    }

    private final class Deals implements Table.Deals {
        private final Hands hands = new Hands(kinds, table.order);
        private final long[] key = new long[hands.state.length];
        private final int[][] pools =
                Arrays.stream(kinds.members).map(int[]::clone).toArray(int[][]::new);
        private final int[] left = new int[pools.length];
        private final int[] unfilled = new int[kinds.colors];
        private final long workPerHand = workPerHand();
        private long work;

        @Override
        public boolean deal(Draws draws, Table.Receiver receiver) {
            for (int kind = 0; kind < pools.length; kind++) {
                left[kind] = pools[kind].length;
                System.arraycopy(kinds.members[kind], 0, pools[kind], 0, left[kind]);
            }
            Arrays.setAll(unfilled, place -> place + 1);
            for (int level = 0, entry = 0; level < kinds.colors; level++) {
                Choices choices = choicesOf(level, entry);
                BigInteger[] sums = choices.sums();
                int found =
                        sums.length == 1 ? -1 : Arrays.binarySearch(sums, BigDraws.below(sums[sums.length - 1], draws));
                Hand hand = choices.hands().get(found < 0 ? ~found : found + 1);
                work += workPerHand;
                if (hand.takes().length > 0
                        && !dealMembers(hand, takeColor(hand, choices.groups(), level, draws), draws, receiver)) {
                    return false;
                }
                if (hand.takes().length == 0 && level < table.order.fixed().length) {
                    takeColor(hand, choices.groups(), level, draws);
                }
                entry = hand.child();
            }
            for (int v : kinds.loose) {
                if (!receiver.add(v, 1 + draws.below(kinds.colors))) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public long work() {
            return work;
        }

        /** Takes one of the colors that the hand may go to out of those unfilled, which stand from this level on. */
        private int takeColor(Hand hand, int[] groups, int level, Draws draws) {
            int skip = hand.choices() == 0 ? 0 : chooseAlike(hand.choices(), draws);
            int place = level;
            if (hand.choices() == kinds.colors - level) {
                place += skip;
            } else {
                while (groups[kinds.classOf[unfilled[place] - 1]] != groups[hand.colorClass()] || skip-- > 0) {
                    place++;
                }
            }
            int color = unfilled[place];
            unfilled[place] = unfilled[level];
            return color;
        }

        private boolean dealMembers(Hand hand, int color, Draws draws, Table.Receiver receiver) {
            for (int i = 0; i < hand.takes().length; i += 2) {
                int kind = hand.takes()[i];
                int[] pool = pools[kind];
                boolean isDrawn = table.order.tellsVerticesApart() && hand.takes()[i + 1] < left[kind];
                for (int taken = 0; taken < hand.takes()[i + 1]; taken++) {
                    boolean isFirstLeft = i == 0 && taken == 0 && hand.choices() > 0;
                    int place = isDrawn && !isFirstLeft ? draws.below(left[kind]) : left[kind] - 1;
                    int v = pool[place];
                    pool[place] = pool[--left[kind]];
                    work += 8;
                    if (!receiver.add(v, color)) {
                        return false;
                    }
                }
            }
            return true;
        }

        private Choices choicesOf(int level, int entry) {
            Choices known = remembered.get(level)[entry];
            if (known != null) {
                return known;
            }
            table.states.get(level).unpack(entry, hands.state);
            hands.open(level);
            List<Hand> found = new ArrayList<>();
            List<BigInteger> sums = new ArrayList<>();
            BigInteger sum = BigInteger.ZERO;
            IntList takes = new IntList();
            while (hands.next(Long.MAX_VALUE)) {
                int child = table.childOf(hands, level, key);
                if (table.ways[level + 1][child].signum() > 0) {
                    takes.clear();
                    for (int kind = 0; kind < left.length; kind++) {
                        takes.addTimes(kind, Math.min(1, hands.take[kind]));
                        takes.addTimes(hands.take[kind], Math.min(1, hands.take[kind]));
                    }
                    sum = sum.add(hands.timesWays(table.ways[level + 1][child]));
                    sums.add(sum);
                    found.add(new Hand(hands.colorClass, hands.choices, takes.toArray(), child));
                }
            }
            int[] groups = hands.groups(level < table.order.fixed().length ? 0 : hands.firstKind);
            Choices choices = new Choices(groups, found, sums.toArray(new BigInteger[0]));
            if (bytesLeft.addAndGet(-(long) found.size() * (BYTES_PER_HAND + sum.bitLength() / Byte.SIZE)) > 0) {
                remembered.get(level)[entry] = choices;
            }
            return choices;
        }
    }
}
