/** Completion: most vertices are drawn without the quotas, and the others make up for them. Start at {@link Completion}. */
@NullMarked
package org.tincture.internal.method.completion;

import org.jspecify.annotations.NullMarked;
