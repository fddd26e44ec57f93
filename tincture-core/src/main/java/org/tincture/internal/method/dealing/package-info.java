/** Dealing: colors are filled one after another from a table of counts. Start at {@link Dealing}. */
@NullMarked
package org.tincture.internal.method.dealing;

import org.jspecify.annotations.NullMarked;
