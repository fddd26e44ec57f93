package org.tincture.io.internal.collect;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tincture.Graph;
import org.tincture.io.internal.scan.Notes;

/** Decides whether labels replace ids as names, and keeps the names distinct if they do. */
final class Labels {
    private final List<@Nullable String> labels = new ArrayList<>();
    private boolean preferred;

    void prefer() {
        preferred = true;
    }

    void put(int vertex, String label) {
        while (labels.size() <= vertex) {
            labels.add(null);
        }
        labels.set(vertex, label);
    }

    String get(int vertex, String fallback) {
        String label = vertex < labels.size() ? labels.get(vertex) : null;
        return label == null ? fallback : label;
    }

    Graph applyTo(Graph graph, @Nullable Boolean wanted, Notes notes) {
        if (wanted == null ? !preferred : !wanted) {
            return graph;
        } else if (labels.isEmpty()) {
            if (wanted != null) {
                notes.add(0, "the file has no labels, so ids are the names");
            }
            return graph;
        }
        List<String> names = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        Set<String> shared = new LinkedHashSet<>();
        for (int v = 0; v < graph.vertexCount(); v++) {
            String name = get(v, graph.name(v));
            names.add(name);
            if (!taken.add(name)) {
                shared.add(name);
            }
        }
        if (wanted == null && !shared.isEmpty()) {
            notes.add(
                    0,
                    "several vertices have the label "
                            + Notes.quote(shared.iterator().next())
                            + ", so ids are the names; --names labels uses the labels, with ids to tell them apart");
            return graph;
        }
        for (int v = 0; v < names.size(); v++) {
            String name = names.get(v);
            if (shared.contains(name)) {
                do {
                    name += " (" + graph.name(v) + ")";
                } while (!taken.add(name));
                names.set(v, name);
            }
        }
        return graph.withNames(names);
    }
}
