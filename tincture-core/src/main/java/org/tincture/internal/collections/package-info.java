/** Lists, sets and maps of primitives. */
@NullMarked
package org.tincture.internal.collections;

import org.jspecify.annotations.NullMarked;
