/** The formats of text and tables, and the escapes that keep a name text in each. */
@NullMarked
package org.tincture.io.internal.encoding;

import org.jspecify.annotations.NullMarked;
