package org.tincture.io.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tincture.Coloring;
import org.tincture.ColoringSampler;
import org.tincture.Graphs;

class PaintsTest {
    private static Paints paints(int vertices, int k, long seed, String... names) {
        Coloring coloring =
                ColoringSampler.of(Graphs.path(vertices), k).withSeed(seed).sample();
        return Paints.of(coloring, k, List.of(names));
    }

    private static int[] all(Paints paints) {
        return paints.colors().map(paints::of).toArray();
    }

    @Test
    void fewColorsHaveTheSamePaintsInEverySample() {
        assertThat(all(paints(2, 9, 1))).hasSize(9).isEqualTo(all(paints(2, 9, 2)));
    }

    @Test
    void ofVeryManyColorsThoseInUseGetTheFirstPaints() {
        assertThat(all(paints(9, 1_000_000_000, 1))).isEqualTo(all(paints(2, 9, 1)));
    }

    @Test
    void noTwoColorsShareAPaint() {
        int[] paints = all(paints(50_000, 1_000_000_000, 1));
        assertThat(IntStream.of(paints).distinct().count())
                .isEqualTo(paints.length)
                .isGreaterThan(49_000);
    }

    @Test
    void theFirstFortyAreFarApart() {
        int[] paints = all(paints(40, 1_000_000_000, 1));
        int nearBlack = Rgb.difference(0x000000, 0x202020);
        for (int i = 0; i < paints.length; i++) {
            for (int j = 0; j < i; j++) {
                assertThat(Rgb.difference(paints[i], paints[j])).isGreaterThan(nearBlack);
            }
        }
    }

    @Test
    void namesOfColorsMeanThemAndTheOthersKeepAway() {
        int[] paints = all(paints(2, 6, 1, "Monday", "Light Blue", "#f80", "#2F6DB5", "red", "#12"));
        assertThat(paints)
                .containsSequence(0xadd8e6, 0xff8800, 0x2f6db5, 0xff0000)
                .doesNotHaveDuplicates();
    }
}
