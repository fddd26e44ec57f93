/** Approximate samples from a Markov chain. Start at {@link ChainMethod}. */
@NullMarked
package org.tincture.internal.method.chain;

import org.jspecify.annotations.NullMarked;
