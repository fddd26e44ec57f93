/** One run: its timeout, cancellation and progress, its threads, and its counted work and memory. */
@NullMarked
package org.tincture.internal.run;

import org.jspecify.annotations.NullMarked;
