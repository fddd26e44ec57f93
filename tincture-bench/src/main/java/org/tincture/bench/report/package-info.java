/** Tables, plots and the page that holds them. */
@NullMarked
package org.tincture.bench.report;

import org.jspecify.annotations.NullMarked;
