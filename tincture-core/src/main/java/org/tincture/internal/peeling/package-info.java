/** What can be counted and colored without any search, and the components that are left for a method. */
@NullMarked
package org.tincture.internal.peeling;

import org.jspecify.annotations.NullMarked;
