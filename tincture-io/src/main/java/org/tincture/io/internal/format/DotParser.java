package org.tincture.io.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tincture.Limits;
import org.tincture.io.internal.collect.GraphSink;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.Head;
import org.tincture.io.internal.scan.Nesting;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;

/** Graphviz's DOT language. An edge to a subgraph is an edge to each of its vertices. */
public final class DotParser {
    public static final Format FORMAT = new Format() {
        @Override
        public boolean isSigned(Head head) {
            try {
                DotLexer tokens = new DotLexer(new Head(head.text(), true).cursor());
                readTitle(tokens);
                return tokens.kind() == '{';
            } catch (IOException notDot) {
                return false;
            }
        }

        @Override
        public void read(Intake intake) throws IOException {
            DotLexer tokens = new DotLexer(new Cursor(intake.source().text()));
            do {
                boolean strict = tokens.atKeyword("strict");
                readTitle(tokens);
                GraphSink wanted = intake.nextGraph();
                GraphSink target = wanted == null ? new GraphSink(intake.sink().options(), new Notes("")) : wanted;
                new DotParser(tokens, target, strict).readBlock(new Scope(0));
                if (wanted != null) {
                    intake.complete(wanted, graph -> {});
                }
                tokens.accept(';');
            } while (tokens.kind() != DotLexer.END);
        }
    };

    private final DotLexer tokens;
    private final GraphSink sink;

    /** The edges so far, where repeats would be kept though the graph is strict, and so has none. */
    private final @Nullable Set<List<Integer>> stated;

    /** The vertices of a subgraph, and its named subgraphs, which can be opened again. */
    private record Scope(int depth, Set<Integer> members, Map<String, Scope> named) {
        Scope(int depth) {
            this(depth, new LinkedHashSet<>(), new LinkedHashMap<>());
        }
    }

    private DotParser(DotLexer tokens, GraphSink sink, boolean strict) {
        this.tokens = tokens;
        stated = strict && sink.options().graph().keepRepeats() ? new LinkedHashSet<>() : null;
        this.sink = sink;
    }

    private static void readTitle(DotLexer tokens) throws IOException {
        tokens.acceptKeyword("strict");
        if (!tokens.acceptKeyword("graph") && !tokens.acceptKeyword("digraph")) {
            throw tokens.expected("'graph' or 'digraph'");
        } else if (tokens.atId()) {
            tokens.advance();
        }
    }

    private void readBlock(Scope scope) throws IOException {
        Nesting.check(scope.depth(), tokens.line());
        tokens.require('{');
        while (!tokens.accept('}')) {
            if (tokens.acceptKeyword("graph") || tokens.acceptKeyword("node") || tokens.acceptKeyword("edge")) {
                readAttributes(List.of());
            } else if (!tokens.accept(';')) {
                readStatement(scope);
            }
        }
    }

    /** A setting, some nodes, a subgraph, or a chain of edges. */
    private void readStatement(Scope scope) throws IOException {
        boolean subgraph = atSubgraph();
        Collection<Integer> left;
        if (subgraph) {
            left = readSubgraph(scope);
        } else {
            String id = takeName();
            if (tokens.accept('=')) {
                tokens.takeId();
                return;
            }
            left = readNodes(id, scope);
        }
        boolean nodesOnly = !subgraph && tokens.kind() != DotLexer.EDGE_OPERATOR;
        while (tokens.kind() == DotLexer.EDGE_OPERATOR) {
            boolean directed = tokens.text().is("->");
            tokens.advance();
            Collection<Integer> right = atSubgraph() ? readSubgraph(scope) : readNodes(takeName(), scope);
            Limits.requireRoom(0, (long) left.size() * right.size());
            for (int first : left) {
                for (int second : right) {
                    boolean turned = !directed && first > second;
                    if (stated == null || stated.add(turned ? List.of(second, first) : List.of(first, second))) {
                        sink.edge(first, second);
                    }
                }
            }
            left = right;
        }
        readAttributes(nodesOnly ? left : List.of());
    }

    private boolean atSubgraph() {
        return tokens.kind() == '{' || tokens.atKeyword("subgraph");
    }

    private Collection<Integer> readSubgraph(Scope outer) throws IOException {
        Scope inner = new Scope(outer.depth() + 1);
        boolean named = tokens.acceptKeyword("subgraph") && tokens.atId();
        if (named) {
            inner = outer.named().computeIfAbsent(tokens.takeId(), name -> new Scope(outer.depth() + 1));
        }
        if (!named || tokens.kind() == '{') {
            readBlock(inner);
        }
        if (outer.depth() > 0) {
            outer.members().addAll(inner.members());
        }
        return inner.members();
    }

    private String takeName() throws IOException {
        if (tokens.atKeyword("node") || tokens.atKeyword("edge") || tokens.atKeyword("graph")) {
            throw tokens.expected("a name that is no keyword");
        } else if (tokens.kind() == DotLexer.GLUED_ID) {
            throw tokens.expected("a word or a number");
        }
        sink.at(tokens.line());
        return tokens.takeId();
    }

    /** Nodes separated by commas, each perhaps with a port and a compass point. */
    private List<Integer> readNodes(String firstId, Scope scope) throws IOException {
        List<Integer> nodes = new ArrayList<>(1);
        for (String id = firstId; ; id = takeName()) {
            nodes.add(sink.vertex(id));
            while (tokens.accept(':')) {
                tokens.takeId();
            }
            if (!tokens.accept(',') || !tokens.atId()) {
                break;
            }
        }
        if (scope.depth() > 0) {
            scope.members().addAll(nodes);
        }
        return nodes;
    }

    private void readAttributes(Collection<Integer> nodes) throws IOException {
        while (tokens.accept('[')) {
            while (!tokens.accept(']')) {
                if (!tokens.accept(',') && !tokens.accept(';')) {
                    String name = tokens.takeId();
                    String value = tokens.accept('=') ? tokens.takeId() : "";
                    for (int vertex : nodes) {
                        describe(vertex, name, value);
                    }
                }
            }
        }
    }

    private void describe(int vertex, String attribute, String value) {
        if (attribute.equals("label") && !value.equals("\\N")) {
            sink.nodes().label(vertex, value);
        } else if (attribute.equals("pos")) {
            String[] parts = value.replace("!", "").split(",", -1);
            if (parts.length > 1) {
                sink.nodes().place(vertex, Numbers.decimal(parts[0].trim()), Numbers.decimal(parts[1].trim()));
            }
        }
    }
}
