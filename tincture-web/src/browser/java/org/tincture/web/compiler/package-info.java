/** What tells TeaVM which classes and methods to replace. */
@NullMarked
package org.tincture.web.compiler;

import org.jspecify.annotations.NullMarked;
