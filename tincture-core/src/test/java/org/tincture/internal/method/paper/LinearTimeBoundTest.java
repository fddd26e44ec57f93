package org.tincture.internal.method.paper;

import static org.apache.commons.numbers.fraction.BigFraction.ONE;
import static org.apache.commons.numbers.fraction.BigFraction.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tincture.internal.graph.Adjacency;

/** The proof in docs/paper-recycler.md, in its notation and in rational arithmetic. */
class LinearTimeBoundTest {
    @SuppressWarnings("ImmutableEnumChecker") // A BigFraction is immutable.
    enum Proof {
        SYMMETRIC(ratio(29, 20), ratio(14, 5), ratio(1, 50), ratio(3, 245)),
        PAPER(ratio(11, 5), ratio(3, 4), ratio(1, 40), ratio(1, 64));

        final BigFraction beta;
        final BigFraction y;
        final BigFraction delta;
        final BigFraction z;

        /** What "Remove ignored" is claimed to gain. */
        final BigFraction gain;

        Proof(BigFraction beta, BigFraction y, BigFraction delta, BigFraction gain) {
            this.beta = beta;
            this.y = y;
            this.delta = delta;
            this.gain = gain;
            z = ONE.add(y).add(delta);
        }

        int colors(int degree) {
            return (int)
                    (this == PAPER
                            ? LinearTimeBound.colorsWithoutRelease(degree)
                            : LinearTimeBound.guaranteedColors(degree));
        }

        /** Drifts do not depend on names, so one naming of each index is enough. */
        StepLaws lawsOn(Adjacency graph) {
            int k = colors(graph.maxDegree());
            return new StepLaws(this == PAPER ? new PaperRecycler(graph, k) : new SymmetricRecycler(graph, k), false);
        }

        BigFraction ofFrozen(int f) {
            return this == PAPER || f == 0 ? z.multiply(f) : delta.add(z.multiply(f - 1));
        }

        /** With k = (1 + β)Δ. */
        BigFraction ignoredDrift(BigFraction b) {
            return ONE.add(ofFrozen(1)).add(y.divide(2)).divide(b.add(1)).subtract(1);
        }

        /** B, with q = βΔ. */
        BigFraction afterScan(BigFraction b) {
            return z.multiply(3).add(y).divide(b.pow(2).multiply(2).add(1));
        }

        /** An upper bound on V, within 10⁻⁶ of it. */
        BigFraction ofScan() {
            BigFraction rate = y.multiply(beta);
            BigFraction x = z.add(y).subtract(afterScan(beta)).divide(rate).add(1);
            return z.add(y).subtract(rate.multiply(lnFromBelow(x)));
        }

        /** The costliest way to stop a scan of Δ neighbors, which V must bound. */
        BigFraction ofScan(int degree, int q) {
            BigFraction cost = afterScan(ratio(q, degree));
            for (int j = degree; j >= 1; j--) {
                BigFraction more = z.add(y.multiply(ratio(j - 1, degree))).subtract(cost);
                cost = more.signum() > 0 ? cost.add(more.divide(q + 1)) : cost;
            }
            return cost;
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0,1,1",
        "1,2,2",
        "2,6,8",
        "3,9,11",
        "4,11,14",
        "16,41,53",
        "20,50,65",
        "64,158,206",
        "1000000000,2450000001,3200000001"
    })
    void thresholds(int maxDegree, long symmetric, long paper) {
        assertThat(LinearTimeBound.guaranteedColors(maxDegree)).isEqualTo(symmetric);
        assertThat(LinearTimeBound.colorsWithoutRelease(maxDegree)).isEqualTo(paper);
    }

    @ParameterizedTest
    @EnumSource
    void theInequalitiesHold(Proof proof) {
        assertThat(proof.ignoredDrift(proof.beta).negate()).isEqualTo(proof.gain);
        assertAtMost(proof.gain, proof.delta);
        assertAtMost(ratio(1, LinearTimeBound.stepsPerVertex(2)), proof.gain);
        BigFraction largestShareOfRepeats = proof.beta.pow(2).multiply(2).reciprocal();
        assertAtMost(
                largestShareOfRepeats.add(1).pow(2),
                proof.z.multiply(3).add(proof.y).divide(proof.z.multiply(2)));
        assertAtMost(proof.afterScan(proof.beta), proof.z.add(proof.y));
        assertAtMost(proof.ofScan().divide(proof.beta).subtract(proof.y), ratio(-1, 10));
    }

    @Test
    void theFiguresOfThePageAreRight() {
        assertAtMost(Proof.SYMMETRIC.afterScan(Proof.SYMMETRIC.beta), ratio(274, 100));
        assertAtMost(Proof.SYMMETRIC.ofScan(), ratio(39, 10));
        assertAtMost(Proof.PAPER.ofScan(), ratio(13, 10));
    }

    @ParameterizedTest
    @EnumSource
    void thePoissonProcessBoundsEveryScanAtTheThreshold(Proof proof) {
        BigFraction v = proof.ofScan();
        for (int degree = 2; degree <= 64; degree++) {
            int q = proof.colors(degree) - degree - 1;
            assertAtMost(proof.beta, ratio(q, degree));
            assertAtMost(proof.ofScan(degree, q), v);
            BigFraction drift = v.divide(proof.beta).subtract(proof.y).divide(degree);
            assertAtMost(drift, ratio(-1, LinearTimeBound.stepsPerVertex(degree)));
        }
    }

    @Test
    void theSameInequalitiesFailALittleBelowTheThreshold() {
        Proof proof = Proof.SYMMETRIC;
        assertThat(proof.ignoredDrift(ratio(140, 100)).signum()).isPositive();
        assertAtMost(proof.y.divide(100), proof.ofScan(100, 138).divide(139));
    }

    @ParameterizedTest
    @EnumSource
    void theShippedStepsObeyTheBoundsFromEveryIndexReached(Proof proof) {
        for (Adjacency graph : List.of(
                Adjacency.ofPairs(3, 0, 1, 1, 2, 0, 2),
                Adjacency.ofPairs(4, 0, 1, 0, 2, 1, 3, 2, 3),
                Adjacency.ofPairs(4, 0, 1, 0, 2, 0, 3, 1, 2, 1, 3))) {
            proof.lawsOn(graph).explore(Integer.MAX_VALUE, (from, law) -> assertDrift(proof, graph, from, law));
        }
    }

    /** A vertex of full degree, whose neighbors are as free to be equal as they can be, is the proof's worst case. */
    @ParameterizedTest
    @EnumSource
    @Tag("slow")
    void aForbiddenHubObeysTheBound(Proof proof) {
        Adjacency star = Adjacency.ofPairs(4, 0, 1, 0, 2, 0, 3);
        StepLaws laws = proof.lawsOn(star);
        PaperState.aboutToFree(0, 4, proof.colors(3), 3)
                .forEach(from -> assertDrift(proof, star, from, laws.stepFrom(from)));
    }

    /** It takes the bounds at the graph's own Δ and q, which are tighter than the page's. */
    private static void assertDrift(Proof proof, Adjacency graph, PaperState from, StepLaws.Law law) {
        BigFraction total = ZERO;
        BigFraction after = ZERO;
        for (Map.Entry<PaperState, Map<Long, BigFraction>> to : law.masses().entrySet()) {
            BigFraction mass = to.getValue().values().stream().reduce(ZERO, BigFraction::add);
            total = total.add(mass);
            after = after.add(mass.multiply(potential(proof, graph, to.getKey())));
        }
        int degree = graph.maxDegree();
        int q = proof.colors(degree) - degree - 1;
        BigFraction forbiddenDrift = proof.ofScan(degree, q).divide(q + 1).subtract(proof.y.divide(degree));
        BigFraction otherDrift =
                from.frozen().isEmpty() ? proof.ignoredDrift(ratio(q + 1, degree)) : proof.delta.negate();
        assertAtMost(
                after.divide(total).subtract(potential(proof, graph, from)),
                from.forbidden().isEmpty() ? otherDrift : forbiddenDrift);
    }

    private static BigFraction potential(Proof proof, Adjacency graph, PaperState state) {
        return proof.ofFrozen(state.frozen().size())
                .add(proof.y.multiply(ratio(state.forbidden().size(), graph.maxDegree())))
                .add(state.ignoredCount(graph));
    }

    /** The first terms of ln x = 2(u + u³/3 + ...), with u = (x − 1)/(x + 1). For x above 1 all are positive. */
    private static BigFraction lnFromBelow(BigFraction x) {
        BigFraction u = x.subtract(1).divide(x.add(1));
        BigFraction sum = ZERO;
        for (int power = 1; power < 16; power += 2) {
            sum = sum.add(u.pow(power).divide(power));
        }
        return sum.multiply(2);
    }

    private static BigFraction ratio(long top, long bottom) {
        return BigFraction.of(top, bottom);
    }

    private static void assertAtMost(BigFraction value, BigFraction bound) {
        assertThat(bound.subtract(value).signum()).as("%s <= %s", value, bound).isNotNegative();
    }
}
