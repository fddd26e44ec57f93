/**
 * Variable elimination. For each component of the core, {@code Planner} picks an order and {@code Join} builds one table
 * per vertex. The counter and the sampler differ only in the numbers that they keep in those tables.
 */
@NullMarked
package org.tincture.internal.method.elimination;

import org.jspecify.annotations.NullMarked;
