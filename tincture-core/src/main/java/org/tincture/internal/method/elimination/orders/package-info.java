/** Orders of elimination, the tree of steps that each gives, and the choice among them. */
@NullMarked
package org.tincture.internal.method.elimination.orders;

import org.jspecify.annotations.NullMarked;
