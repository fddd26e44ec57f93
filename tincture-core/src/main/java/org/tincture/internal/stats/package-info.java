/** What every estimate shares: its request, its result, and the statistics between them. */
@NullMarked
package org.tincture.internal.stats;

import org.jspecify.annotations.NullMarked;
