/** Job files: reading and writing them. */
@NullMarked
package org.tincture.job.internal.file;

import org.jspecify.annotations.NullMarked;
