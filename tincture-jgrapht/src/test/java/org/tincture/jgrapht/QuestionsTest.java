package org.tincture.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.alg.color.BrownBacktrackColoring;
import org.jgrapht.alg.interfaces.VertexColoringAlgorithm.Coloring;
import org.jgrapht.generate.GnpRandomGraphGenerator;
import org.jgrapht.generate.NamedGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.api.Test;
import org.tincture.ChromaticNumber;
import org.tincture.ColoringLister;
import org.tincture.SamplingMethod;

class QuestionsTest {
    private final Graph<Integer, DefaultEdge> petersen = NamedGraphGenerator.petersenGraph();

    @Test
    void theFewestColorsAreThoseOfJGraphTsOwnBacktracking() {
        for (int seed = 0; seed < 40; seed++) {
            Graph<String, DefaultEdge> graph =
                    new SimpleGraph<>(SupplierUtil.createStringSupplier(), SupplierUtil.DEFAULT_EDGE_SUPPLIER, false);
            new GnpRandomGraphGenerator<String, DefaultEdge>(16, 0.2 + seed / 60.0, seed).generateGraph(graph);
            Coloring<String> coloring = FewestColors.of(graph).getColoring();
            assertThat(coloring.getNumberColors()).isEqualTo(new BrownBacktrackColoring<>(graph).getChromaticNumber());
            Map<String, Integer> colors = coloring.getColors();
            assertThat(colors.values()).allMatch(color -> color >= 0 && color < coloring.getNumberColors());
            assertThat(graph.edgeSet())
                    .noneMatch(edge ->
                            colors.get(graph.getEdgeSource(edge)).equals(colors.get(graph.getEdgeTarget(edge))));
        }
    }

    @Test
    void boundsNameTheirProof() {
        FewestColors.Bounds<Integer> bounds = FewestColors.of(petersen).getBounds();
        assertThat(bounds.isExact()).isTrue();
        assertThat(bounds.proof()).isEqualTo(ChromaticNumber.Proof.ODD_CYCLE);
        JGraphTProblem<Integer> problem = JGraphTProblem.of(petersen, 3);
        assertThat(FewestColors.of(problem.atDistanceTwo()).getChromaticNumber())
                .isEqualTo(10);
        assertThatThrownBy(() -> FewestColors.of(problem.withPins(Map.of(0, 0))))
                .hasMessageContaining("lists");
    }

    @Test
    void listsEveryColoring() {
        JGraphTProblem<Integer> problem = JGraphTProblem.of(petersen, 3);
        assertThat(problem.colorings().map(Coloring::getColors)).hasSize(120).doesNotHaveDuplicates();
        assertThat(problem.colorings(ColoringLister::upToRenaming)).hasSize(20);
        assertThat(problem.withPins(Map.of(4, 2)).colorings())
                .hasSize(40)
                .allMatch(coloring -> coloring.getColors().get(4) == 2);
    }

    @Test
    void aSampleSaysWhetherItIsExact() {
        UniformColoring<Integer> algorithm = UniformColoring.of(petersen, 4).withSeed(1);
        assertThat(algorithm.withMethod(SamplingMethod.SEARCH).samples(2))
                .hasSize(2)
                .allMatch(sample -> sample.isExact() && sample.method() == SamplingMethod.SEARCH);
        assertThat(algorithm
                        .withApproximation(true)
                        .withMethod(SamplingMethod.CHAIN)
                        .samples(2))
                .hasSize(2)
                .allMatch(sample -> !sample.isExact() && sample.isMixed());
    }
}
