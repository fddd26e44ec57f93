/** From a file or a stream to UTF-8 text: unpacking, decoding and worksheets, for every reader. */
@NullMarked
package org.tincture.io.internal.source;

import org.jspecify.annotations.NullMarked;
