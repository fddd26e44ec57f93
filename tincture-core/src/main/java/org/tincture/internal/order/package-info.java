/** Orders in which to place vertices. */
@NullMarked
package org.tincture.internal.order;

import org.jspecify.annotations.NullMarked;
