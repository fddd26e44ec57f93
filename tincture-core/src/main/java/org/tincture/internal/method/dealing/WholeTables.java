package org.tincture.internal.method.dealing;

import java.util.Arrays;
import java.util.List;
import org.tincture.internal.constraint.Constraint;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.trial.Violations;
import org.tincture.internal.model.Instance;

/** Chooses the table that holds just the colorings of an instance. */
public final class WholeTables {
    private WholeTables() {}

    /** Whether it is small, and has a constraint under which no other method could count it. Edges then only help. */
    static boolean takesAnyEdges(Instance instance) {
        return instance.size() <= Long.SIZE && !instance.constraints().stream().allMatch(Quota.class::isInstance);
    }

    public static Task<Table> of(Instance instance, Table.Aim aim) {
        List<Constraint> all = Violations.constraintsOf(instance);
        List<Roles> kept = Roles.ofKeepable(all);
        if (kept.size() < all.size()) {
            return new ListedTable(instance, aim);
        }
        int n = instance.size();
        int k = instance.colors();
        return GroupTable.takes(n, kept) && suitsGroups(n, k, kept)
                ? Task.orElse(GroupTable.of(n, k, kept, aim), () -> DealingTable.of(n, k, kept, aim))
                : DealingTable.of(n, k, kept, aim);
    }

    /** Kinds save little where most vertices differ. Under plain counts they still prune well, but not under a total. */
    private static boolean suitsGroups(int n, int k, List<Roles> kept) {
        return kept.stream()
                        .anyMatch(each -> !(each.constraint() instanceof Quota)
                                || 2 * Arrays.stream(each.roles()).distinct().count() > n)
                && 3 * new Kinds(n, k, kept).members.length > 2 * n;
    }
}
