package org.tincture.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tincture.internal.constraint.Apart;
import org.tincture.internal.constraint.Constraint;
import org.tincture.internal.constraint.Cost;
import org.tincture.internal.constraint.Edges;
import org.tincture.internal.constraint.Friend;
import org.tincture.internal.constraint.NotAlone;
import org.tincture.internal.constraint.Pin;
import org.tincture.internal.constraint.Separable;
import org.tincture.internal.constraint.Share;
import org.tincture.internal.constraint.Similar;
import org.tincture.internal.constraint.Together;
import org.tincture.internal.constraint.Wishes;
import org.tincture.internal.graph.Adjacency;

/** Random constraints of every kind, now and then on blocks, and with members that are one vertex. */
public final class RandomConstraints {
    private RandomConstraints() {}

    public static Constraint any(int n, int k, Random random) {
        if (random.nextInt(8) == 0) {
            return similar(
                    random.ints(2 + random.nextInt(n - 1), 0, n).toArray(),
                    k > 2 && random.nextBoolean()
                            ? IntStream.range(0, k).map(color -> color % 2).toArray()
                            : null,
                    random);
        }
        return random.nextInt(8) == 0
                ? new Cost("cost", wishes(n, k, random), random.nextInt(8))
                : wishable(n, k, random);
    }

    /** On up to three covariates, with a bound that about half of all colorings with two colors keep. */
    public static Similar similar(int[] members, int[] blockOf, Random random) {
        List<double[]> columns = Stream.generate(
                        () -> random.doubles(members.length, -0.5, 0.5).toArray())
                .limit(random.nextInt(4))
                .toList();
        Similar similar = Similar.of("similar", members, blockOf, columns);
        return similar.withBound(
                similar.score(random.ints(Arrays.stream(members).max().orElseThrow() + 1, 1, 3)
                        .toArray()));
    }

    public static Wishes wishes(int n, int k, Random random) {
        return new Wishes(random.ints(1 + random.nextInt(3), 1, 4)
                .mapToObj(weight -> new Wishes.Wish(wishable(n, k, random), weight))
                .toList());
    }

    private static Separable wishable(int n, int k, Random random) {
        int size = 2 + random.nextInt(n - 1);
        int[] members = random.nextInt(4) == 0
                ? random.ints(size, 0, n).toArray()
                : random.ints(0, n).distinct().limit(size).toArray();
        int[] blockOf = k > 2 && random.nextInt(4) == 0
                ? IntStream.range(0, k).map(color -> color % 2).toArray()
                : null;
        return switch (random.nextInt(8)) {
            case 0 ->
                (Separable) SmallGraphs.withQuotas(n, k, random).constraints().get(0);
            case 1 -> new Together("together", members, blockOf);
            case 2 ->
                new Pin("pin", members[0], random.ints(2, 1, k + 1).distinct().toArray());
            case 3 -> new Friend("friend", members, blockOf);
            case 4 -> new NotAlone("not alone", members, blockOf);
            case 5 -> new Apart("apart", members, blockOf);
            case 6 ->
                new Edges("edges", members, Adjacency.of(size, sink -> {
                    for (int i = 1; i < size; i++) {
                        sink.edge(i / 3, i);
                        sink.edge(i - 1, i);
                    }
                }));
            default -> new Share("share", members, values(size, random), blockOf);
        };
    }

    private static int[][] values(int size, Random random) {
        return IntStream.range(0, size)
                .mapToObj(member -> random.ints(2, 0, 3).distinct().sorted().toArray())
                .toArray(int[][]::new);
    }
}
