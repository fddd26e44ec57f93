/** One run of a job: what it needs of its front end, its time, its record and its failures. */
@NullMarked
package org.tincture.job.internal.run;

import org.jspecify.annotations.NullMarked;
