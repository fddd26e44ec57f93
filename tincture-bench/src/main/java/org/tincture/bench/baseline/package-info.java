/** The rival samplers, on the product's own graph arrays and generator. */
@NullMarked
package org.tincture.bench.baseline;

import org.jspecify.annotations.NullMarked;
