/** Text as bytes, and the escapes that keep a name text in each format. */
@NullMarked
package org.tincture.io.internal.encoding;

import org.jspecify.annotations.NullMarked;
