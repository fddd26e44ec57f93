/** Estimates a count by annealed importance sampling, from all assignments down to those with no conflict. */
@NullMarked
package org.tincture.internal.chain.anneal;

import org.jspecify.annotations.NullMarked;
