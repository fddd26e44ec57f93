/** What the JDK has and a browser lacks, in plain Java. Tests hold each class to the JDK's. */
@NullMarked
package org.tincture.web.portable;

import org.jspecify.annotations.NullMarked;
