package org.tincture.internal.elimination.orders;

/** Guesses what the steps of a plan cost with one kind of table. */
@FunctionalInterface
public interface StepPrice {
    /** The price of one step, whose bag is its separator and then its vertex. Steps are asked for in order. */
    double terms(EliminationTree plan, int step, Bag bag);
}
