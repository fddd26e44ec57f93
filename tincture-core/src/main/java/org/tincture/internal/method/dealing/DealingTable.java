package org.tincture.internal.method.dealing;

import static org.tincture.internal.method.Task.MILLISECOND;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.method.Account;
import org.tincture.internal.method.Marginals;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.schedule.Race;
import org.tincture.internal.schedule.Slices;
import org.tincture.internal.util.PackedRows;

/**
 * The number of ways to finish from each state, for the assignments that keep some constraints. A forward pass finds the
 * states, color by color, and a backward pass adds up
 *
 * <pre>ways(state) = sum over its hands of (the ways to deal the hand) * ways(the state after it).</pre>
 *
 * <p>It is built in slices, as a task whose result is the table itself. It is then safe to share between threads.
 */
public final class DealingTable implements Table, Task<Table> {
    /** Sums of bounds then fit a long. */
    private static final int MOST_COLORS = 1 << 14;

    /** As a quota, each list has a bound for every color. */
    private static final long MOST_BOUNDS = 1 << 24;

    private static final long BYTES_PER_NUMBER = 72;
    private static final int WORK_PER_LOOKUP = 50;

    /**
     * How the colors are filled.
     *
     * @param fixed the class of each color that is filled in a fixed order
     * @param mergesColors whether states may forget what no longer tells colors apart
     * @param tellsVerticesApart false if only the numbers in each hand matter, so that every hand has one way
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Order(int[] fixed, boolean mergesColors, boolean tellsVerticesApart) {}

    final Kinds kinds;
    final Order order;

    /** By the number of colors filled. */
    final List<PackedRows> states = new ArrayList<>();

    /** By the number of colors filled and the state, the ways to finish. */
    final BigInteger[][] ways;

    /** Over all states, and what going through them once took. */
    long handCount;

    long passWork;

    private final Aim aim;
    private final Hands hands;
    private final int labelBits;
    private final long[] key;
    private final long mostBytes;

    /** As {@link #ways}, but the ways to get there. */
    private final List<List<BigInteger>> reaching = new ArrayList<>();

    /** Each distinct hand, as its takes and then its class, with the assignments that have it. */
    private final PackedRows distinctHands;

    private final List<BigInteger> assignmentsWithHand = new ArrayList<>();
    private @Nullable Dealer dealer;
    private boolean isBackward;
    private int level;
    private int entry = -1;
    private long workBeforeLevel;
    private long bytes;
    private BigInteger count = BigInteger.ZERO;

    DealingTable(Kinds kinds, Order order, Aim aim, long mostBytes) {
        this.kinds = kinds;
        this.order = order;
        this.aim = aim;
        this.mostBytes = mostBytes;
        hands = new Hands(kinds, order);
        labelBits = hands.start();
        key = new long[hands.state.length + 1];
        ways = new BigInteger[kinds.colors + 1][];
        distinctHands = new PackedRows(
                kinds.members.length + 1,
                Math.max(labelBits, Integer.SIZE - Integer.numberOfLeadingZeros(kinds.classes.length)));
        addLevel();
        reach(BigInteger.ONE);
        addLevel();
        hands.work = kinds.work();
    }

    /**
     * The table for the assignments of so many vertices that keep these constraints. Filling the colors that differ first is
     * best where they differ for most vertices, and otherwise using up the vertices that tell them apart; so both race.
     */
    static Task<Table> of(int vertices, int colors, List<Roles> kept, Aim aim) {
        Kinds kinds = new Kinds(vertices, colors, kept);
        if (kinds.areTooMany()) {
            return (work, context) -> Report.unfit(kinds.work(), "there are too many kinds of vertex for its table");
        }
        List<Order> orders = orders(kinds, aim);
        Order colorsFirst = orders.get(0);
        Order verticesFirst = orders.get(1);
        if (colorsFirst.fixed().length == verticesFirst.fixed().length) {
            return new DealingTable(kinds, colorsFirst, aim, MOST_BYTES);
        }
        Race<Table> race = new Race<>(Slices.USUAL);
        race.enter("colors", new DealingTable(kinds, colorsFirst, aim, MOST_BYTES / 2), false);
        race.enter("vertices", new DealingTable(kinds, verticesFirst, aim, MOST_BYTES / 2), false);
        return race.asTask();
    }

    /** Whether the instance has few enough colors for a table. */
    public static boolean takes(Instance instance) {
        return instance.colors() <= MOST_COLORS
                && (instance.lists().isFree() || (long) instance.size() * instance.colors() <= MOST_BOUNDS);
    }

    static List<Order> orders(Kinds kinds, Aim aim) {
        return IntStream.of(0, Math.max(0, kinds.members.length - 1))
                .mapToObj(kind -> new Order(kinds.orderUpTo(kind), aim != Aim.COLORS, true))
                .toList();
    }

    /** The same for tables of counts: two assignments are one if each color has as many of each kind in both. */
    public static Task<Table> ofCounts(int vertices, int colors, List<Quota> quotas) {
        Kinds kinds = new Kinds(vertices, colors, Roles.ofKeepable(quotas));
        int[] all = Arrays.stream(kinds.classOf).sorted().toArray();
        return new DealingTable(kinds, new Order(all, false, false), Aim.SAMPLE, MOST_BYTES);
    }

    @Override
    public BigInteger count() {
        return count.multiply(BigInteger.valueOf(kinds.colors).pow(kinds.loose.length));
    }

    @Override
    public Report<Table> advance(long work, RunContext context) {
        long before = entry < 0 && level == 0 ? 0 : hands.work;
        long end = before + Math.min(work, Long.MAX_VALUE / 4);
        do {
            context.check();
            if (isBackward
                    ? goBack(Math.min(end, hands.work + MILLISECOND))
                    : goOn(Math.min(end, hands.work + MILLISECOND))) {
                return count.signum() == 0
                        ? Report.impossible(hands.work - before)
                        : Report.done(hands.work - before, this);
            }
            if (bytes > mostBytes) {
                return Report.unfit(hands.work - before, "its table would pass the budget of memory");
            }
        } while (hands.work < end);
        int filled = isBackward ? kinds.colors : level;
        return Report.notYet(
                hands.work - before,
                forecast(),
                () -> Account.of("its table had filled %d of %d colors", filled, kinds.colors));
    }

    /** The entry of the state after the hand, which the forward pass has found. */
    int childOf(Hands current, int filled, long[] scratch) {
        PackedRows next = states.get(filled + 1);
        next.pack(current.child, scratch);
        return next.find(scratch);
    }

    @Override
    public Deals newDeals() {
        return Objects.requireNonNull(dealer).newDeals();
    }

    /** Vertices of one kind, and colors of one class, fare alike. */
    @Override
    public Marginals marginals() {
        int kindCount = kinds.members.length;
        boolean ofPairs = aim == Aim.PAIRS;
        BigInteger[][] sums = new BigInteger[kindCount][ofPairs ? kindCount : kinds.classes.length];
        Arrays.stream(sums).forEach(row -> Arrays.fill(row, BigInteger.ZERO));
        long[] hand = new long[kindCount + 1];
        for (int i = 0; i < distinctHands.size(); i++) {
            distinctHands.unpack(i, hand);
            for (int a = 0; a < kindCount; a++) {
                for (int b = 0; hand[a] > 0 && b < sums[a].length; b++) {
                    long partners = ofPairs ? hand[b] - (a == b ? 1 : 0) : hand[kindCount] == b ? 1 : 0;
                    if (partners > 0) {
                        sums[a][b] = sums[a][b].add(
                                assignmentsWithHand.get(i).multiply(BigInteger.valueOf(hand[a] * partners)));
                    }
                }
            }
        }
        int[] kindOf = kinds.kindOf;
        return (v, other) -> {
            int a = kindOf[v];
            int b = ofPairs ? kindOf[other] : kinds.classOf[other - 1];
            if (a < 0 || b < 0) {
                return new Marginals.Ratio(BigInteger.ONE, BigInteger.valueOf(kinds.colors));
            }
            long partners = ofPairs ? kinds.members[b].length - (a == b ? 1 : 0) : kinds.classes[b].length;
            return new Marginals.Ratio(
                    sums[a][b], count.multiply(BigInteger.valueOf(kinds.members[a].length * partners)));
        };
    }

    /** Goes on with the forward pass, and returns whether the table is done. */
    private boolean goOn(long limit) {
        do {
            if (entry >= 0 && !hands.isOver()) {
                while (hands.next(limit)) {
                    handCount++;
                    reach(
                            aim == Aim.SAMPLE
                                    ? BigInteger.ONE
                                    : hands.timesWays(reaching.get(level).get(entry)));
                }
            } else if (!openNext()) {
                if (aim == Aim.COUNT) {
                    bytes -= states.set(level, new PackedRows(0, 1)).size() * bytesPerState();
                    reaching.set(level, List.of());
                }
                if (states.get(level + 1).size() == 0 || level + 1 == kinds.colors) {
                    return turn();
                }
                level++;
                addLevel();
            }
        } while (hands.work < limit);
        return false;
    }

    /** Ends the forward pass. With every color filled there is one state at most. */
    private boolean turn() {
        if (states.get(level + 1).size() == 0 || aim == Aim.COUNT) {
            count = reaching.get(level + 1).stream().findFirst().orElse(BigInteger.ZERO);
            return true;
        }
        isBackward = true;
        passWork = hands.work;
        ways[kinds.colors] = new BigInteger[] {BigInteger.ONE};
        ways[level] = zeros(level);
        return false;
    }

    private boolean goBack(long limit) {
        do {
            if (entry >= 0 && !hands.isOver()) {
                while (hands.next(limit)) {
                    addWays();
                }
            } else if (!openNext()) {
                if (level == 0) {
                    count = ways[0][0];
                    dealer = aim == Aim.SAMPLE ? new Dealer(this) : null;
                    return true;
                }
                level--;
                ways[level] = zeros(level);
            }
        } while (hands.work < limit);
        return false;
    }

    private void addWays() {
        BigInteger onward = ways[level + 1][childOf(hands, level, key)];
        hands.work += WORK_PER_LOOKUP;
        if (onward.signum() == 0) {
            return;
        }
        BigInteger term = hands.timesWays(onward);
        bytes += ways[level][entry].signum() == 0 ? term.bitLength() / Byte.SIZE : 0;
        ways[level][entry] = ways[level][entry].add(term);
        if (aim != Aim.SAMPLE) {
            long[] hand = LongStream.concat(Arrays.stream(hands.take).asLongStream(), LongStream.of(hands.colorClass))
                    .toArray();
            add(
                    distinctHands,
                    hand,
                    assignmentsWithHand,
                    term.multiply(reaching.get(level).get(entry)));
        }
    }

    private boolean openNext() {
        if (++entry == states.get(level).size()) {
            entry = -1;
            workBeforeLevel = hands.work;
            return false;
        }
        states.get(level).unpack(entry, hands.state);
        hands.open(level);
        return true;
    }

    private void addLevel() {
        states.add(new PackedRows(hands.state.length, labelBits));
        reaching.add(new ArrayList<>());
    }

    private void reach(BigInteger more) {
        add(
                states.get(states.size() - 1),
                hands.child,
                aim == Aim.SAMPLE ? null : reaching.get(reaching.size() - 1),
                more);
    }

    private void add(PackedRows rows, long[] labels, @Nullable List<BigInteger> sums, BigInteger term) {
        int known = rows.size();
        rows.pack(labels, key);
        int row = rows.add(key);
        hands.work += WORK_PER_LOOKUP;
        bytes += row < known ? 0 : bytesPerState() + term.bitLength() / Byte.SIZE;
        if (sums != null && row < known) {
            sums.set(row, sums.get(row).add(term));
        } else if (sums != null) {
            sums.add(term);
        }
    }

    private long bytesPerState() {
        return states.get(states.size() - 1).bytesPerEntry()
                + (aim == Aim.COUNT || aim == Aim.SAMPLE ? 1 : 2) * BYTES_PER_NUMBER;
    }

    private BigInteger[] zeros(int filled) {
        BigInteger[] zeros = new BigInteger[states.get(filled).size()];
        Arrays.fill(zeros, BigInteger.ZERO);
        return zeros;
    }

    /** The rest of this level at its pace so far, and a low guess for the later ones from the states found. */
    private double forecast() {
        if (isBackward) {
            return Math.max(passWork / 8.0, 2.3 * passWork - hands.work);
        }
        double perState = (double) (hands.work - workBeforeLevel) / Math.max(1, entry + 1);
        int later = kinds.colors - level - 1;
        double forward = perState * (states.get(level).size() - entry)
                + perState * states.get(level + 1).size() * (later < 2 ? 0 : later / 8.0);
        return aim == Aim.COUNT ? forward : 2 * forward + hands.work;
    }
}
