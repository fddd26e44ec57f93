package org.tincture.internal.elimination;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.tincture.internal.budget.Meter;
import org.tincture.internal.budget.OverBudgetException;
import org.tincture.internal.elimination.counting.TableCounter;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.peeling.Factors;
import org.tincture.internal.peeling.Peeling;
import org.tincture.internal.run.Watch;

/** Counts an instance as the product of its peeled vertices' factors and the counts of the components that are left. */
final class PeeledCount implements Task<BigInteger> {
    private final Factors factors;
    private long offered;

    private PeeledCount(Peeling peeling, List<BigInteger> parts) {
        factors = peeling.factors();
        parts.forEach(part -> factors.multiplyBy(part, 1));
    }

    static Task<BigInteger> of(Instance instance, BiFunction<Instance, Meter, Task<BigInteger>> counter) {
        Meter meter = new Meter(TableCounter.MOST_BYTES);
        return new PeeledTask<>(
                instance,
                meter,
                component -> counter.apply(component, meter),
                (peeling, places, parts) -> new PeeledCount(peeling, parts));
    }

    @Override
    public Report<BigInteger> advance(long work, Watch watch) {
        double price = factors.productWork();
        Supplier<String> account =
                () -> String.valueOf(OverBudgetException.digits().getMessage());
        offered += Math.min(work, Long.MAX_VALUE / 4);
        if (price == Report.HOPELESS) {
            return Report.unfit(0, account.get());
        }
        if (offered < price) {
            return Report.notYet(0, price, account);
        }
        return factors.isZero() ? Report.impossible(0) : Report.done((long) price, factors.product(offered, watch));
    }
}
