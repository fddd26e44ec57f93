package org.tincture.io.internal.format.map;

import java.io.IOException;
import java.util.Set;
import org.tincture.io.internal.format.Format;
import org.tincture.io.internal.format.Intake;
import org.tincture.io.internal.format.JsonOutline;
import org.tincture.io.internal.scan.Head;

/** GeoJSON (RFC 7946): a collection of features or of geometries, or features one after another or in an array. */
public final class GeoJsonFormat implements Format {
    private static final Set<String> TYPES =
            Set.of("FeatureCollection", "Feature", "GeometryCollection", "Polygon", "MultiPolygon");

    @Override
    public boolean isSigned(Head head) {
        if (!head.isJson()) {
            return false;
        }
        JsonOutline top = JsonOutline.of(head);
        boolean untyped = top.type().isEmpty() && !top.hasNodeLinkKey();
        // Writers that sort their keys put the type last.
        return TYPES.contains(top.type())
                || (untyped
                        && (top.hasArray("features") || top.hasObject("geometry"))
                        && head.text().contains("\"geometry\""));
    }

    @Override
    public void read(Intake intake) throws IOException {
        GeoJsonParser.parse(intake);
    }
}
