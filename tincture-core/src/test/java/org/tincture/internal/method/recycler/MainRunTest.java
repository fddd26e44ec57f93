package org.tincture.internal.method.recycler;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.tincture.internal.method.elimination.Instances;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.Lists;
import org.tincture.internal.model.OrderedInstance;
import org.tincture.internal.model.Palette;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.stats.Estimate;
import org.tincture.internal.stats.EstimateRequest;
import org.tincture.internal.util.Bytes;

class MainRunTest {
    @Property(tries = 10, seed = "1")
    void sharesAddUpToTheBitsOfOneRunEvenIfItMustBeLengthened(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int shares) {
        Random random = new Random(seed);
        int k = random.nextBoolean() ? 7 : 100;
        Lists lists = Lists.of(
                k,
                400,
                v -> v % 50 == 0
                        ? Palette.of(k, 1, 2, 3, 4, 5)
                        : Palette.full(k).without(1 + v % 2));
        OrderedInstance ordered = OrderedInstance.of(new Instance(Instances.lattice(20, 20, false), lists));
        EstimateRequest request = new EstimateRequest(0.05, 0.95, seed, 1);
        int passes = 2 + random.nextInt(300);
        Supplier<MainRun> fresh = () -> {
            double[] references = new double[400];
            Arrays.fill(references, k - 2.7);
            return new MainRun(
                    new PassRunner(ordered, request), new RatioSums(references).associative(passes, 1), passes);
        };
        MainRun merged = MainRun.readPlan(ByteBuffer.wrap(Bytes.of(fresh.get()::writePlan)), 2);
        for (int share = shares; share >= 1; share--) {
            MainRun part = fresh.get();
            part.runShare(share, shares, RunContext.NONE);
            merged.addShare(ByteBuffer.wrap(Bytes.of(part::writeShare)));
        }
        MainRun single = fresh.get();
        single.runShare(1, 1, RunContext.NONE);
        Estimate estimate = single.finish(RunContext.NONE);
        assertThat(merged.finish(RunContext.NONE)).isEqualTo(estimate);
        assertThat(estimate.halfWidth()).isLessThanOrEqualTo(Math.log1p(0.05));
    }
}
