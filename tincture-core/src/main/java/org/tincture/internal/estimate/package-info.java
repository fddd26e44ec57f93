/** Estimates the number of colorings, with a confidence interval, from passes of the contraction recycler. */
@NullMarked
package org.tincture.internal.estimate;

import org.jspecify.annotations.NullMarked;
