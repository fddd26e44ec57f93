package org.tincture.io.internal.picture;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.util.Optional;

/** The shapes of labels in the machine's sans-serif font, if it has one. */
final class Lettering {
    private boolean hasFonts = true;

    /** The outline of a label, or nothing if the machine cannot show all of its characters. */
    Optional<Shape> outline(Label label) {
        if (!hasFonts || label.text().isEmpty()) {
            return Optional.empty();
        }
        try {
            Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 1).deriveFont((float) label.size());
            if (font.canDisplayUpTo(label.text()) >= 0) {
                return Optional.empty();
            }
            TextLayout text = new TextLayout(label.text(), font, new FontRenderContext(null, true, true));
            double left = label.anchor().left(label.x(), text.getAdvance());
            return Optional.of(text.getOutline(AffineTransform.getTranslateInstance(left, label.baseline())));
        } catch (RuntimeException | InternalError | LinkageError noFonts) {
            // Which of these a JDK throws depends on its version, and on whether fonts or their libraries are missing.
            hasFonts = false;
            return Optional.empty();
        }
    }
}
