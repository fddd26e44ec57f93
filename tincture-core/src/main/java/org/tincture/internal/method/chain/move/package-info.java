/** Changes to an assignment that keep its law, which weighs its conflicts and its excess over the quotas. */
@NullMarked
package org.tincture.internal.method.chain.move;

import org.jspecify.annotations.NullMarked;
