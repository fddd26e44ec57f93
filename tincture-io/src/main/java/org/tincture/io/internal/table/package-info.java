/** Tables, whose layout has to be worked out. Start at {@link org.tincture.io.internal.table.Tables}. */
@NullMarked
package org.tincture.io.internal.table;

import org.jspecify.annotations.NullMarked;
