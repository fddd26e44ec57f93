/** Rerandomization: stratified allocations as bit masks, until one is balanced. Start at {@link Rerandomization}. */
@NullMarked
package org.tincture.internal.method.rerandomization;

import org.jspecify.annotations.NullMarked;
