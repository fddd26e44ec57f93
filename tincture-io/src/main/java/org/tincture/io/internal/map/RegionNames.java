package org.tincture.io.internal.map;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tincture.Message;
import org.tincture.Remedy;
import org.tincture.io.internal.geo.Feature;
import org.tincture.io.internal.geo.JsonTree;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Settings;

/** Chooses the key that names the regions. Only a key that the user asked for may give two features one name. */
final class RegionNames {
    /** Stands for a feature's own id, which is no property. */
    static final String OWN_ID = "";

    private static final Set<String> WORDS_FOR_NAME =
            Set.of("nom", "nome", "nombre", "naam", "namn", "navn", "nazwa", "nimi", "label", "title");

    private final List<Feature> regions;
    private final boolean ignoreCase;
    private final Set<String> keys = new LinkedHashSet<>();

    RegionNames(List<Feature> regions, boolean ignoreCase) {
        this.regions = regions;
        this.ignoreCase = ignoreCase;
        regions.forEach(region -> keys.addAll(region.properties().keySet()));
        keys.remove(OWN_ID);
    }

    /** This property, in any letter case if none is spelled so; "id" may be the feature's own. */
    String find(String wanted) throws BadInput {
        String key = keys.contains(wanted)
                ? wanted
                : keys.stream().filter(wanted::equalsIgnoreCase).findFirst().orElse(OWN_ID);
        if (key.equals(OWN_ID) && !wanted.equalsIgnoreCase("id")) {
            throw new BadInput(0, "unknown-property", "no region has a property " + Notes.quote(wanted), advice());
        }
        for (int i = 0; i < regions.size(); i++) {
            if (value(regions.get(i), key) == null) {
                throw new BadInput(
                        regions.get(i).line(),
                        "missing-property",
                        "region " + (i + 1) + " has no " + Notes.quote(wanted),
                        advice());
            }
        }
        return key;
    }

    /** The first name-like property that tells all apart, else the ids, else null for positions in the file. */
    @Nullable
    String choose(boolean idsOnly, Notes notes) {
        List<String> nameLike =
                keys.stream().filter(key -> !idsOnly && isNameLike(key)).toList();
        List<String> ids = Stream.concat(Stream.of(OWN_ID), keys.stream().filter("id"::equalsIgnoreCase))
                .filter(key -> regions.stream().allMatch(region -> value(region, key) != null))
                .toList();
        String chosen = Stream.concat(nameLike.stream(), ids.stream())
                .filter(this::tellsApart)
                .findFirst()
                .orElse(idsOnly && !ids.isEmpty() ? ids.get(0) : null);
        if (chosen == null || !(nameLike.isEmpty() || nameLike.contains(chosen))) {
            Message joining = !nameLike.isEmpty()
                    ? Message.of(
                            "; ",
                            Remedy.give(Settings.NAME_PROPERTY, Notes.quote(nameLike.get(0))),
                            " joins the features that share a name")
                    : ids.isEmpty()
                            ? Message.EMPTY
                            : Message.of(
                                    "; ", Remedy.give(Settings.NAMES, "ids"), " joins the features that share an id");
            notes.add(
                    0,
                    "region-names-guessed",
                    (chosen == null ? "no name or id" : "no name") + " tells all regions apart, so they go by their "
                            + (chosen == null ? "positions in the file, from 1" : "ids"),
                    keys.stream().anyMatch(this::tellsApart) ? Message.of("; ", advice()) : "",
                    joining);
        }
        return chosen;
    }

    private static boolean isNameLike(String key) {
        String word = key.toLowerCase(Locale.ROOT);
        return word.contains("name") || WORDS_FOR_NAME.contains(word);
    }

    private Message advice() {
        List<String> fit = keys.stream()
                .filter(this::tellsApart)
                .limit(8)
                .map(Notes::quote)
                .toList();
        return fit.isEmpty()
                ? Message.of("no property tells all apart, so leave out ", Remedy.omit(Settings.NAME_PROPERTY))
                : Message.of(Remedy.give(Settings.NAME_PROPERTY), " may be " + String.join(", ", fit));
    }

    private boolean tellsApart(String key) {
        Set<String> seen = new LinkedHashSet<>();
        return regions.stream()
                .map(region -> value(region, key))
                .allMatch(name -> name != null && seen.add(folded(name)));
    }

    /** The form in which names are compared. */
    String folded(String name) {
        return (ignoreCase ? name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT) : name).strip();
    }

    static @Nullable String value(Feature region, String key) {
        return JsonTree.name(
                key.equals(OWN_ID)
                        ? region.members().get("id")
                        : region.properties().get(key));
    }
}
