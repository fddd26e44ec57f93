package org.tincture.web.compiler;

import java.util.regex.Pattern;
import org.teavm.extension.spi.substitution.SimpleSubstitutionPolicy;
import org.teavm.extension.spi.substitution.SubstitutionSink;

/** Replaces the one class in each module that uses what only a JDK has. */
public final class Substitutes extends SimpleSubstitutionPolicy {
    private static final Pattern PLATFORMS = Pattern.compile("org\\.tincture\\.[a-z.]+\\.(Jdk)?Platform(\\$.*)?");

    @Override
    public void contribute(SubstitutionSink sink) {
        sink.selectClasses(PLATFORMS.asMatchPredicate()).simpleNamePrefix("Browser");
    }
}
