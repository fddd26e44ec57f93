package org.tincture.internal.method.elimination;

import java.util.Arrays;
import org.tincture.internal.method.elimination.orders.Bag;
import org.tincture.internal.method.elimination.orders.EliminationTree;

/**
 * The order in which a join fills one bag. The entries of the widest child that is as plain as the step, if there is one, fill its positions at depth 0. Each further depth fills one more position, and each other child is looked up at the first depth that covers it.
 */
final class JoinOrder {
    private static final int UNFILLED = -1;

    private final EliminationTree plan;
    private final int[] depthOf = new int[Bag.CAPACITY];
    private final int[] positionAfter = new int[Bag.CAPACITY];
    private final int[] firstLookup = new int[Bag.CAPACITY + 1];
    private int[] children = new int[2]; // as steps; elsewhere a child is an index into this
    private int[] nextLookup = new int[2];
    private int[] scopeStart = new int[3];
    private int[] scopes = new int[2 * Bag.CAPACITY];
    private int childCount;
    private int widest;
    private int depths;

    JoinOrder(EliminationTree plan) {
        this.plan = plan;
    }

    void prepare(int step, Bag bag) {
        listChildren(step, bag);
        Arrays.fill(depthOf, 0, bag.size(), UNFILLED);
        Arrays.fill(firstLookup, 0, bag.size() + 1, EliminationTree.NONE);
        depths = 0;
        for (int i = 0; widest != EliminationTree.NONE && i < plan.separatorSize(children[widest]); i++) {
            depthOf[scopes[scopeStart[widest] + i]] = 0;
        }
        for (int child = 0; child < childCount; child++) {
            int covered = 0;
            for (int i = scopeStart[child]; i < scopeStart[child + 1]; i++) {
                covered = Math.max(covered, fill(scopes[i]));
            }
            if (child != widest) {
                nextLookup[child] = firstLookup[covered];
                firstLookup[covered] = child;
            }
        }
        for (int position = bag.size() - 1; position >= 0; position--) {
            fill(position);
        }
    }

    int childCount() {
        return childCount;
    }

    int stepOf(int child) {
        return children[child];
    }

    /** The child to start from, or {@link EliminationTree#NONE}. */
    int widestChild() {
        return widest;
    }

    /** The positions that the children span, one child after another. */
    int[] scopes() {
        return scopes;
    }

    int scopeStart(int child) {
        return scopeStart[child];
    }

    boolean isComplete(int depth) {
        return depth == depths;
    }

    int positionAfter(int depth) {
        return positionAfter[depth];
    }

    /** A child to look up at this depth, or {@link EliminationTree#NONE}; {@link #nextLookup} leads to the others. */
    int firstLookup(int depth) {
        return firstLookup[depth];
    }

    int nextLookup(int child) {
        return nextLookup[child];
    }

    private int fill(int position) {
        if (depthOf[position] == UNFILLED) {
            positionAfter[depths++] = position;
            depthOf[position] = depths;
        }
        return depthOf[position];
    }

    private void listChildren(int step, Bag bag) {
        childCount = 0;
        widest = EliminationTree.NONE;
        int used = 0;
        for (int child = plan.firstChild(step); child != EliminationTree.NONE; child = plan.nextSibling(child)) {
            if (childCount == children.length) {
                children = Arrays.copyOf(children, 2 * childCount);
                nextLookup = new int[2 * childCount];
                scopeStart = Arrays.copyOf(scopeStart, 2 * childCount + 1);
            }
            if (used + Bag.CAPACITY > scopes.length) {
                scopes = Arrays.copyOf(scopes, 2 * scopes.length);
            }
            for (int i = 0; i < plan.separatorSize(child); i++) {
                scopes[used++] = bag.positionOf(plan.separator(child, i));
            }
            children[childCount] = child;
            boolean isWider =
                    widest == EliminationTree.NONE || plan.separatorSize(child) > plan.separatorSize(children[widest]);
            widest = isWider && plan.isPlain(child) == plan.isPlain(step) ? childCount : widest;
            scopeStart[++childCount] = used;
        }
    }
}
