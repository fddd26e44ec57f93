/** The one contract between the methods and the scheduler. Start at {@link org.tincture.internal.method.Method}. */
@NullMarked
package org.tincture.internal.method;

import org.jspecify.annotations.NullMarked;
