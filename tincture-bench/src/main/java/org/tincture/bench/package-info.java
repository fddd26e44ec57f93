/** The benchmark command, and one class for each section of docs/performance.md. */
@NullMarked
package org.tincture.bench;

import org.jspecify.annotations.NullMarked;
