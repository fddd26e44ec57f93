package org.tincture.internal.method.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.tincture.internal.math.Maths;

/**
 * Counts colorings depth first, one step at a time. A subproblem's count is the sum, over the colors of one vertex, of
 * the product of the counts of the components that are left. Interchangeable colors share a branch.
 */
final class TreeSearch {
    private static final long CACHE_VISIT = 80;

    /** A subproblem whose count is under way. */
    private static final class Node {
        final Subproblem problem;
        final int vertex;

        /** The components of the current branch that have yet to be counted, largest first. */
        final List<Subproblem> pending = new ArrayList<>();

        int nextSlot;
        int branchesBegun;
        BigInteger sum = BigInteger.ZERO;
        BigInteger product = BigInteger.ZERO;

        Node(Subproblem problem, int vertex) {
            this.problem = problem;
            this.vertex = vertex;
        }
    }

    private final boolean stopsAtFirst;
    private final TightCliques cliques;
    private final SignatureBoard board;
    private final Propagator propagator;
    private final Splitter splitter;
    private final Branching branching;
    private final Node root;
    private final List<Node> stack = new ArrayList<>();
    private CountCache cache = new CountCache();
    private long stackBytes;
    private long deadEnds;

    /** A search that stops at the first coloring counts only some, but at least one if there is any. */
    TreeSearch(TightCliques cliques, boolean stopsAtFirst) {
        this.cliques = cliques;
        this.stopsAtFirst = stopsAtFirst;
        board = new SignatureBoard(cliques.graph);
        propagator = new Propagator(board, cliques);
        splitter = new Splitter(board);
        branching = new Branching(board);
        root = new Node(cliques.graph.whole, Propagator.NO_VERTEX);
        restart();
    }

    /** Goes back to the top, with all that it has learned. */
    void restart() {
        stack.clear();
        stack.add(root);
        stackBytes = 0;
        deadEnds = 0;
        root.pending.clear();
        branch(root, 0, 1);
    }

    boolean isFinished() {
        return stack.size() == 1 && root.pending.isEmpty();
    }

    BigInteger count() {
        return root.product;
    }

    void step() {
        Node node = stack.get(stack.size() - 1);
        if (!node.pending.isEmpty()) {
            Subproblem part = node.pending.remove(node.pending.size() - 1);
            node = new Node(part, branching.pick(part));
            stack.add(node);
            stackBytes += 2 * part.bytes();
        }
        node.sum = node.sum.add(node.product);
        int slot = node.problem.nextOpen(node.vertex, node.nextSlot);
        if (slot == node.problem.colors || (stopsAtFirst && node.sum.signum() > 0)) {
            finish(node);
        } else {
            int twins = node.problem.twins(slot);
            node.nextSlot = slot + twins;
            node.branchesBegun++;
            branch(node, slot, twins);
        }
    }

    private void branch(Node node, int slot, int twins) {
        if (!propagator.choose(node.problem, node.vertex, slot)) {
            deadEnds++;
            branching.noteDeadEnd(propagator.culprits);
            node.product = BigInteger.ZERO;
            return;
        }
        node.product = splitter.split().multiply(BigInteger.valueOf(twins));
        List<Subproblem> parts = splitter.parts;
        for (int i = parts.size() - 1; i >= 0 && node.product.signum() > 0; i--) {
            int entry = cache.find(parts.get(i));
            board.work += CACHE_VISIT;
            if (entry == CountCache.ABSENT) {
                node.pending.add(parts.get(i));
            } else {
                multiply(node, cache.count(entry));
            }
        }
    }

    private void finish(Node node) {
        stack.remove(stack.size() - 1);
        stackBytes -= 2 * node.problem.bytes();
        cache.add(node.problem, node.vertex, node.sum);
        board.work += CACHE_VISIT + node.problem.bytes() / 2;
        multiply(stack.get(stack.size() - 1), node.sum);
    }

    private void multiply(Node node, BigInteger count) {
        node.product = node.product.multiply(count);
        board.work += 20 + node.product.bitLength() / 8;
        if (count.signum() == 0) {
            node.pending.clear();
        }
    }

    /** The logarithm of the share of the tree that is done, if all branches of a node are alike. */
    double logShareDone() {
        double logScale = 0;
        double scale = 1;
        double share = 0;
        for (int depth = 1; depth < stack.size() && stack.get(depth - 1).pending.isEmpty(); depth++) {
            Node node = stack.get(depth);
            int all = node.branchesBegun;
            Subproblem problem = node.problem;
            for (int slot = problem.nextOpen(node.vertex, node.nextSlot); slot < problem.colors; all++) {
                slot = problem.nextOpen(node.vertex, slot + problem.twins(slot));
            }
            if (share == 0) {
                logScale -= Maths.log(all);
            } else {
                scale /= all;
            }
            share += scale * (node.branchesBegun - 1);
        }
        return logScale + Maths.log(share);
    }

    /** Whether it has met many dead ends since it last left the top. */
    boolean isStruggling() {
        return deadEnds > stack.size();
    }

    /** For a finished search that has a coloring, and has forgotten only zeros. */
    Unranking newUnranking() {
        return new Unranking(cliques, cache);
    }

    /** Frees the cache of subproblems with no coloring, if they are most of it. */
    void forgetZeros() {
        if (cache.isMostlyZeros()) {
            board.work += cache.bytes() / 4;
            cache = cache.withoutZeros();
        }
    }

    /** Frees the cache. The count stays right, but can no longer be retraced. */
    void forget() {
        cache = new CountCache();
    }

    long bytes() {
        return cache.bytes() + stackBytes;
    }

    long work() {
        return board.work;
    }
}
