/** Unbiased bounded integers, the only randomness that the samplers use. */
@NullMarked
package org.tincture.internal.random;

import org.jspecify.annotations.NullMarked;
