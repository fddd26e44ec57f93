/** Exact counts from tables of color partitions. */
@NullMarked
package org.tincture.internal.elimination.counting;

import org.jspecify.annotations.NullMarked;
