package org.tincture.job.internal.problem;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tincture.Imbalance;
import org.tincture.RefusedException;
import org.tincture.Remedy;
import org.tincture.Rule;
import org.tincture.Similarity;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Key;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.run.Run;

/** Gives a job's rule {@code similar} its metric and its limit, and reports the limit that a share came to. */
final class Balance {
    private Balance() {}

    /** There is one imbalance, so the columns of several such rules are joined. */
    static List<Rule> applyTo(List<Rule> stated, Description job) {
        List<Rule> rules = new ArrayList<>();
        int first = -1;
        for (Rule rule : stated) {
            if (rule.kind() != Rule.Kind.SIMILAR) {
                rules.add(rule);
            } else if (first >= 0 && rules.get(first).blocks().equals(rule.blocks())) {
                rules.set(first, joined(rules.get(first), rule).withSimilarity(similarity(job)));
            } else {
                first = rules.size();
                rules.add(rule.withSimilarity(similarity(job)));
            }
        }
        Optional<Key<?>> unused = first < 0 ? job.firstOf(Keys.ABOUT_BALANCE) : Optional.empty();
        if (unused.isPresent()) {
            throw new RefusedException(
                    "settings-clash",
                    unused.get().omit(),
                    " needs ",
                    Remedy.give(RuleSyntax.setting(Rule.Kind.SIMILAR)));
        }
        return rules;
    }

    static void settle(Imbalance imbalance, Run run) throws IOException {
        Optional<Duration> time = run.deadline().limit().map(run.deadline()::leftOf);
        BigDecimal limit = time.isPresent() ? imbalance.limit(time.get()) : imbalance.limit();
        if (!run.isOneOfMany()) {
            imbalance.diagnostic().ifPresent(run::show);
            run.record().setMaxImbalance(limit);
        }
    }

    private static Rule joined(Rule one, Rule other) {
        Rule both = Rule.similar(
                Stream.concat(one.columns().stream(), other.columns().stream()).toArray(String[]::new));
        return one.blocks()
                .map(blocks -> both.per(blocks.name(), blocks.colors()))
                .orElse(both);
    }

    private static Similarity similarity(Description job) {
        if (job.has(Keys.KEEP) && job.has(Keys.MAX_IMBALANCE)) {
            throw new RefusedException(
                    "settings-clash",
                    Keys.KEEP.omit(),
                    " and ",
                    Keys.MAX_IMBALANCE.omit(),
                    " both set the limit; give only one");
        }
        Similarity limit = job.find(Keys.MAX_IMBALANCE)
                .map(Similarity::atMost)
                .or(() -> job.find(Keys.KEEP).map(Similarity::keeping))
                .orElse(Similarity.DEFAULT);
        return job.apply(Keys.METRIC, limit, Similarity::withMetric);
    }
}
