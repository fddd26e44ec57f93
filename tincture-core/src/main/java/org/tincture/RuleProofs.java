package org.tincture;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tincture.Rule.Kind;
import org.tincture.internal.constraint.Quota;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.Lists;

/** Short arguments by counting that no coloring keeps some rules. */
final class RuleProofs {
    static final String LARGE_PARTIES = "large-parties";

    private final ColoringProblem problem;
    private final int k;

    /** By item, its vertex; and the colors of each vertex. */
    private final int[] merged;

    private final Lists palettes;

    RuleProofs(ColoringProblem problem, int[] merged, Lists palettes) {
        this.problem = problem;
        this.merged = merged;
        this.palettes = palettes;
        k = problem.colors();
    }

    Optional<Diagnostic> find(Adjacency conflicts, List<Clause> clauses) {
        Optional<Diagnostic> found = mergedConflict(conflicts).or(this::mergedPins);
        for (int i = 0; found.isEmpty() && i < clauses.size(); i++) {
            found = within(clauses.get(i));
        }
        for (int i = 0; found.isEmpty() && i < clauses.size(); i++) {
            if (clauses.get(i) instanceof Limit limit && limit.rule().kind() == Kind.SIZE) {
                found = sharesAgainst(limit, clauses).or(() -> largeParties(limit));
            }
        }
        return found;
    }

    private Optional<Diagnostic> mergedConflict(Adjacency conflicts) {
        List<Diagnostic> first = new ArrayList<>();
        conflicts.listTo((u, v) -> {
            if (merged[u] == merged[v] && first.isEmpty()) {
                List<Setting> merging = problem.rules().stream()
                        .filter(rule -> !rule.isWish())
                        .map(Rule::kind)
                        .filter(kind -> kind == Kind.TOGETHER || kind == Kind.TOGETHER_WITH || kind == Kind.FRIEND)
                        .distinct()
                        .map(Kind::setting)
                        .toList();
                first.add(Diagnostic.error("together-and-apart", problem.describeAll(u, v), " must differ, and ")
                        .and(Message.join(" or ", merging), " gives them one color"));
            }
        });
        return first.stream().findFirst();
    }

    private Optional<Diagnostic> mergedPins() {
        int[] sizes = new int[merged.length];
        Arrays.stream(merged).forEach(v -> sizes[v]++);
        return IntStream.range(0, merged.length)
                .filter(v -> sizes[v] > 1 && palettes.of(v).size() == 0)
                .mapToObj(v -> Diagnostic.error(
                        "no-common-color",
                        named(v),
                        " must be together, and their pins or lists have no color in common"))
                .findFirst();
    }

    private Optional<Diagnostic> within(Clause clause) {
        if (clause.obstacle().isPresent() || !(clause.constraint() instanceof Quota onItems)) {
            return clause.obstacle().map(reason -> Diagnostic.error("rule-unmet", reason));
        }
        Quota quota = onItems.renumbered(item -> merged[item]).clamped();
        if (clause instanceof Limit limit) {
            return byTotal(limit, quota).or(() -> byMember(limit, quota));
        }
        long room = room(quota);
        return IntStream.range(0, quota.members().length)
                .filter(i -> quota.weights()[i] > room)
                .mapToObj(i -> Diagnostic.error(
                        "together-and-apart",
                        named(quota.members()[i]),
                        " must be together, which breaks ",
                        clause.rule()))
                .findFirst();
    }

    private Optional<Diagnostic> byTotal(Limit limit, Quota quota) {
        Group group = limit.group();
        BigInteger total = BigInteger.valueOf(quota.totalWeight());
        long room = room(quota);
        // More colors would not help an item that fits in none, so that is the reason to give.
        boolean eachFits = room < 1 || Arrays.stream(quota.weights()).allMatch(weight -> weight <= room);
        if (eachFits && total.compareTo(quota.sumOfHighs(k)) > 0) {
            return proof(
                    "too-many",
                    have(group, total),
                    ", and ",
                    limit.rule(),
                    " allows ",
                    group.amount(quota.sumOfHighs(k)),
                    inAll(quota));
        }
        if (total.compareTo(quota.sumOfLows(k)) < 0) {
            return proof(
                    "too-few",
                    have(group, total),
                    ", and ",
                    limit.rule(),
                    " needs ",
                    group.amount(quota.sumOfLows(k)),
                    inAll(quota));
        }
        for (int block = 0; block < Math.max(quota.lows().length, quota.highs().length); block++) {
            if (quota.low(block) > quota.high(block)) {
                return proof(
                        "no-such-part",
                        have(group, total),
                        ", of which no part is ",
                        limit.bounds().describe(block),
                        ", as ",
                        limit.rule(),
                        " needs");
            }
        }
        return Optional.empty();
    }

    private Optional<Diagnostic> byMember(Limit limit, Quota quota) {
        Group group = limit.group();
        long room = room(quota);
        long negative = quota.negativeWeight();
        Map<Integer, Long> pinned = new LinkedHashMap<>();
        for (int i = 0; i < quota.members().length; i++) {
            int v = quota.members()[i];
            long weight = quota.weights()[i];
            if (weight > room) {
                String makes = itemsOf(v).length > 1 ? " must be together, which makes " : " alone makes ";
                return proof(
                        "too-large",
                        named(v) + makes + group.describe(weight),
                        ", and ",
                        limit.rule(),
                        " allows ",
                        group.amount(BigInteger.valueOf(room + negative)));
            }
            if (palettes.of(v).size() == 1 && weight > 0) {
                int block = quota.block(palettes.of(v).get(0));
                long load = pinned.merge(block, weight, Long::sum);
                if (load + negative > quota.high(block)) {
                    return proof(
                            "too-many-pinned",
                            "the pins give " + group.describe(load) + " to the " + unit(quota) + " of ",
                            problem.describe(itemsOf(v)[0]),
                            limit.allows(block));
                }
            }
        }
        return Optional.empty();
    }

    /** The shares that a color takes of each value add up to a size, which may not be one that it can have. */
    private Optional<Diagnostic> sharesAgainst(Limit size, List<Clause> clauses) {
        for (Rule rule : problem.rules()) {
            if ((rule.kind() == Kind.SPREAD || rule.kind() == Kind.BALANCE)
                    && rule.blocks().equals(size.rule().blocks())) {
                List<Quota> shares = clauses.stream()
                        .filter(clause -> clause.rule().equals(rule) && clause instanceof Limit)
                        .map(clause -> ((Limit) clause).constraint())
                        .toList();
                Optional<Diagnostic> found = sharesAgainst(size, rule, shares);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Diagnostic> sharesAgainst(Limit size, Rule rule, List<Quota> shares) {
        long places = shares.stream().mapToLong(share -> share.members().length).sum();
        long covered = shares.stream()
                .flatMapToInt(share -> Arrays.stream(share.members()))
                .distinct()
                .count();
        int ranges = shares.stream()
                .mapToInt(share -> share.lows().length)
                .reduce(size.bounds().size(), Math::max);
        for (int block = 0; block < ranges; block++) {
            long least = covered - places;
            long most = merged.length - covered;
            for (Quota share : shares) {
                least += share.low(block);
                most += share.high(block);
            }
            boolean isOver = least > size.constraint().high(block);
            if (isOver || most < size.constraint().low(block)) {
                boolean hasRatio = problem.rules().stream().anyMatch(other -> other.kind() == Kind.RATIO);
                String sizes = size.bounds().toString();
                Remedy ratio = Remedy.give(Kind.RATIO.setting(), sizes.contains("..") ? "" : sizes.replace(',', ':'));
                return proof(
                        "shares-and-sizes",
                        Message.of(rule, " gives ", unit(size.constraint()), " ", block + 1),
                        isOver ? " a size of at least " + least : " a size of at most " + most,
                        size.allows(block),
                        hasRatio || size.bounds().size() == 1 ? "" : Message.of("; for unequal shares, give ", ratio));
            }
        }
        return Optional.empty();
    }

    /** If a color cannot take one more of the smallest of the largest parties, they need so many colors. */
    private Optional<Diagnostic> largeParties(Limit size) {
        Quota quota = size.constraint().renumbered(item -> merged[item]).clamped();
        long[] parties = Arrays.stream(quota.weights()).sorted().toArray();
        for (int i = 0; quota.highs().length == 1 && i < parties.length; i++) {
            long fit = quota.high(0) / parties[i];
            if (parties.length - i > fit * quota.blocks(k)) {
                return proof(
                        LARGE_PARTIES,
                        (parties.length - i) + " parties of " + parties[i]
                                + (parties[i] < parties[parties.length - 1] ? " or more" : ""),
                        " must each be together, and ",
                        size.rule(),
                        " has room for " + fit * quota.blocks(k) + " of them" + inAll(quota));
            }
        }
        return Optional.empty();
    }

    /** The largest weight that some block could take. */
    private static long room(Quota quota) {
        return Arrays.stream(quota.highs()).max().orElseThrow() - quota.negativeWeight();
    }

    private String have(Group group, BigInteger total) {
        if (group.places() >= 0) {
            return "column " + group.trait() + " adds up to " + group.amount(total);
        }
        return group.trait().isEmpty()
                ? "there are " + total + " in all"
                : total + " of the " + problem.size() + " have " + group.trait();
    }

    private String inAll(Quota quota) {
        return " in " + quota.blocks(k) + " " + unit(quota) + (quota.blocks(k) == 1 ? "" : "s");
    }

    private static String unit(Quota quota) {
        return quota.blockOf() == null ? "color" : "block";
    }

    private static Optional<Diagnostic> proof(String code, Object... parts) {
        return Optional.of(Diagnostic.error(code, parts));
    }

    private String named(int vertex) {
        return problem.describeAll(itemsOf(vertex));
    }

    private int[] itemsOf(int vertex) {
        return IntStream.range(0, merged.length)
                .filter(item -> merged[item] == vertex)
                .toArray();
    }
}
