package org.tincture.internal.method.recycler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tincture.internal.method.recycler.StepCheck.Start;
import org.tincture.testing.BranchCoverage;

class ExactCheckTest {
    /** Loaded anew beside the probed classes. */
    public static final class WholeCheck implements Runnable {
        @Override
        public void run() {
            List<Start> starts = Starts.all();
            assertThat(starts).hasSizeGreaterThan(1500);
            for (Start start : starts) {
                assertThat(StepCheck.keepsUniform(start, Deletion::new))
                        .as("%s", start)
                        .isTrue();
            }
        }
    }

    @Test
    @Tag("slow")
    void everyStepKeepsTheLawUniformAndEveryBranchIsReached() throws Exception {
        assertThat(BranchCoverage.missedBy(WholeCheck.class, Insertion.class, Clash.class, Deletion.class, Index.class))
                .isEmpty();
    }

    @Test
    void failsIfAVertexPlacedAgainLosesItsOtherVirtualEdges() {
        assertThat(Starts.all().stream().anyMatch(start -> !StepCheck.keepsUniform(start, Forgetful::new)))
                .isTrue();
    }

    private static final class Forgetful extends Deletion {
        private final Index index;

        Forgetful(Index index) {
            super(index);
            this.index = index;
        }

        @Override
        void placeAgain(int u, int color) {
            super.placeAgain(u, color);
            // The edge being deleted is the one whose far end has this color, and the caller drops it.
            while (index.virtual.touches(u)) {
                int half = index.virtual.first(u);
                int other = index.colorOf(index.virtual.target(half)) == color ? index.virtual.next[half] : half;
                if (other == VirtualEdges.NONE) {
                    return;
                }
                index.virtual.drop(other);
            }
        }
    }
}
