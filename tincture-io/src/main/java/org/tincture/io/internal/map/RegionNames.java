package org.tincture.io.internal.map;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.geo.Feature;
import org.tincture.io.internal.geo.JsonTree;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;

/** Names the regions: by the first name-like property that tells all apart, else by their ids, else by position. */
final class RegionNames {
    private static final Set<String> WORDS_FOR_NAME =
            Set.of("nom", "nome", "nombre", "naam", "namn", "navn", "nazwa", "nimi", "label", "title");

    private final List<Feature> regions;
    private final boolean ignoreCase;
    private final Set<String> keys = new LinkedHashSet<>();

    RegionNames(List<Feature> regions, boolean ignoreCase) {
        this.regions = regions;
        this.ignoreCase = ignoreCase;
        regions.forEach(region -> keys.addAll(region.properties().keySet()));
    }

    /** The names by this property, in any letter case if none is spelled so; "id" may be the feature's own. */
    List<String> by(String wanted) throws BadInput {
        String key = keys.contains(wanted)
                ? wanted
                : keys.stream().filter(wanted::equalsIgnoreCase).findFirst().orElse(null);
        if (key == null && !wanted.equalsIgnoreCase("id")) {
            throw new BadInput(0, "no region has a property " + Notes.quote(wanted), advice());
        }
        List<String> names = distinct(key);
        if (names.size() < regions.size()) {
            Feature faulty = regions.get(names.size());
            String name = value(faulty, key);
            String problem = name == null
                    ? "region " + (names.size() + 1) + " has no " + Notes.quote(wanted)
                    : "two regions have " + Notes.quote(name) + " as " + Notes.quote(wanted);
            throw new BadInput(faulty.line(), problem, advice());
        }
        return names;
    }

    /** The default names, with a note unless a property for names gave them. */
    List<String> choose(boolean idsOnly, List<String> positions, Notes notes) {
        List<String> nameLike = idsOnly
                ? List.of()
                : keys.stream().filter(RegionNames::isNameLike).toList();
        for (String key : nameLike) {
            if (tellsApart(key)) {
                return distinct(key);
            }
        }
        String idKey = tellsApart(null)
                ? null
                : keys.stream().filter("id"::equalsIgnoreCase).findFirst().orElse(null);
        boolean byId = tellsApart(idKey);
        if (!byId || !nameLike.isEmpty()) {
            String kind = byId ? "no name" : "no name or id";
            String advice = keys.stream().anyMatch(this::tellsApart) ? "; " + advice() : "";
            notes.add(
                    0,
                    kind + " tells all regions apart, so they go by their "
                            + (byId ? "ids" : "positions in the file, from 1") + advice);
        }
        return byId ? distinct(idKey) : positions;
    }

    private static boolean isNameLike(String key) {
        String word = key.toLowerCase(Locale.ROOT);
        return word.contains("name") || WORDS_FOR_NAME.contains(word);
    }

    private String advice() {
        List<String> fit = keys.stream()
                .filter(this::tellsApart)
                .limit(8)
                .map(Notes::quote)
                .toList();
        return fit.isEmpty()
                ? "no property tells all apart, so leave out --name-property"
                : "--name-property may be " + String.join(", ", fit);
    }

    private boolean tellsApart(@Nullable String key) {
        return distinct(key).size() == regions.size();
    }

    /** The values up to the first that is missing or repeated. */
    private List<String> distinct(@Nullable String key) {
        List<String> names = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Feature region : regions) {
            String name = value(region, key);
            if (name == null
                    || !seen.add(ignoreCase ? name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT) : name)) {
                break;
            }
            names.add(name);
        }
        return names;
    }

    /** With no key, the feature's id. */
    private static @Nullable String value(Feature region, @Nullable String key) {
        return JsonTree.name(
                key == null ? region.members().get("id") : region.properties().get(key));
    }
}
