/** Who works next, and when to stop. It knows the methods only by their contract. */
@NullMarked
package org.tincture.internal.schedule;

import org.jspecify.annotations.NullMarked;
