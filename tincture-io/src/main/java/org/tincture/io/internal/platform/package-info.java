/** What a browser lacks, each behind one interface, with the implementations for the JDK. */
@NullMarked
package org.tincture.io.internal.platform;

import org.jspecify.annotations.NullMarked;
