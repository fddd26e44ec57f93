package org.tincture.io.internal.collect;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tincture.Graph;
import org.tincture.Roster;

/**
 * The values that the vertices of a table of groups share, such as the students who sit each exam.
 *
 * @param nameHeading the heading of the vertices
 * @param columns for each heading, the vertices that have each value
 */
public record SharedValues(String nameHeading, Map<String, Map<String, Set<Integer>>> columns) {

    Roster toRoster(Graph graph, NameNormalizer spellings) {
        Roster.Builder names = Roster.builder(nameHeading);
        for (int v = 0; v < graph.vertexCount(); v++) {
            names.addRow(graph.name(v));
        }
        Roster roster = names.build();
        for (Map.Entry<String, Map<String, Set<Integer>>> column : columns.entrySet()) {
            List<List<String>> values = Stream.<List<String>>generate(ArrayList::new)
                    .limit(graph.vertexCount())
                    .toList();
            column.getValue()
                    .forEach((value, vertices) -> vertices.forEach(
                            v -> values.get(graph.indexOf(spellings.name(v))).add(value)));
            roster = roster.withColumn(column.getKey(), values);
        }
        return roster;
    }
}
