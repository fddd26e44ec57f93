package org.tincture.job.internal.description;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The types whose values are a few words: separated by commas in a flag, and a list in a job file. */
enum Words implements Type.Parsed<List<String>> {
    TWO_COLUMNS {
        @Override
        List<String> checked(List<String> columns) {
            if (columns.size() != 2) {
                throw new IllegalArgumentException("it takes two columns, as in from,to or 1,3");
            }
            return columns;
        }
    },

    DISTINCT_NAMES {
        @Override
        List<String> checked(List<String> names) {
            Set<String> seen = new LinkedHashSet<>();
            for (String name : names.isEmpty() ? List.of("") : names) {
                if (name.isEmpty() || !seen.add(name)) {
                    throw new IllegalArgumentException(
                            "it has " + (name.isEmpty() ? "an empty name" : name + " twice"));
                }
            }
            return names;
        }
    };

    abstract List<String> checked(List<String> words);

    @Override
    public List<String> parse(String text) {
        return checked(Stream.of(text.split(",", -1)).map(String::strip).toList());
    }

    @Override
    public List<String> read(Node node) {
        List<String> words =
                node.items().stream().map(item -> item.text().strip()).toList();
        return node.making(() -> checked(words));
    }

    @Override
    public void write(List<String> words, JsonGenerator json) throws IOException {
        new Type.ListOf<>(Scalar.TEXT).write(words, json);
    }
}
