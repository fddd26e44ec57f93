package org.tincture;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tincture.testing.Problems;

class CountPartsTest {
    private static final ColoringCounter TORUS =
            estimator(ColoringProblem.of(Graphs.torus(12, 12), 6)).withSeed(1);

    @Property(tries = 40, seed = "1")
    void partsInAnyOrderGiveTheBitsOfOneRun(@ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int parts)
            throws IOException {
        ColoringCounter counter =
                ColoringCounter.of(Problems.random(new Random(seed))).withSeed(seed);
        assertSplitsAlike(
                seed % 4 == 0 || counter.count().ln() == Double.NEGATIVE_INFINITY
                        ? counter
                        : counter.withMethod(CountingMethod.ESTIMATE),
                parts);
    }

    @Test
    @Tag("slow")
    void aSharedRunKeepsItsListsAndItsExactFactor() throws IOException {
        Graph graph = Problems.union(Graphs.torus(40, 40), Graphs.petersen());
        ColorLists lists = ColorLists.builder()
                .confine(5, 1, 2, 3, 4)
                .confine(900, 2, 3, 4, 5, 6, 7, 8)
                .build();
        ColoringCounter counter = ColoringCounter.of(
                        ColoringProblem.of(graph, 8).withLists(lists))
                .withError(0.3)
                .withSeed(2);
        assertThat(assertSplitsAlike(counter, 2).method()).isEqualTo("contraction");
    }

    @Test
    void namesTheMissingParts() throws IOException {
        CountParts parts = new CountParts();
        for (int number : new int[] {1, 3, 7}) {
            parts.add(new ByteArrayInputStream(part(TORUS, number, 8)), "p" + number);
        }
        assertThatThrownBy(parts::merge).hasMessageEndingWith("missing: 2,4-6,8");
    }

    @Test
    void refusesPartsThatAreRepeatedOrForeignAndGoesOn() throws IOException {
        CountParts parts = new CountParts();
        parts.add(new ByteArrayInputStream(part(TORUS, 1, 2)), "first");
        Map<String, byte[]> refused = Map.of(
                "repeats part 1/2, which is in first", part(TORUS, 1, 2),
                "its seed is 2, not 1", part(TORUS.withSeed(2), 2, 2),
                "its error is 0.1, not 0.05", part(TORUS.withError(0.1), 2, 2),
                "its number of parts is 3, not 2", part(TORUS, 2, 3),
                "its fingerprint",
                        part(
                                estimator(ColoringProblem.of(Graphs.torus(9, 16), 6))
                                        .withSeed(1),
                                2,
                                2));
        refused.forEach((why, bytes) -> assertThatThrownBy(() -> parts.add(new ByteArrayInputStream(bytes), "second"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith("second")
                .hasMessageContaining(why));
        parts.add(new ByteArrayInputStream(part(TORUS, 2, 2)), "second");
        assertThat(parts.merge().ln()).isEqualTo(TORUS.count().ln());
    }

    @Test
    void refusesEveryCutAndEveryChangedByte() throws IOException {
        byte[] whole = part(ColoringCounter.of(Graphs.petersen(), 3), 1, 1);
        for (int at = 0; at < whole.length; at++) {
            byte[] changed = whole.clone();
            changed[at] ^= 0x10;
            assertUnreadable(changed, "");
            assertUnreadable(Arrays.copyOf(whole, at), "cut short");
        }
        assertUnreadable(Arrays.copyOf(whole, whole.length + 1), "goes on after");
        assertUnreadable("tincture count part, format 2\n".getBytes(US_ASCII), "format 2");
    }

    private static void assertUnreadable(byte[] bytes, String why) {
        assertThatThrownBy(() -> new CountParts().add(new ByteArrayInputStream(bytes), "file"))
                .isInstanceOf(IOException.class)
                .hasMessageStartingWith("file ")
                .hasMessageContaining(why);
    }

    private static Count assertSplitsAlike(ColoringCounter counter, int count) throws IOException {
        Count single = counter.count();
        CountParts parts = new CountParts();
        for (int number = count; number >= 1; number--) {
            parts.add(new ByteArrayInputStream(part(counter.withThreads(number), number, count)), "p" + number);
        }
        assertThat(parts.merge()).usingRecursiveComparison().isEqualTo(single);
        return single;
    }

    private static ColoringCounter estimator(ColoringProblem problem) {
        return ColoringCounter.of(problem).withMethod(CountingMethod.ESTIMATE);
    }

    private static byte[] part(ColoringCounter counter, int number, int parts) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        counter.writePart(number, parts, out);
        return out.toByteArray();
    }
}
