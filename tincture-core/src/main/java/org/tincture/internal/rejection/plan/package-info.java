/** The order of the steps of sequential rejection, and their bounds. All the craft is in making those small. */
@NullMarked
package org.tincture.internal.rejection.plan;

import org.jspecify.annotations.NullMarked;
