/** Every coloring once, lazily. Start at {@link org.tincture.internal.listing.Enumeration}. */
@NullMarked
package org.tincture.internal.listing;

import org.jspecify.annotations.NullMarked;
