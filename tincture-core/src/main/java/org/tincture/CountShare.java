package org.tincture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.constraint.Constraint;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.recycler.MainRun;
import org.tincture.internal.questions.PartFile;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.stats.Estimate;
import org.tincture.internal.stats.EstimateRequest;
import org.tincture.internal.util.Bytes;

/** Stands in for the run of the estimate that a count chooses, and runs only one part's share of it. */
final class CountShare implements BiFunction<Estimation, RunContext, Estimate> {
    /** With this for the estimate, the count that comes out is the factor that is known exactly. */
    private static final Estimate ONE = new Estimate(0, 0, 0, false);

    private final int number;
    private final int parts;
    private @Nullable MainRun run;

    CountShare(int number, int parts) {
        if (number < 1 || number > parts) {
            throw new RefusedException(
                    "no-such-part", "there is no part " + number + " of " + parts + "; parts count from 1");
        }
        this.number = number;
        this.parts = parts;
    }

    @Override
    public Estimate apply(Estimation estimation, RunContext context) {
        Optional<MainRun> planned = MainRun.of(estimation, context);
        if (planned.isEmpty()) {
            return estimation.run(context);
        }
        planned.get().runShare(number, parts, context);
        run = planned.get();
        return ONE;
    }

    /** All that a result depends on, under the names that a refusal uses. */
    Map<String, String> job(
            ColoringProblem problem, CountingMethod method, boolean approximate, EstimateRequest request) {
        Map<String, String> job = new LinkedHashMap<>();
        job.put("number of parts", Integer.toString(parts));
        job.put("number of colors", Integer.toString(problem.colors()));
        job.put("number of things to color", Integer.toString(problem.size()));
        job.put("kind of thing to color", problem.colorsEdges() ? "edges" : "vertices");
        job.put("seed", Long.toString(request.seed()));
        job.put(
                "fingerprint of the graph and the lists",
                problem.isRefuted() ? "none" : Bytes.fingerprint(problem.largeInstance()::writeTo));
        if (!problem.isRefuted() && problem.largeInstance().hasConstraints()) {
            job.put("fingerprint of the rules", Bytes.fingerprint(out -> {
                for (Constraint constraint : problem.largeInstance().constraints()) {
                    constraint.writeTo(out);
                }
            }));
        }
        job.put("method", method.name().toLowerCase(Locale.ROOT));
        job.put("permission to approximate", Boolean.toString(approximate));
        job.put("error", decimal(request.error()));
        job.put("confidence", decimal(request.confidence()));
        return job;
    }

    /** A setting as text that is the same on every JDK, which {@link Double#toString} is not. */
    private static String decimal(double setting) {
        return new BigDecimal(setting, MathContext.DECIMAL64)
                .stripTrailingZeros()
                .toString();
    }

    /** The part, given what the count returned. */
    PartFile file(Map<String, String> job, Count count) {
        byte[] plan = run == null ? new byte[0] : Bytes.of(run::writePlan);
        byte[] share = run == null ? new byte[0] : Bytes.of(run::writeShare);
        return new PartFile(job, number, parts, Bytes.of(count::writeTo), plan, share);
    }
}
