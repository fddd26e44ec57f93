/** Files in and out. Start from {@link org.tincture.io.GraphReader}. */
@NullMarked
package org.tincture.io;

import org.jspecify.annotations.NullMarked;
