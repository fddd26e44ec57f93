/** The list of methods, and what the public classes need to run the schedulers on threads and against a clock. */
@NullMarked
package org.tincture.internal.engine;

import org.jspecify.annotations.NullMarked;
