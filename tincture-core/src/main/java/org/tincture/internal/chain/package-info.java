/** Approximate samples from a Markov chain. Start at {@link org.tincture.internal.chain.ChainMethod}. */
@NullMarked
package org.tincture.internal.chain;

import org.jspecify.annotations.NullMarked;
