package org.tincture.internal.method.dealing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tincture.internal.constraint.Constraint;
import org.tincture.internal.constraint.Cost;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.decompose.ColorClasses;
import org.tincture.internal.method.Task;
import org.tincture.internal.method.trial.Violations;
import org.tincture.internal.model.Instance;

/** Chooses the table that holds just the colorings of an instance. */
public final class WholeTables {
    /** Of so many vertices, all sets can be listed. */
    private static final int FEW_VERTICES = 16;

    private WholeTables() {}

    /** Whether it is small, and has a constraint under which no other method could count it. Edges then only help. */
    static boolean takesAnyEdges(Instance instance) {
        return instance.size() <= Long.SIZE && !instance.constraints().stream().allMatch(Quota.class::isInstance);
    }

    public static Task<Table> of(Instance instance, Table.Aim aim) {
        List<Constraint> all = Violations.constraintsOf(instance);
        List<Roles> kept = Roles.ofKeepable(all);
        int n = instance.size();
        int k = instance.colors();
        if (kept.size() < all.size()) {
            Optional<Cost> cost = all.stream()
                    .filter(Cost.class::isInstance)
                    .map(Cost.class::cast)
                    .filter(only -> kept.size() + 1 == all.size() && groupsCanKeep(only, instance, kept))
                    .findFirst();
            return cost.isEmpty()
                    ? new ListedTable(instance, aim)
                    : Task.orElse(
                            GroupTable.of(n, k, withColorClasses(kept, instance), cost.get(), aim),
                            () -> new ListedTable(instance, aim));
        }
        return GroupTable.takes(n, kept) && suitsGroups(n, k, kept)
                ? Task.orElse(GroupTable.of(n, k, kept, aim), () -> DealingTable.of(n, k, kept, aim))
                : DealingTable.of(n, k, kept, aim);
    }

    /** With no other constraint every set would be a group, and a list that drops what is too costly does better. */
    private static boolean groupsCanKeep(Cost cost, Instance instance, List<Roles> kept) {
        return GroupTable.takes(instance.size(), kept)
                && cost.wishes().constraints().stream().allMatch(wish -> wish.blockOf() == null)
                && (instance.size() <= FEW_VERTICES || instance.constraints().size() > 1);
    }

    /** Adds a quota that rules out nothing, but has another bound for each class of colors, so that a table parts them. */
    private static List<Roles> withColorClasses(List<Roles> kept, Instance instance) {
        ColorClasses classes = new ColorClasses(instance);
        long[] highs = IntStream.rangeClosed(1, instance.colors())
                .mapToLong(color -> 1L + classes.classOf(color))
                .toArray();
        return Stream.concat(kept.stream(), Stream.of(Roles.of(Quota.counting("", new int[] {0}, highs))))
                .toList();
    }

    /** Kinds save little where most vertices differ. Under plain counts they still prune well, but not under a total. */
    private static boolean suitsGroups(int n, int k, List<Roles> kept) {
        return kept.stream()
                        .anyMatch(each -> !(each.constraint() instanceof Quota)
                                || 2 * Arrays.stream(each.roles()).distinct().count() > n)
                && 3 * new Kinds(n, k, kept).members.length > 2 * n;
    }
}
