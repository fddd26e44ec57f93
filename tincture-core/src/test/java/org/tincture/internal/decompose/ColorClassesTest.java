package org.tincture.internal.decompose;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.model.Palette;
import org.tincture.testing.Outcomes;

class ColorClassesTest {
    /** The classes are 1 and 2; 3; 4; and 5 to 7. */
    @Test
    void renamesUniformlyWithinEachClass() {
        Palette any = Palette.full(7);
        List<Palette> lists = List.of(Palette.of(7, 1, 2, 3), any.without(3, 4), any, any, any);
        ColorClasses classes = new ColorClasses(new Instance(Adjacency.ofPairs(5), Lists.of(7, 5, lists::get)));
        Map<String, BigFraction> law = new HashMap<>();
        Outcomes.enumerate(
                draws -> Arrays.toString(classes.renamed(new int[] {1, 5, 3, 7, 5}, draws)),
                (colors, chance) -> law.merge(colors, chance, BigFraction::add));
        assertThat(law.keySet()).allMatch(colors -> colors.matches("\\[[12], ([567]), 3, (?!\\1)[567], \\1]"));
        assertThat(law.values()).containsOnly(BigFraction.of(1, 12));
    }
}
