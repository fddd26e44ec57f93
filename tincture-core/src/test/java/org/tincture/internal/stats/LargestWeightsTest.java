package org.tincture.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LargestWeightsTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.6, 0.9})
    void findsTheShapeOfAParetoTailEvenIfWeightsArePowersOfTwo(double shape) {
        LargestWeights smooth = new LargestWeights();
        LargestWeights tied = new LargestWeights();
        for (int rank = 10_000; rank >= 1; rank--) {
            double lnWeight = -shape * Math.log(rank - 0.5);
            smooth.add(lnWeight);
            tied.add(Math.log(2) * Math.floor(lnWeight / Math.log(2)));
        }
        assertThat(smooth.shape()).isCloseTo(shape, within(0.01));
        assertThat(tied.shape()).isCloseTo(shape, within(0.1));
    }

    @Test
    void successesOfOneWeightHaveNoTail() {
        LargestWeights weights = new LargestWeights();
        for (int trial = 0; trial < 1000; trial++) {
            weights.add(trial % 50 == 0 ? 7 : Double.NEGATIVE_INFINITY);
        }
        assertThat(weights.shape()).isCloseTo(0, within(1e-12));
        assertThat(weights.lnExpectedSum(5)).isCloseTo(7 + Math.log(5), within(1e-12));
    }

    @Property(seed = "1", tries = 30)
    void blocksAddUpToTheWhole(@ForAll long seed, @ForAll @IntRange(min = 1, max = 700) int blockSize) {
        Random random = new Random(seed);
        LargestWeights whole = new LargestWeights();
        LargestWeights inBlocks = new LargestWeights();
        for (int blocks = 0; blocks < 3; blocks++) {
            LargestWeights block = new LargestWeights();
            random.doubles(blockSize).forEach(lnWeight -> {
                whole.add(lnWeight);
                block.add(lnWeight);
            });
            inBlocks.absorb(block);
        }
        assertThat(inBlocks.lnExpectedSum(5)).isEqualTo(whole.lnExpectedSum(5));
    }
}
