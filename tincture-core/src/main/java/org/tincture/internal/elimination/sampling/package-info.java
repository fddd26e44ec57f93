/** Exact samples from tables of color partitions. Start at {@link org.tincture.internal.elimination.sampling.TableSampler}. */
@NullMarked
package org.tincture.internal.elimination.sampling;

import org.jspecify.annotations.NullMarked;
