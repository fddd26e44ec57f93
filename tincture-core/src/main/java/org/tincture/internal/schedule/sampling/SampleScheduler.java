package org.tincture.internal.schedule.sampling;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.graph.ColorArray;
import org.tincture.internal.graph.Instance;
import org.tincture.internal.graph.Obstruction;
import org.tincture.internal.graph.Obstructions;
import org.tincture.internal.graph.Structure;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.Sweep;
import org.tincture.internal.order.OrderedInstance;
import org.tincture.internal.random.Draws;
import org.tincture.internal.run.Lazy;
import org.tincture.internal.run.Watch;
import org.tincture.internal.schedule.Impossible;
import org.tincture.internal.schedule.Lineup;

/**
 * Draws whole samples. If the first method has a {@link Sweep}, that goes over the blocks, so an easy problem pays
 * nothing for the other methods. A block that is not easy is drawn afresh as a {@link HardBlock}. Safe to share between
 * threads.
 */
public final class SampleScheduler {
    private final OrderedInstance ordered;
    private final Instance instance;
    private final Lineup lineup;
    private final Method first;
    private final Lazy<int[]> blockEnds;
    private final Lazy<SlowBlocks> slowBlocks;

    /** The search for a short proof that there is no coloring. It runs once, when a block is not easy. */
    private final Lazy<Optional<Obstruction>> disproof;

    /** By first vertex. */
    private final Map<Integer, Lazy<HardBlock>> hardBlocks = new ConcurrentHashMap<>();

    /** For an instance that has a color in every list. */
    public SampleScheduler(OrderedInstance ordered, Lineup lineup) {
        this.ordered = ordered;
        this.lineup = lineup;
        instance = ordered.instance();
        first = lineup.first();
        blockEnds = Lazy.kept(watch -> Structure.blockEnds(instance.graph()));
        slowBlocks = Lazy.kept(watch -> lineup.exact().size() == 1
                ? SlowBlocks.NONE
                : SlowBlocks.find(first.newSweep(ordered).orElseThrow(), ordered, blockEnds.get(watch), watch));
        disproof = Lazy.kept(watch -> Optional.ofNullable(Obstructions.find(instance, watch)));
    }

    /** Returns a new worker, which has the buffers that one thread needs and keeps them from sample to sample. */
    public Worker newWorker() {
        return new Worker();
    }

    private HardBlock hardBlock(int from, int to, Watch watch) {
        Lazy<HardBlock> known = hardBlocks.get(from);
        return (known != null ? known : hardBlocks.computeIfAbsent(from, key -> Lazy.kept(w -> split(from, to, w))))
                .get(watch);
    }

    private HardBlock split(int from, int to, Watch watch) {
        Obstruction proof = disproof.get(watch).orElse(null);
        if (proof != null) {
            throw new Impossible(new Obstruction(proof.kind(), ordered.originalNumbers(proof.vertices())));
        }
        return new HardBlock(instance.slice(from, to), lineup, watch);
    }

    /** Draws samples, on one thread at a time. */
    public final class Worker {
        private final @Nullable Sweep sweep = first.newSweep(ordered).orElse(null);
        private final Map<Sampler, Sampler.Drawer> drawers = new HashMap<>();

        private Worker() {}

        /**
         * Draws one. The result depends on the instance, the lineup, the number and the draws alone.
         *
         * @throws org.tincture.internal.schedule.Stalled if no method finishes
         * @throws Impossible if there is no coloring
         */
        public Sample draw(long number, Draws draws, Terms terms, Watch watch) {
            Errand errand = new Errand(number, draws, terms, watch, drawers);
            if (sweep == null) {
                Sample sample = sampleIn(new ColorArray(instance.size(), instance.colors()), number);
                hardBlock(0, instance.size(), watch).draw(errand, sample, 0);
                return sample;
            }
            SlowBlocks slow = number < SlowBlocks.FIRST_SAMPLE ? SlowBlocks.NONE : slowBlocks.get(watch);
            Sample sample = sampleIn(sweep.start(draws), number);
            int[] ends = blockEnds.get(watch);
            for (int block = 0, from = 0; block < ends.length; from = ends[block++]) {
                sweep.moveTo(from, ends[block]);
                if (slow.isSlow(block, number) || !sweep.open(watch)) {
                    hardBlock(from, ends[block], watch).draw(errand, sample, from);
                }
            }
            sample.addSteps(sweep.steps(), sweep.repairs());
            return sample;
        }

        private Sample sampleIn(ColorArray colors, long number) {
            return new Sample(colors, ordered.position(), number, first.name());
        }
    }
}
