/** Sequential rejection. Start at {@link org.tincture.internal.rejection.Rejection}. */
@NullMarked
package org.tincture.internal.rejection;

import org.jspecify.annotations.NullMarked;
