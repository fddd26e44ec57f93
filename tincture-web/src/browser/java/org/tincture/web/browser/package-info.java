/** The engine's entry from JavaScript, and what it takes from the browser. */
@NullMarked
package org.tincture.web.browser;

import org.jspecify.annotations.NullMarked;
