/** Which method draws which component of which sample. Start at {@link org.tincture.internal.schedule.sampling.SampleScheduler}. */
@NullMarked
package org.tincture.internal.schedule.sampling;

import org.jspecify.annotations.NullMarked;
