/** Timings through JMH, and counts of steps. */
@NullMarked
package org.tincture.bench.measure;

import org.jspecify.annotations.NullMarked;
