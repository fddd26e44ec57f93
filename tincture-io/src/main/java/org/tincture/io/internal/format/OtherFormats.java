package org.tincture.io.internal.format;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.tincture.Remedy;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Settings;

/** Formats that are not read, but whose lines could pass for an edge list. */
public final class OtherFormats {
    private static final Map<String, String> FORMAT_OF_START = Map.of(
            "nodedef>", "GDF",
            "(tlp", "Tulip",
            "dl n", "UCINET DL",
            "leda.graph", "LEDA",
            "@nodes", "LEMON",
            "*node data", "Netdraw VNA",
            "33d32945", "SteinLib",
            "%pdf", "PDF");

    private OtherFormats() {}

    /** Refuses the maps that GDAL can convert. Most are binary or packed, so this comes before any decoding. */
    public static void refuseMapByName(String path) throws BadInput {
        String extension = path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        String kind = switch (extension) {
            case "gpkg" -> "a GeoPackage";
            case "kml", "kmz" -> "KML";
            case "fgb" -> "FlatGeobuf";
            default -> null;
        };
        if (path.contains(".") && (extension.equals("shx") || extension.equals("dbf"))) {
            throw new BadInput(
                    0,
                    "part-of-shapefile",
                    "this is only a part of a shapefile",
                    "name its .shp file, or save a table as CSV");
        } else if (kind != null && path.contains(".")) {
            throw convertible(kind, path.matches("[\\w./-]+") ? path : "'" + path.replace("'", "'\\''") + "'");
        }
    }

    private static BadInput convertible(String kind, String file) {
        return new BadInput(
                0,
                "unsupported-format",
                "this is " + kind + ", which is not read",
                "convert it with GDAL: ogr2ogr -f GeoJSON map.geojson " + file);
    }

    public static void refuse(Head head) throws BadInput {
        if (head.text().startsWith("SQLite format 3\0")) {
            throw convertible("a GeoPackage or another SQLite database", "FILE");
        }
        if (head.text().startsWith("version https://git-lfs")) {
            throw new BadInput(
                    1, "lfs-pointer", "this is a Git LFS pointer, not the file", "fetch the file with git lfs pull");
        }
        String first = head.firstLine("#").toLowerCase(Locale.ROOT);
        for (Map.Entry<String, String> format : FORMAT_OF_START.entrySet()) {
            int end = format.getKey().length();
            if (first.startsWith(format.getKey())
                    && (first.endsWith(format.getKey())
                            || first.charAt(end - 1) == '>'
                            || !Character.isLetter(first.charAt(end)))) {
                throw unsupported(format.getValue());
            }
        }
        // In the Trivial Graph Format, a lone # parts the labels of the vertices from the edges.
        if (head.text().contains("#") && isTrivialGraphFormat(head.lines("", 1000))) {
            throw unsupported("Trivial Graph Format");
        }
    }

    private static boolean isTrivialGraphFormat(List<String> lines) {
        int mark = lines.indexOf("#");
        return mark > 1
                && IntStream.range(0, mark).allMatch(i -> (lines.get(i) + " ").startsWith((i + 1) + " "))
                && lines.stream().limit(mark).noneMatch(line -> line.matches("\\d+ \\d+"));
    }

    private static BadInput unsupported(String format) {
        return new BadInput(
                0,
                "unsupported-format",
                "this looks like " + format + ", which is not read",
                "save it as GraphML or an edge list, or name its format with ",
                Remedy.give(Settings.INPUT_FORMAT));
    }
}
