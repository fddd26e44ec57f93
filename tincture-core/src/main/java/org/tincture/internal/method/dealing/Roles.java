package org.tincture.internal.method.dealing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tincture.internal.constraint.Constraint;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.constraint.Separable;

/**
 * A constraint that a table can keep, with the part that each of its vertices plays in it.
 *
 * @param vertices each once
 * @param roles vertices with the same one can change places; in a quota it is their weight
 */
@SuppressWarnings("ArrayRecordComponent")
record Roles(Separable constraint, int[] vertices, long[] roles) {
    static Roles of(Quota quota) {
        return new Roles(quota, quota.members(), quota.weights());
    }

    /** A state has room for the loads of quotas alone. Any other constraint must judge every hand by itself, and alike. */
    static Optional<Roles> ifKeepable(Constraint constraint) {
        if (constraint instanceof Quota quota) {
            return Optional.of(of(quota));
        }
        if (!(constraint instanceof Separable separable && separable.isUniform() && separable.allowsEmptyBlocks())) {
            return Optional.empty();
        }
        Map<Integer, List<Long>> byVertex = new LinkedHashMap<>();
        for (int member = 0; member < separable.members().length; member++) {
            byVertex.computeIfAbsent(separable.members()[member], any -> new ArrayList<>())
                    .add(separable.role(member));
        }
        Map<List<Long>, Integer> numbers = new LinkedHashMap<>();
        long[] roles = byVertex.values().stream()
                .map(own -> own.stream().sorted().toList())
                .mapToLong(own -> numbers.computeIfAbsent(own, any -> numbers.size()))
                .toArray();
        return Optional.of(
                new Roles(separable, byVertex.keySet().stream().mapToInt(v -> v).toArray(), roles));
    }

    /** Those of the constraints that a table can keep. */
    static List<Roles> ofKeepable(List<? extends Constraint> constraints) {
        return constraints.stream().flatMap(each -> ifKeepable(each).stream()).toList();
    }
}
