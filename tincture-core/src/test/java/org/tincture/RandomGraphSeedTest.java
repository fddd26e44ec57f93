package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RandomGraphSeedTest {
    @Test
    void aSeedGivesTheGraphThatItGaveInTheFirstRelease() {
        assertThat(ends(Graphs.randomRegular(200, 5, 7)).hashCode()).isEqualTo(-1598097901);
        assertThat(ends(Graphs.gnp(200, 0.05, 7)).hashCode()).isEqualTo(-1667147146);
    }

    private static List<Integer> ends(Graph graph) {
        List<Integer> ends = new ArrayList<>();
        graph.forEachEdge((u, v) -> ends.addAll(List.of(u, v)));
        return ends;
    }
}
