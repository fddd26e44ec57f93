package org.tincture.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PaletteTest {
    private static final int K = 8;

    @Property(tries = 500, seed = "2")
    void behavesAsTheSetOfItsColors(
            @ForAll Set<@IntRange(min = 1, max = K) Integer> first,
            @ForAll Set<@IntRange(min = 1, max = K) Integer> second) {
        Palette palette = Palette.of(K, sorted(first));
        Set<Integer> rest = new TreeSet<>(first);
        rest.removeAll(second);

        assertThat(IntStream.range(0, palette.size()).map(palette::get).toArray())
                .isEqualTo(sorted(first));
        assertThat(IntStream.rangeClosed(1, K).filter(palette::allows).toArray())
                .isEqualTo(sorted(first));
        assertThat(palette.listedCount()).isLessThanOrEqualTo(K / 2);
        assertThat(palette.sharedWith(Palette.of(K, sorted(second)))).isEqualTo(first.size() - rest.size());
        assertThat(palette.without(sorted(second))).isEqualTo(Palette.of(K, sorted(rest)));
    }

    private static int[] sorted(Set<Integer> colors) {
        return colors.stream().mapToInt(color -> color).sorted().toArray();
    }
}
