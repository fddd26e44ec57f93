/** What a coloring must keep beside its edges and lists: one class for each kind of {@code Constraint}. */
@NullMarked
package org.tincture.internal.constraint;

import org.jspecify.annotations.NullMarked;
