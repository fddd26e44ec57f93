/** What the first rows of a table show, and the contract of the layouts that weigh it. */
@NullMarked
package org.tincture.io.internal.table.evidence;

import org.jspecify.annotations.NullMarked;
