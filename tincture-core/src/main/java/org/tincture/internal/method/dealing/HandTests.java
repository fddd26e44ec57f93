package org.tincture.internal.method.dealing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tincture.internal.constraint.Separable;
import org.tincture.internal.util.IntList;

/**
 * Holds a hand to the kept constraints that are not quotas. Vertices of one kind can change places, so the first of each
 * stand in for those that will be dealt. For one thread.
 */
final class HandTests {
    /** By kind, the tests of which it is the last. */
    private final List<List<Test>> endingAt = new ArrayList<>();

    private final int[] hand;
    private long work;

    /** For each of its kinds, the members that the kind's vertices are, vertex after vertex, and how many each is. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Test(Separable constraint, int[] kinds, int[][] members, int[] each) {}

    HandTests(Kinds kinds) {
        int longest = 0;
        for (Separable constraint : kinds.tested) {
            Test test = test(constraint, kinds);
            while (endingAt.size() < kinds.members.length) {
                endingAt.add(new ArrayList<>());
            }
            endingAt.get(test.kinds()[test.kinds().length - 1]).add(test);
            longest = Math.max(longest, constraint.members().length);
        }
        hand = new int[longest];
    }

    private static Test test(Separable constraint, Kinds kinds) {
        Map<Integer, IntList> membersOf = new LinkedHashMap<>();
        for (int member = 0; member < constraint.members().length; member++) {
            membersOf
                    .computeIfAbsent(constraint.members()[member], any -> new IntList())
                    .add(member);
        }
        int[] own = membersOf.keySet().stream()
                .mapToInt(v -> kinds.kindOf[v])
                .distinct()
                .sorted()
                .toArray();
        int[][] members = new int[own.length][];
        int[] each = new int[own.length];
        for (int i = 0; i < own.length; i++) {
            members[i] = Arrays.stream(kinds.members[own[i]])
                    .flatMap(v -> Arrays.stream(
                            membersOf.getOrDefault(v, new IntList()).toArray()))
                    .toArray();
            each[i] = members[i].length / kinds.members[own[i]].length;
        }
        return new Test(constraint, own, members, each);
    }

    boolean isEmpty() {
        return endingAt.isEmpty();
    }

    /** Whether a hand keeps the constraints whose last kinds are from one kind up to, and without, another. */
    boolean pass(int[] take, int from, int to) {
        for (int kind = from; kind < to; kind++) {
            for (Test test : endingAt.get(kind)) {
                int count = 0;
                for (int i = 0; i < test.kinds().length; i++) {
                    int taken = take[test.kinds()[i]] * test.each()[i];
                    if (taken > 0) {
                        System.arraycopy(test.members()[i], 0, hand, count, taken);
                        count += taken;
                    }
                }
                work += 15 + 2L * test.kinds().length + 4L * Math.min(count, 8) + count / 4;
                if (test.constraint().breachesIn(0, hand, count) > 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The work since the last call. */
    long takeWork() {
        long taken = work;
        work = 0;
        return taken;
    }
}
