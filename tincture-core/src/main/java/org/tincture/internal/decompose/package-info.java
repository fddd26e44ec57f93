/** What is done before any method runs: pins, quick proofs, peeling, components and interchangeable colors. */
@NullMarked
package org.tincture.internal.decompose;

import org.jspecify.annotations.NullMarked;
