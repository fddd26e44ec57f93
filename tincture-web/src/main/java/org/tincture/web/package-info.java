/** The engine of the page: jobs and their results as JSON. Start at {@link org.tincture.web.Engine}. */
@NullMarked
package org.tincture.web;

import org.jspecify.annotations.NullMarked;
