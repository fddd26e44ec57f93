/** The one contract between the methods and the scheduler. Start at {@link Method}. */
@NullMarked
package org.tincture.internal.method;

import org.jspecify.annotations.NullMarked;
