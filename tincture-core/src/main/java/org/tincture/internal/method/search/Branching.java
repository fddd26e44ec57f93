package org.tincture.internal.method.search;

import org.tincture.internal.util.IntList;

/**
 * Picks the vertex to branch on: one with few open colors, a part in recent dead ends, and many <em>rivals</em>, the
 * neighbors with which it has a color in common. A rival counts for more when it has few colors itself.
 */
final class Branching {
    /** After so many picks with no dead end, forcing colors matters less than cutting the graph apart. */
    private static final int CALM = 100;

    private static final double GROWTH = 1.01;
    private static final double LARGEST_UNIT = 1e100;

    private final SignatureBoard board;
    private final double[] blame;
    private final long[] members;
    private final long[] upToTwo;
    private final long[] upToThree;

    /** The blame for the next dead end. It grows, which costs less than letting all older blame fade. */
    private double unit = 1;

    private long calm;
    private int bonus;

    Branching(SignatureBoard board) {
        this.board = board;
        blame = new double[board.graph.size];
        members = new long[board.graph.words];
        upToTwo = new long[members.length];
        upToThree = new long[members.length];
    }

    void noteDeadEnd(IntList culprits) {
        for (int i = 0; i < culprits.size(); i++) {
            blame[culprits.get(i)] += unit;
        }
        unit *= GROWTH;
        calm = 0;
        if (unit > LARGEST_UNIT) {
            for (int v = 0; v < blame.length; v++) {
                blame[v] /= unit;
            }
            unit = 1;
        }
    }

    int pick(Subproblem problem) {
        classify(problem);
        bonus = ++calm > CALM ? 0 : 2;
        double perBlame = 1 / unit;
        int best = -1;
        double highest = -1;
        for (int fewest = 2; fewest <= 4; fewest++) {
            for (int w = 0; w < problem.words; w++) {
                for (long left = withColors(fewest, w); left != 0; left &= left - 1) {
                    int v = (problem.firstWord + w) << 6 | Long.numberOfTrailingZeros(left);
                    double recent = perBlame * blame[v];
                    // Most vertices lose even if all their neighbors are rivals.
                    if (neighborWeight(problem, v) + recent > highest * fewest) {
                        double score = (rivalWeight(problem, v) + recent) / problem.openCount(v);
                        if (score > highest) {
                            highest = score;
                            best = v;
                        }
                    }
                }
            }
        }
        board.work += problem.size * (8 + 3L * problem.words) + 2L * problem.bits.length;
        return best;
    }

    private void classify(Subproblem problem) {
        for (int w = 0; w < problem.words; w++) {
            long once = 0;
            long twice = 0;
            long thrice = 0;
            long more = 0;
            for (int at = w * problem.colors; at < (w + 1) * problem.colors; at++) {
                more |= thrice & problem.bits[at];
                thrice |= twice & problem.bits[at];
                twice |= once & problem.bits[at];
                once |= problem.bits[at];
            }
            members[w] = once;
            upToTwo[w] = once & ~thrice;
            upToThree[w] = once & ~more;
        }
    }

    /** The vertices of a word with two open colors, with three, or with four or more. */
    private long withColors(int count, int w) {
        return switch (count) {
            case 2 -> upToTwo[w];
            case 3 -> upToThree[w] & ~upToTwo[w];
            default -> members[w] & ~upToThree[w];
        };
    }

    private int neighborWeight(Subproblem problem, int v) {
        int row = v * board.graph.words + problem.firstWord;
        int weight = 0;
        for (int w = 0; w < problem.words; w++) {
            weight += weigh(board.graph.rows[row + w] & members[w], w);
        }
        return weight;
    }

    private int rivalWeight(Subproblem problem, int v) {
        int row = v * board.graph.words + problem.firstWord;
        int own = (v >> 6) - problem.firstWord;
        int weight = 0;
        for (int w = 0; w < problem.words; w++) {
            long neighbors = board.graph.rows[row + w] & members[w];
            if (neighbors != 0) {
                weight += weigh(neighbors & Subproblem.sharing(problem.bits, problem.colors, v, own, w), w);
                board.work += 10 + 2L * problem.colors;
            }
        }
        return weight;
    }

    private int weigh(long vertices, int w) {
        return Long.bitCount(vertices)
                + bonus * Long.bitCount(vertices & upToThree[w])
                + bonus * Long.bitCount(vertices & upToTwo[w]);
    }
}
