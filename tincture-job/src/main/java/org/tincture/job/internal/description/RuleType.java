package org.tincture.job.internal.description;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.tincture.Bounds;
import org.tincture.Rule;

/** A rule in a job file: an object with its kind and its parts. */
final class RuleType implements Type<Rule> {
    static final Type<Rule> TYPE = new RuleType();

    private static final Type<List<String>> COLUMNS = new Type.ListOf<>(Scalar.TEXT);
    private static final Type<List<List<Integer>>> BLOCKS = new Type.ListOf<>(new Type.ListOf<>(Scalar.ORDINAL));

    private RuleType() {}

    @Override
    public Rule read(Node node) {
        node.only(List.of("rule", "columns", "value", "bounds", "blocks", "prefer", "weight"));
        Rule.Kind kind = Scalar.choice(Rule.Kind.values()).read(node.get("rule"));
        List<String> columns = node.find("columns").map(COLUMNS::read).orElse(List.of());
        String value = node.find("value").map(Node::text).orElse(null);
        Bounds bounds =
                node.find("bounds").map(own -> own.parsed(Bounds::parse)).orElse(null);
        boolean isWish = kind == Rule.Kind.EDGES
                || node.find("prefer").map(Type.Switch.TYPE::read).orElse(false);
        Optional<Integer> weight = node.find("weight").map(Scalar.ORDINAL::read);
        Rule rule = node.making(() -> {
            if (weight.isPresent() && !isWish) {
                throw new IllegalArgumentException("only a wish has a weight; add \"prefer\": true");
            }
            Rule plain = Rule.of(kind, columns, value, bounds);
            return isWish ? plain.asWish(weight.orElse(1)) : plain;
        });
        Optional<Node> blocks = node.find("blocks").map(own -> own.only(List.of("name", "colors")));
        if (blocks.isPresent()) {
            String name = blocks.get().get("name").text();
            List<List<Integer>> colors = BLOCKS.read(blocks.get().get("colors"));
            return node.making(() -> rule.per(name, colors));
        }
        return rule;
    }

    @Override
    public void write(Rule rule, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("rule", rule.kind().id());
        if (!rule.columns().isEmpty()) {
            json.writeFieldName("columns");
            COLUMNS.write(rule.columns(), json);
        }
        if (rule.value().isPresent()) {
            json.writeStringField("value", rule.value().get());
        }
        if (rule.bounds().isPresent()) {
            json.writeStringField("bounds", rule.bounds().get().toString());
        }
        if (rule.isWish()) {
            json.writeBooleanField("prefer", true);
        }
        if (rule.weight() > 1) {
            json.writeNumberField("weight", rule.weight());
        }
        if (rule.blocks().isPresent()) {
            json.writeObjectFieldStart("blocks");
            json.writeStringField("name", rule.blocks().get().name());
            json.writeFieldName("colors");
            BLOCKS.write(rule.blocks().get().colors(), json);
            json.writeEndObject();
        }
        json.writeEndObject();
    }
}
