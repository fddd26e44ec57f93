/** Samples and estimates from independent trials, for every method that starts again when it fails. */
@NullMarked
package org.tincture.internal.method.trial;

import org.jspecify.annotations.NullMarked;
