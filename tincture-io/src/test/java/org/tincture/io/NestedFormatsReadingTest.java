package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NestedFormatsReadingTest {
    private static final String PATH = "a b c: a-b b-c";

    private static Reading graphml(String content) {
        return Reading.of("<graphml><graph>" + content + "</graph></graphml>");
    }

    private static Reading json(String text) {
        return Reading.of(text.replace('\'', '"'));
    }

    private static GraphReader labels(GraphReader reader) {
        return reader.withNames(GraphReader.Names.LABELS);
    }

    @Test
    void dot() throws InputException {
        Reading.of("/* x */ STRICT Graph \"g\" { a -- b -- c [w=1; x=<<b>y</b>>][z] // d\n# e\n}")
                .gives(InputFormat.DOT, PATH);
        Reading.of("digraph{rankdir=LR;node[width=1e-3 fontsize=12pt]a:p:n->b:s;edge[a=b]\"b\"->\"\" + \"c\"}")
                .gives(PATH);
        Reading.of("graph { {a b} -- {c; d} }").gives("a b c d: a-c a-d b-c b-d");
        Reading.of("graph { a, b -- c }").gives("a b c: a-c b-c");
        Reading.of("graph { subgraph s { a {b} } c -- subgraph s { } }").gives("a b c: a-c b-c");
        Reading.of("graph { a -- { b -- c } }").gives("a b c: a-b a-c b-c");
        Reading.of("graph { -1.5 -- .5; \"q\\\"\\\\\" -- \"x\\\ny\" }").gives("-1.5 .5 q\"\\\\ xy: -1.5-.5 q\"\\\\-xy");
        Reading.of("graph { a } graph { b }")
                .with(reader -> reader.withGraphIndex(2))
                .gives("b:");
        GraphFile placed = Reading.of("graph { a [pos=\"1,2!\" label=A] b [pos=\"3,4\"] a -- b [label=e] }")
                .with(NestedFormatsReadingTest::labels)
                .gives("A b: A-b");
        assertThat(List.of(placed.x(1), placed.y(1))).containsExactly(3.0, 4.0);
    }

    @Test
    void brokenDot() {
        Reading.of("graph {\na -- b\n").isRefused(3, "truncated");
        Reading.of("graph {\na -- \"b\n}").isRefused(2, "never closes");
        Reading.of("graph {\nnode-1 -- b }").isRefused(2, "quotes");
        Reading.of("graph {\n2nd -- b }").isRefused(2, "quotes");
        Reading.of("graph {\na -- ; }").isRefused(2, "a name");
    }

    @Test
    void gml() throws InputException {
        Reading.of("Creator \"x [\"\n# c\ngraph[edge[source 2 target 1]node[id 1]node [id 2 data [id 9 node [id 8]]]]")
                .gives(InputFormat.GML, "1 2: 1-2");
        Reading labelled = Reading.of(
                "graph [ node [ id 1 label \"Zo&euml; &#38; &quot;\" ] node [ id 2 label \"b\" ] edge [ source 1 target 2 ] ]");
        labelled.gives("Zoë & \" b: Zoë & \"-b");
        labelled.with(reader -> reader.withNames(GraphReader.Names.IDS)).gives("1 2: 1-2");
        Reading twins = Reading.of(
                "graph [ node [ id 1 label \"x\" ] node [ id 2 label \"x\" ] node [ id 3 label \"x (1)\" ] ]");
        twins.gives("1 2 3:", "--names labels");
        twins.with(NestedFormatsReadingTest::labels).gives("x (1) (1) x (2) x (1):");
        GraphFile placed = Reading.of(
                        "Creator \"yFiles\" graph [ node [ id 1 graphics [ x 1 y 2 ] ] node [ id 2 graphics [ x 3 y 4.5 ] ] ]")
                .gives("1 2:");
        assertThat(List.of(placed.x(1), placed.y(1))).containsExactly(3.0, -4.5);
    }

    @Test
    void brokenGml() {
        Reading.of("graph [\nnode [ id 1 ]\n").isRefused(3, "truncated");
        Reading.of("graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]").isRefused(2, "'2'", "not declared");
        Reading.of("graph [ node [ id 1 label \"a\" ]\nnode [ id 1 label \"b\" ] ]")
                .isRefused(2, "two vertices");
        Reading.of("graph [ node [ id 1 ]\nedge [ source 1 ] ]").isRefused(2, "target");
    }

    @Test
    void graphml() throws InputException {
        graphml("<edge source='c' target='b'/><node id='a'/><node id='b'><port name='p'/></node><node id='c'/>"
                        + "<edge source='a' target='b'><data key='k'><node id='z'/></data></edge>")
                .gives(InputFormat.GRAPHML, PATH);
        graphml(
                        "<node id='g'><graph><node id='g::a'/></graph></node><node id='&lt;b'/><edge source='g::a' target='&lt;b'/>")
                .gives("g g::a <b: g::a-<b", "flattened");
        graphml("<node id='a'/><edge source='a' target='b'/>").gives("a b: a-b", "not declared");
        Reading.of("\n<?xml version='1.0'?><!DOCTYPE graphml SYSTEM 'absent.dtd'><g:graphml xmlns:g='u'>"
                        + "<g:graph><g:node id='a'/></g:graph><g:graph/></g:graphml>")
                .gives("a:", "2 graphs");
        GraphFile placed = Reading.of(
                        "<graphml><key id='d0' attr.name='name'/><key id='d1' attr.name='x'/><key id='d2' attr.name='y'/>"
                                + "<graph><edge source='n1' target='n0'/>"
                                + "<node id='n0'><data key='d0'><![CDATA[A]]></data><data key='d1'>1</data><data key='d2'>2</data></node>"
                                + "<node id='n1'><data key='d9'><y:S><y:Geometry x='3' y='4'/><y:NodeLabel>B<y:M/></y:NodeLabel></y:S></data></node>"
                                + "</graph></graphml>")
                .with(NestedFormatsReadingTest::labels)
                .gives("A B: A-B");
        assertThat(List.of(placed.x(0), placed.y(0), placed.x(1), placed.y(1))).containsExactly(1.0, 2.0, 3.0, -4.0);
    }

    @Test
    void brokenXml() {
        Reading.of("<graphml>\n<graph><node id='a'/>").isRefused(2, "truncated");
        graphml("\n<node/>").isRefused(2, "'id'");
        graphml("\n<hyperedge/>").isRefused(2, "hyperedge");
        Reading.of("<?xml version='1.0'?><svg/>").isRefused(1, "'svg'");
        Reading.of("<graphml><graph/></graphml>\n<graphml/>").isRefused(2, "XML");
    }

    @Test
    void gexf() throws InputException {
        for (String version : List.of("1.1draft", "1.2draft", "1.3")) {
            GraphFile file = Reading.of("<gexf xmlns='http://www.gexf.net/" + version + "'><meta/><graph><nodes>"
                            + "<node id='0' label='a'><viz:position x='1' y='2'/></node>"
                            + "<node id='1' label='b'><parents><parent for='0'/></parents><viz:position x='3' y='4'/></node>"
                            + "</nodes><edges><edge source='0' target='1'><spells/></edge></edges></graph></gexf>")
                    .gives("a b: a-b");
            assertThat(List.of(file.format(), file.y(1))).containsExactly(InputFormat.GEXF, 4.0);
        }
        Reading.of("<gexf><graph><nodes><node id='a'><nodes><node id='b'/><node id='c'/></nodes>"
                        + "<edges><edge source='b' target='c'/></edges></node></nodes></graph></gexf>")
                .gives("a b c: b-c", "flattened");
    }

    @Test
    void nodeLinkJson() throws InputException {
        String nodes = "'nodes':[{'id':'a'},{'id':'b'},{'id':'c'}]";
        json("{'graph':{'nodes':3}," + nodes + ",'links':[{'source':'a','target':'b'},{'source':'b','target':'c'}]}")
                .gives(InputFormat.NODE_LINK_JSON, PATH);
        json("// c\n{'edges':[{'target':'b','source':'c'},{'from':'a','to':'b'},]," + nodes + "}")
                .gives(PATH);
        json("{" + nodes + ",'links':[{'source':0,'target':1},{'source':1,'target':2}]}")
                .gives(PATH);
        json("{" + nodes + ",'links':[{'source':{'id':'a'},'target':{'id':'b'}},['b','c']]}")
                .gives(PATH);
        json("{'nodes':[{'name':'a'},{'name':'b'},{'name':'c'}],'links':[[0,1],[1,2.0]]}")
                .gives(PATH);
        json("{'graph':{'nodes':{'a':{},'b':{},'c':{}},'edges':[['a','b'],['b','c']]}}")
                .gives(PATH);
        json("{'elements':{'nodes':[{'data':{'id':'a'}},{'data':{'id':'b'}}],'edges':[{'data':{'source':'a','target':'b'}}]}}")
                .gives("a b: a-b");
        json("[['a','b'],['b','c']]").gives(PATH);
        json("{'nodes':[{'id':[0,0]},{'id':[0,1]}],'edges':[{'source':[0,0],'target':[0,1]}]}")
                .gives("(0, 0) (0, 1): (0, 0)-(0, 1)");
        assertThat(json("{'nodes':[{'id':1,'x':1,'y':2},{'id':2,'pos':[3,4]}],'links':[]}")
                        .gives("1 2:")
                        .y(1))
                .isEqualTo(4);
    }

    @Test
    void endsAreIdsOrPositions() throws InputException {
        String nodes = "{'nodes':[{'id':1},{'id':2},{'id':3}],'links':";
        json(nodes + "[[1,3]]}").gives("1 2 3: 1-3");
        json(nodes + "[[0,1]]}").gives("1 2 3: 1-2", "positions");
        json(nodes + "[[1,2]]}").gives("1 2 3: 1-2", "read as ids");
        json(nodes + "[\n[1,7]]}").isRefused(2, "'7'", "not declared");
        json("{'nodes':[{'name':'x'},{'name':'x'},{}],'links':[[0,1]]}").gives("0 1 2: 0-1");
    }

    @Test
    void brokenJson() {
        json("{'nodes':[],\n'links':[{'source':1,").isRefused(2, "truncated");
        json("{'links':[\n{'source':1}]}").isRefused(2, "'target'");
        json("{'links':[[1,2]],'edges':[[2,3]]}").isRefused(1, "both");
    }
}
