package org.tincture.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** {@code count} and {@code polynomial}. */
class CountCommandTest {
    @Test
    void anExactCountSaysSoAndNeedsNoSeed() {
        Run run = Run.of("count petersen -k 3");
        assertThat(run.result()).isEqualTo("""
                Colorings          120 (exact)
                Natural logarithm  4.787492
                Per vertex         1.614054
                """);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void jsonHasEveryDigitOfACountThatTextRounds() {
        String json = Run.of("count path:1000 -k 3 --json").result();
        assertThat(json)
                .startsWith(
                        "{\"exact\":true,\"count\":\"" + BigInteger.valueOf(3).shiftLeft(999) + "\",");
        assertThat(number(json, "ln")).isCloseTo(Math.log(3) + 999 * Math.log(2), within(1e-9));
        assertThat(Run.of("count path:1000 -k 3").result()).contains("1.6073e+301 (exact;");
    }

    @Test
    void zeroIsAResult() {
        assertThat(Run.of("count cycle:5 -k 2 --json").result())
                .startsWith("{\"exact\":true,\"count\":\"0\",\"ln\":null,\"ln_low\":null,\"ln_high\":null,"
                        + "\"confidence\":1.0,\"per_vertex\":0.0,\"method\":");
        assertThat(Run.of("count complete:5 -k 4").err()).contains("no coloring exists: a clique of 5");
        assertThat(Run.of("count cycle:5 -k 2").lines()).containsExactly("Colorings          0 (exact)");
    }

    @Test
    void anEstimateHasTheIntervalThatWasAskedFor() {
        // The interval misses the truth for about one seed in a million.
        String command = "count grid:4x4 -k 16 --method estimate --error 0.01 --confidence 0.999999 --seed 1";
        String json = Run.of(command + " --json --threads 1").result();
        assertThat(json).startsWith("{\"exact\":false,\"ln\":").contains("\"confidence\":0.999999,");
        assertThat(Math.log(Double.parseDouble("3929961678089039280")))
                .isBetween(number(json, "ln_low"), number(json, "ln_high"));
        assertThat(number(json, "ln_high") - number(json, "ln")).isLessThanOrEqualTo(Math.log(1.01));
        assertThat(Run.of(command + " --json --threads 2").result()).isEqualTo(json);
        assertThat(Run.of(command).result()).contains("(estimate)", "99.9999% interval");
    }

    @Test
    void anEstimateReportsItsFreshSeed() {
        assertThat(Run.of("count grid:4x4 -k 9 --method estimate").err()).contains("--seed");
    }

    @Test
    void anEstimateThatIsCutShortIsStillReported() {
        Run run = Run.of("count grid:4x4 -k 9 --method estimate --error 1e-7 --effort 0.2 --seed 1");
        assertThat(run.exit()).as(run.err()).isEqualTo(3);
        assertThat(run.out()).contains("95% interval");
        assertThat(run.err()).contains("the interval reached so far");
    }

    @Test
    @Tag("slow")
    void anExactCountOfAWideGraphIsRefused() {
        assertThat(Run.of("count regular:300,8 -k 12 --method exact").failure(2))
                .contains("width");
    }

    @Test
    void thePolynomialComesAsTextAndAsCoefficients() {
        assertThat(Run.of("polynomial complete:3").result()).isEqualTo("k^3 - 3k^2 + 2k\n");
        assertThat(Run.of("polynomial complete:3 --json").result())
                .isEqualTo("{\"coefficients\":[\"0\",\"2\",\"-3\",\"1\"]}\n");
    }

    @Test
    void thePolynomialComesInNotationsAndForEdgesAndDistanceTwo() {
        assertThat(Run.of("polynomial complete:3 --notation python").result()).isEqualTo("k**3 - 3*k**2 + 2*k\n");
        assertThat(Run.of("polynomial petersen --notation latex").result()).startsWith("k^{10} - 15k^{9} + ");
        assertThat(Run.of("polynomial path:2 --notation python --json").result())
                .contains("\"text\":\"k**2 - k\"");
        String triangle = Run.of("polynomial complete:3").result();
        assertThat(Run.of("polynomial path:3 --distance 2").result()).isEqualTo(triangle);
        assertThat(Run.of("polynomial path:4 --edges --distance 2").result()).isEqualTo(triangle);
        assertThat(Run.of("polynomial path:3 --edges").result()).isEqualTo("k^2 - k\n");
    }

    private static double number(String json, String key) {
        return Double.parseDouble(json.replaceAll("(?s).*\"" + key + "\":([^,}]+).*", "$1"));
    }
}
