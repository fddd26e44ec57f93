/** Which exact method draws which part of an instance, and when to stop trying. */
@NullMarked
package org.tincture.internal.plan;

import org.jspecify.annotations.NullMarked;
