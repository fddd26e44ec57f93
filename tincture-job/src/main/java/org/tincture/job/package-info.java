/** Runs a job file: a question about colorings with all that it takes to ask it again. Start at {@link org.tincture.job.Job}. */
@NullMarked
package org.tincture.job;

import org.jspecify.annotations.NullMarked;
