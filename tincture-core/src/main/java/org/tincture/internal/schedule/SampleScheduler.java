package org.tincture.internal.schedule;

import static org.tincture.internal.method.Task.MILLISECOND;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.decompose.Decomposition;
import org.tincture.internal.decompose.Impossible;
import org.tincture.internal.decompose.QuickProofs;
import org.tincture.internal.graph.Components;
import org.tincture.internal.method.BlockSampler;
import org.tincture.internal.method.ComponentSample;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Sampler;
import org.tincture.internal.method.WatchedDraws;
import org.tincture.internal.model.ColorArray;
import org.tincture.internal.model.Instance;
import org.tincture.internal.model.OrderedInstance;
import org.tincture.internal.run.Lazy;
import org.tincture.internal.run.RunContext;
import org.tincture.internal.util.Draws;

/**
 * Draws whole samples. If the first method has a {@link BlockSampler}, that goes over the blocks, so an easy problem pays
 * nothing for the other methods. A block that is not easy is drawn afresh as a {@link DecomposedBlock}. Safe to share between
 * threads.
 */
public final class SampleScheduler {
    private final OrderedInstance ordered;
    private final Instance instance;
    private final MethodSet methods;
    private final Method first;
    private final Lazy<int[]> blockEnds;
    private final Lazy<SlowBlocks> slowBlocks;

    /** The search for a short proof that there is no coloring. It runs once, when a block is not easy. */
    private final Lazy<Optional<Impossible>> disproof;

    /** By first vertex. */
    private final Map<Integer, Lazy<DecomposedBlock>> decomposedBlocks = new ConcurrentHashMap<>();

    /** For an instance that has a color in every list. */
    public SampleScheduler(OrderedInstance ordered, MethodSet methods) {
        this(ordered, methods, () -> {});
    }

    /** The caller's own proofs, which throw {@link Impossible}, are tried with the quick ones. */
    public SampleScheduler(OrderedInstance ordered, MethodSet methods, Runnable ownProofs) {
        this.ordered = ordered;
        this.methods = methods;
        instance = ordered.instance();
        first = methods.first();
        blockEnds = Lazy.kept(context -> Components.blockEnds(instance.graph()));
        slowBlocks = Lazy.kept(context -> methods.exact().size() == 1
                ? SlowBlocks.NONE
                : SlowBlocks.find(
                        first.newBlockSampler(ordered).orElseThrow(), ordered, blockEnds.get(context), context));
        disproof = Lazy.kept(context -> {
            ownProofs.run();
            return Optional.ofNullable(QuickProofs.find(instance, context));
        });
    }

    /** Returns a new worker, which has the buffers that one thread needs and keeps them from sample to sample. */
    public Worker newWorker() {
        return new Worker();
    }

    private DecomposedBlock decomposedBlock(int from, int to, RunContext context) {
        Lazy<DecomposedBlock> known = decomposedBlocks.get(from);
        return (known != null
                        ? known
                        : decomposedBlocks.computeIfAbsent(from, key -> Lazy.kept(w -> split(from, to, w))))
                .get(context);
    }

    private DecomposedBlock split(int from, int to, RunContext context) {
        Impossible proof = disproof.get(context).orElse(null);
        if (proof != null) {
            throw new Impossible(proof.proof, ordered.originalNumbers(proof.vertices), null);
        }
        return new DecomposedBlock(instance.slice(from, to), methods, context);
    }

    /** Draws samples, on one thread at a time. */
    public final class Worker {
        private final @Nullable BlockSampler blockSampler =
                first.accepts(instance) ? first.newBlockSampler(ordered).orElse(null) : null;
        private final Map<Sampler, Sampler.Drawer> drawers = new LinkedHashMap<>();

        private final LongConsumer charge = this::charge;
        private long work;

        private Worker() {}

        /** The work of all its samples, which says nothing about their colors. */
        public long work() {
            return work;
        }

        private void charge(long more) {
            work += more;
        }

        /**
         * Draws one. The result depends on the instance, the methods, the number and the draws alone.
         *
         * @throws Stalled if no method finishes
         * @throws Impossible if there is no coloring
         */
        public Sample draw(long number, Draws draws, WorkBudget budget, RunContext context) {
            if (!first.isWatchable()) {
                return drawBlocks(number, draws, budget, context);
            }
            WatchedDraws watched = WatchedDraws.of(draws);
            Sample sample = drawBlocks(number, watched, budget, context);
            sample.setRandomBits(watched.bits());
            return sample;
        }

        private Sample drawBlocks(long number, Draws draws, WorkBudget budget, RunContext context) {
            SampleContext request = new SampleContext(number, draws, budget, context, drawers, charge);
            if (blockSampler == null) {
                Sample sample = sampleIn(new ColorArray(instance.size(), instance.colors()), number, context);
                decomposedBlock(0, instance.size(), context).draw(request, sample, 0);
                return sample;
            }
            SlowBlocks slow = number < SlowBlocks.FIRST_SAMPLE ? SlowBlocks.NONE : slowBlocks.get(context);
            Sample sample = sampleIn(blockSampler.start(draws), number, context);
            int[] ends = blockEnds.get(context);
            for (int block = 0, from = 0; block < ends.length; from = ends[block++]) {
                blockSampler.moveTo(from, ends[block]);
                if (slow.isSlow(block, number) || !blockSampler.open(context)) {
                    decomposedBlock(from, ends[block], context).draw(request, sample, from);
                }
            }
            work += blockSampler.work();
            context.effort().spend(blockSampler.work());
            sample.addSteps(blockSampler.steps(), blockSampler.repairs());
            return sample;
        }

        private Sample sampleIn(ColorArray colors, long number, RunContext context) {
            return new Sample(colors, ordered.position(), number, first.name(), context.effort());
        }
    }

    /** The pilot that finds the blocks on which a long batch should not even try the block sampler, and from which sample on. */
    private static final class SlowBlocks {
        /** From this sample on, the pilot is a small part of the batch. */
        static final int FIRST_SAMPLE = 64;

        static final SlowBlocks NONE = new SlowBlocks(new BitSet(), new long[0]);

        private static final int MOST_SWEEPS = 16;
        private static final int UNITS_OF_ALL_SWEEPS = 1 << 14;

        // A block is slow if it takes more than this, which is a little more than a walk down tables.
        private static final int WORK_PER_BLOCK = 300;
        private static final int WORK_PER_VERTEX = 120;
        private static final int WORK_PER_UNIT = 30;

        /** What it costs to find a small block's cheapest sampler. The samples so far must have taken as much. */
        private static final long RANKING_WORK = MILLISECOND / 4;

        private final BitSet slow;
        private final long[] slowFrom;

        private SlowBlocks(BitSet slow, long[] slowFrom) {
            this.slow = slow;
            this.slowFrom = slowFrom;
        }

        static SlowBlocks find(
                BlockSampler blockSampler, OrderedInstance ordered, int[] blockEnds, RunContext context) {
            long units = ordered.unitsBefore(ordered.instance().size());
            int sweeps = (int) Math.min(MOST_SWEEPS, 1 + UNITS_OF_ALL_SWEEPS / (units + 1));
            long[] work = new long[blockEnds.length];
            Draws draws = CheapestSamplers.CostPilot.pilotStream();
            for (int i = 0; i < sweeps; i++) {
                blockSampler.start(draws);
                for (int block = 0, from = 0; block < blockEnds.length; from = blockEnds[block++]) {
                    long before = blockSampler.work();
                    blockSampler.moveTo(from, blockEnds[block]);
                    boolean isEasy = blockSampler.open(context.silent());
                    // A block that is left unfinished would have taken much more.
                    work[block] += (blockSampler.work() - before) * (isEasy ? 1 : 4);
                }
            }
            BitSet slow = new BitSet();
            for (int block = 0, from = 0; block < blockEnds.length; from = blockEnds[block++]) {
                long size = ordered.unitsBefore(blockEnds[block]) - ordered.unitsBefore(from);
                long fair = WORK_PER_BLOCK + (long) WORK_PER_VERTEX * (blockEnds[block] - from) + WORK_PER_UNIT * size;
                long mean = work[block] / sweeps;
                slow.set(block, mean > fair);
                work[block] = RANKING_WORK / (mean + 1);
            }
            return slow.isEmpty() ? NONE : new SlowBlocks(slow, work);
        }

        boolean isSlow(int block, long sample) {
            return slow.get(block) && sample >= slowFrom[block];
        }
    }

    /** A block that was not easy, peeled and split into components. Safe to share between threads. */
    private static final class DecomposedBlock {
        private static final int WORK_PER_VERTEX = 40;

        private final int size;
        private final @Nullable String peeler;
        private final Decomposition parts;
        private final List<Decomposition.Component> components;

        /** Tables can be large and components many, so a scheduler may be dropped and built again. */
        private final List<Lazy<ComponentScheduler>> schedulers = new ArrayList<>();

        DecomposedBlock(Instance block, MethodSet methods, RunContext context) {
            size = block.size();
            peeler = methods.peeler();
            parts = peeler == null ? Decomposition.ofIsolated(block) : Decomposition.forCounting(block, context);
            components = parts.components();
            components.forEach(each ->
                    schedulers.add(Lazy.droppable(ignored -> new ComponentScheduler(each.instance(), methods))));
        }

        /** Colors the block, which starts at this vertex of the sample. */
        void draw(SampleContext request, Sample sample, int first) {
            int[] colors = new int[size];
            for (int i = 0; i < components.size(); i++) {
                int[] vertices = components.get(i).vertices();
                WatchedDraws.enter(request.draws(), v -> sample.vertexAt(first + vertices[v]));
                Race.Result<ComponentSample> drawn =
                        schedulers.get(i).get(request.run()).draw(request);
                sample.credit(drawn.method(), drawn.value(), v -> first + vertices[v]);
                components.get(i).place(drawn.value().colors(), colors);
            }
            request.charge().accept((long) WORK_PER_VERTEX * size);
            request.run().effort().spend((long) WORK_PER_VERTEX * size);
            parts.drawPeeled(request.draws(), colors);
            if (peeler != null && components.isEmpty()) {
                sample.credit(peeler, ComponentSample.exactly(colors), v -> first + v);
            }
            for (int v = 0; v < size; v++) {
                sample.colors.set(first + v, colors[v]);
            }
        }
    }
}
