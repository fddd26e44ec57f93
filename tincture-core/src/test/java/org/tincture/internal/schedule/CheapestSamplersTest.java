package org.tincture.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tincture.internal.method.Task.SECOND;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tincture.internal.graph.Adjacency;
import org.tincture.internal.method.ComponentSample;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Task;
import org.tincture.internal.model.Instance;
import org.tincture.internal.run.RunContext;

/** The ranking for a batch, on methods that only pretend to work. */
class CheapestSamplersTest {
    private static final Instance POINT = Instance.free(Adjacency.ofPairs(1), 1);

    @ParameterizedTest
    @ValueSource(doubles = {25e9, 1e12, 1e15, 1e70})
    void aSamplerOutOfReachIsNoFavorite(double cost) {
        CheapestSamplers cheapestSamplers = cheapestSamplers(
                pretending("costly", cost, Long.MAX_VALUE), pretending("stuck", Report.UNKNOWN, Long.MAX_VALUE));

        assertThatThrownBy(() -> cheapestSamplers.of(2, WorkBudget.USUAL, RunContext.NONE))
                .isInstanceOf(Stalled.class);
    }

    @Test
    void itIsOneUnderATimeout() {
        CheapestSamplers cheapestSamplers = cheapestSamplers(
                pretending("costly", 1e12, Long.MAX_VALUE), pretending("stuck", Report.UNKNOWN, Long.MAX_VALUE));

        assertThat(cheapestSamplers.of(2, WorkBudget.ENDLESS, RunContext.NONE).method())
                .isEqualTo("costly");
    }

    @Test
    void aCostlySamplerDoesNotShutOutALuckyOne() {
        CheapestSamplers cheapestSamplers = cheapestSamplers(
                pretending("costly", 1e15, Long.MAX_VALUE), pretending("lucky", Report.UNKNOWN, 2 * SECOND));

        assertThat(cheapestSamplers.of(2, WorkBudget.USUAL, RunContext.NONE).method())
                .isEqualTo("lucky");
    }

    private static CheapestSamplers cheapestSamplers(Method... methods) {
        return new CheapestSamplers(
                Stream.of(methods)
                        .map(method -> new Preparation(method, POINT, Slices.USUAL))
                        .toList(),
                Slices.USUAL,
                1);
    }

    /** A method whose sampler claims this cost, and looks hopeless until it has had the work that a sample takes. */
    private static Method pretending(String name, double cost, long needed) {
        Sampler sampler = new Sampler() {
            @Override
            public Drawer newDrawer() {
                return draws -> {
                    long[] spent = {0};
                    return (work, context) -> {
                        spent[0] += work;
                        return spent[0] >= needed
                                ? Report.done(work, ComponentSample.exactly(new int[] {1}))
                                : Report.notYet(work, Report.HOPELESS);
                    };
                };
            }

            @Override
            public double cost() {
                return cost;
            }
        };
        return new Method() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public Task<Sampler> prepare(Instance component) {
                return (work, context) -> Report.done(1, sampler);
            }
        };
    }
}
