/** Sequential rejection. Start at {@link Rejection}. */
@NullMarked
package org.tincture.internal.method.rejection;

import org.jspecify.annotations.NullMarked;
