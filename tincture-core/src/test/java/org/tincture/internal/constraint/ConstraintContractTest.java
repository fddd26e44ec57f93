package org.tincture.internal.constraint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.tincture.testing.RandomConstraints;

/** Holds all that a constraint says to its plain count. A new kind joins {@link RandomConstraints}. */
class ConstraintContractTest {
    private static final int N = 6;

    @Property(tries = 1000, seed = "28")
    void theTrackerFollowsThePlainCount(@ForAll long seed) {
        Random random = new Random(seed);
        int k = 1 + random.nextInt(4);
        Constraint constraint = RandomConstraints.any(N, k, random);
        int[] members = constraint.members();
        Tracker tracker = constraint.newTracker(k);
        for (int round = 0; round < 5; round++) {
            int[] colors = random.ints(N, 1, k + 1).toArray();
            boolean stayedOpen = true;
            int first = random.nextInt(members.length);
            for (int i = 0; i < members.length; i++) {
                int member = (first + i) % members.length;
                stayedOpen &= tracker.add(member, colors[members[member]]);
                assertThat(tracker.certainBreaches()).isLessThanOrEqualTo(count(constraint, colors, k));
            }
            assertThat(stayedOpen || count(constraint, colors, k) > 0).isTrue();
            for (int change = 0; change < 10; change++) {
                assertThat(tracker.breaches()).isEqualTo(count(constraint, colors, k));
                assertThat(Long.signum(tracker.excess())).isEqualTo(Long.signum(tracker.breaches()));
                int v = random.nextInt(N);
                int[] own = IntStream.range(0, members.length)
                        .filter(i -> members[i] == v)
                        .toArray();
                int from = colors[v];
                colors[v] = 1 + random.nextInt(k);
                for (int member : from == colors[v] ? new int[0] : own) {
                    long breaches = tracker.breaches() + tracker.breachChange(member, from, colors[v]);
                    long excess = tracker.excess() + tracker.excessChange(member, from, colors[v]);
                    tracker.move(member, from, colors[v]);
                    assertThat(tracker.breaches()).isEqualTo(breaches);
                    assertThat(tracker.excess()).isEqualTo(excess);
                }
            }
            tracker.clear();
        }
    }

    @Property(tries = 2000, seed = "28")
    void whatItSaysOfItselfIsTrue(@ForAll long seed) {
        Random random = new Random(seed);
        int k = 2 + random.nextInt(3);
        Constraint constraint = RandomConstraints.any(N, k, random);
        int[] colors = random.ints(N, 1, k + 1).toArray();
        long count = count(constraint, colors, k);

        assertThat(constraint.fewestBreaches(k)).isLessThanOrEqualTo(count);
        int[] number = random.ints(N, 0, N).toArray();
        assertThat(count(constraint.renumbered(v -> number[v]), colors, k))
                .isEqualTo(count(
                        constraint, Arrays.stream(number).map(v -> colors[v]).toArray(), k));
        if (constraint.colorSets(k).stream().allMatch(set -> has(set, 1) == has(set, 2))) {
            assertThat(count(
                            constraint,
                            Arrays.stream(colors).map(c -> c > 2 ? c : 3 - c).toArray(),
                            k))
                    .isEqualTo(count);
        }
        if (constraint.isUniform()) {
            assertThat(constraint.colorSets(k)).isEmpty();
            assertThat(count(constraint, colors, k + 1) == count).isEqualTo(constraint.allowsEmptyBlocks());
        }
        for (Quota implied : count == 0 ? constraint.impliedQuotas() : List.<Quota>of()) {
            assertThat(implied.breaches(colors, k)).isEmpty();
        }
        if (constraint instanceof Separable separable) {
            assertThat(blockByBlock(separable, colors, k, random)).isEqualTo(count);
        }
    }

    /** Two members with one role change places first. */
    private static long blockByBlock(Separable constraint, int[] colors, int k, Random random) {
        int[] blockOf = constraint.blockOf() == null ? IntStream.range(0, k).toArray() : constraint.blockOf();
        int[] blocks = Arrays.stream(constraint.members())
                .map(v -> blockOf[colors[v] - 1])
                .toArray();
        int one = random.nextInt(blocks.length);
        int other = random.nextInt(blocks.length);
        if (constraint.role(one) == constraint.role(other)) {
            int kept = blocks[one];
            blocks[one] = blocks[other];
            blocks[other] = kept;
        }
        return Arrays.stream(blockOf)
                .distinct()
                .mapToLong(block -> {
                    int[] own = IntStream.range(0, blocks.length)
                            .filter(i -> blocks[i] == block)
                            .toArray();
                    return constraint.breachesIn(block, own, own.length);
                })
                .sum();
    }

    private static boolean has(int[] set, int color) {
        return Arrays.stream(set).anyMatch(each -> each == color);
    }

    private static long count(Constraint constraint, int[] colors, int k) {
        return constraint.breaches(colors, k).stream().mapToLong(Breach::count).sum();
    }
}
