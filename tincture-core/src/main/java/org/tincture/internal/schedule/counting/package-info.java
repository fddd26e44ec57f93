/** Which method counts which component. Start at {@link org.tincture.internal.schedule.counting.CountScheduler}. */
@NullMarked
package org.tincture.internal.schedule.counting;

import org.jspecify.annotations.NullMarked;
